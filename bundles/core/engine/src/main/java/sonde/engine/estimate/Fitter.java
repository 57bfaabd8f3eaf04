package sonde.engine.estimate;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import sonde.engine.gaussian.Factors;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Moments;
import sonde.engine.gaussian.Ridge;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Rows;

/** The estimators on one set of training realizations. For one thread. */
public final class Fitter {
    private final CenteredProblem data;
    private final int[] rows;
    private final RunWeights weights;
    private final Lazy<Normals> normals = new Lazy<>(this::centerNormals);

    private record Normals(double[] mean, Ridge ridge) {}

    /** The surrogate's error as {@code mean + normals * slopes}, and rows whose products give what is left. */
    private record Correction(double[] mean, double[][] slopes, double[][] leftOver) {}

    Fitter(CenteredProblem data, int[] rows) {
        this.data = data;
        this.rows = rows;
        this.weights = data.runWeights().pick(rows);
    }

    public Moments moments(Estimator estimator, double ridge) {
        return switch (estimator) {
            case SAMPLE -> rows.length == data.training().size() ? data.wholeSample() : SampleMoments.part(data, rows);
            case SURROGATE_ONLY -> {
                Surrogate surrogate = data.surrogate();
                yield moments(surrogate.slopes().weighted(1), surrogate.targetOffset(), surrogate.readingOffset());
            }
            case ENHANCED -> corrected(this::center);
            case REGRESSION -> {
                Ridge.Solver solver = normals.get().ridge().with(ridge);
                double[] complements = solver.leverageComplements();
                yield corrected(misses -> regress(misses, solver, complements));
            }
        };
    }

    private Normals centerNormals() {
        double[][] centered =
                Rows.copy(Rows.pick(data.surrogate().errors().get().normals(), rows));
        return new Normals(weights.standardize(centered), new Ridge(centered, data.workers()));
    }

    private Correction center(double[][] misses) {
        double[] mean = weights.standardize(misses);
        return new Correction(mean, new double[0][], Rows.scaled(1 / Math.sqrt(weights.freedom()), misses));
    }

    /** Leave-one-out residuals, because with more unknowns than runs the fitted ones are all but zero. */
    private Correction regress(double[][] misses, Ridge.Solver solver, double[] complements) {
        double[] mean = weights.standardize(misses);
        Ridge.Fit fit = solver.fit(misses);
        double[] normalMean = normals.get().mean();
        for (int k = 0; k < normalMean.length; k++) {
            Rows.addScaled(-normalMean[k], fit.slopes()[k], mean);
        }
        for (int i = 0; i < rows.length; i++) {
            double complement = Math.max(complements[i] - weights.values()[i] / rows.length, Math.ulp(1.0));
            Rows.scale(1 / (complement * Math.sqrt(rows.length)), fit.residuals()[i]);
        }
        return new Correction(mean, fit.slopes(), fit.residuals());
    }

    private Moments corrected(Function<double[][], Correction> model) {
        Surrogate surrogate = data.surrogate();
        Surrogate.Shortfall errors = surrogate.errors().get();
        Cases misses = errors.misses().pick(rows);
        Correction targets = model.apply(Rows.copy(misses.targets()));
        Correction readings = model.apply(Rows.copy(misses.readings()));
        int[] inexact = errors.inexact();
        int[] all = IntStream.range(0, readings.mean().length).toArray();
        double[][] zeros = new double[rows.length][];
        Arrays.fill(zeros, new double[surrogate.targetOffset().length]);
        Cases slopes = new Cases(
                plus(surrogate.slopes().targets(), targets.slopes(), inexact),
                plus(surrogate.slopes().readings(), readings.slopes(), all));
        Cases leftOver = new Cases(plus(zeros, targets.leftOver(), inexact), readings.leftOver());
        return moments(
                slopes.weighted(1).plus(leftOver.weighted(1)),
                plus(surrogate.targetOffset(), targets.mean(), inexact),
                plus(surrogate.readingOffset(), readings.mean(), all));
    }

    private Moments moments(Factors factors, double[] targetMean, double[] readingMean) {
        return new Moments(
                factors, new Moments.Frame(targetMean, readingMean, data.space().weights(), null), data.workers());
    }

    /** The rows with changes to some of their columns; rows that have no change are shared. */
    private static double[][] plus(double[][] base, double[][] changes, int[] columns) {
        double[][] sums = base.clone();
        for (int i = 0; i < changes.length && columns.length > 0; i++) {
            sums[i] = plus(base[i], changes[i], columns);
        }
        return sums;
    }

    private static double[] plus(double[] base, double[] changes, int[] columns) {
        double[] sum = base.clone();
        for (int j = 0; j < columns.length; j++) {
            sum[columns[j]] += changes[j];
        }
        return sum;
    }
}
