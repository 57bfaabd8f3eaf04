package sonde.engine.predict;

import java.util.Arrays;
import sonde.api.InputException;
import sonde.api.design.RealizationSet;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.TrainingSet;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.EnsembleRows;
import sonde.engine.problem.Problem;
import sonde.engine.problem.SquaredErrorJudge;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;

/** Some realizations of a problem, as a predictor sees them. Each part is made when it is first asked for. */
public final class DesignTrainingSet implements TrainingSet {
    private final Lazy<Features> features;
    private final Lazy<double[][]> targets;
    private final Lazy<double[][]> readings;
    private final Lazy<double[][]> noisyReadings;
    private final GaussianMean linear;
    private final Problem problem;
    private final int[] design;
    private final int[] rows;
    private final Lazy<double[]> targetWeights;
    private volatile boolean linearUsed;
    private volatile boolean consulted;

    /**
     * Takes the given rows.
     *
     * @param narrow with the design's readings alone, and targets that are their own working coordinates
     */
    public DesignTrainingSet(
            Lazy<CenteredProblem> narrow, Problem whole, int[] design, int[] rows, GaussianRecipe recipe, long seed) {
        Lazy<CenteredProblem> problem = new Lazy<>(() -> narrow.get().learnedFrom(rows));
        this.problem = whole;
        this.design = design;
        this.rows = rows;
        targetWeights = new Lazy<>(() -> narrow.get().coordinateWeights());
        features = new Lazy<>(() -> Features.of(problem.get(), rows));
        linear = new GaussianMean(problem::get, features::get, whole.sensors().bounds(design), rows, recipe);
        targets = new Lazy<>(() -> {
            double[][] values = Rows.copy(Rows.pick(problem.get().training().targets(), rows));
            Arrays.stream(values)
                    .forEach(row -> Rows.addScaled(1, problem.get().origin().targets(), row));
            return values;
        });
        readings = new Lazy<>(
                () -> features().project(Rows.pick(problem.get().training().readings(), rows)));
        noisyReadings = new Lazy<>(() -> {
            double[][] values = Rows.copy(readings.get());
            for (int i = 0; i < rows.length; i++) {
                Rows.addScaled(1, features().noise(RandomStream.of(seed, "training-noise", rows[i])), values[i]);
            }
            return values;
        });
    }

    public Features features() {
        return features.get();
    }

    /** Whether a predictor has asked for the linear estimate, so that its recipe bears on the result. */
    public boolean linearUsed() {
        return linearUsed;
    }

    @Override
    public double[][] targets() {
        return runs(targets);
    }

    @Override
    public double[][] readings() {
        return runs(readings);
    }

    @Override
    public double[][] noisyReadings() {
        return runs(noisyReadings);
    }

    private double[][] runs(Lazy<double[][]> part) {
        consulted = true;
        if (rows.length == 0) {
            throw new InputException("This predictor learns from model runs, and a linear study has none. Give an"
                    + " ensemble and another --estimator, or leave out --predictor.");
        }
        return part.get();
    }

    @Override
    public double[][] noiseCovariance() {
        return features().noiseCovariance();
    }

    @Override
    public FittedPredictor linear() {
        linearUsed = true;
        consulted = true;
        return linear;
    }

    /** Whether anything has been learned from the realizations. */
    public boolean wasConsulted() {
        return consulted;
    }

    @Override
    public double[] weights() {
        return problem.runs().weights().pick(rows).values();
    }

    @Override
    public int[] design() {
        return design.clone();
    }

    @Override
    public RealizationSet realizations() {
        consulted = true;
        return EnsembleRows.of(problem, rows);
    }

    @Override
    public SquaredErrorJudge squaredError() {
        return heldBack -> {
            double[][] estimates = linear().predict(heldBack.noisyReadings());
            double[] errors = new double[estimates.length];
            for (int i = 0; i < errors.length; i++) {
                double[] miss = Rows.difference(estimates[i], heldBack.targets()[i]);
                Arrays.setAll(miss, j -> Double.isNaN(miss[j]) ? 0 : miss[j]);
                errors[i] = Rows.weightedSquares(targetWeights.get(), miss);
            }
            return errors;
        };
    }
}
