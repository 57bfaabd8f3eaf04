package sonde.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.Search;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.predict.FittedPredictor;
import sonde.api.result.ScoredDesign;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.search.Greedy;

/** A small nonlinear problem with a Gaussian prior, drawn from a seed. Its fields may be changed before use. */
final class Toy {
    static final Workers TWO = new Workers(2);

    final Random random;
    final double[][] priorFactor;
    final double[][] response;
    final int[] firstReading;
    double[][] normals;
    double[][] parameters;
    double[][] readings;
    double[] weights;
    double[] noise;
    double[][] noiseCovariance;
    double[][] surrogate;
    Ensemble test;

    Toy(long seed, int runs, int unknowns, int sensors, int mostReadings) {
        random = new Random(seed);
        firstReading = new int[sensors + 1];
        for (int s = 0; s < sensors; s++) {
            firstReading[s + 1] = firstReading[s] + 1 + random.nextInt(mostReadings);
        }
        int count = firstReading[sensors];
        priorFactor = gaussian(unknowns, unknowns, 0.3 / Math.sqrt(unknowns));
        IntStream.range(0, unknowns).forEach(j -> priorFactor[j][j] += 1);
        response = gaussian(unknowns, count, 1 / Math.sqrt(unknowns));
        surrogate = new double[unknowns][count];
        weights = random.doubles(unknowns, 0.5, 2).toArray();
        noise = random.doubles(count, 0.01, 0.2).toArray();
        normals = gaussian(runs, unknowns, 1);
        parameters = times(normals, priorFactor);
        readings = simulate(parameters);
    }

    double[][] gaussian(int rows, int columns, double sd) {
        double[][] values = new double[rows][columns];
        Arrays.stream(values).forEach(row -> Arrays.setAll(row, j -> sd * random.nextGaussian()));
        return values;
    }

    static double[][] times(double[][] a, double[][] b) {
        return Dense.of(a).multiply(Dense.of(b)).toRawCopy2D();
    }

    double[][] simulate(double[][] values) {
        double[][] rows = times(values, response);
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, j -> 3 + row[j] + 0.2 * row[j] * row[j]));
        return rows;
    }

    Toy correlated() {
        double[][] factor = gaussian(3, noise.length, 0.2);
        noiseCovariance = Dense.of(factor)
                .transpose()
                .multiply(Dense.of(factor))
                .add(Dense.diagonal(noise))
                .toRawCopy2D();
        Arrays.setAll(noise, j -> noiseCovariance[j][j]);
        return this;
    }

    Toy tested(int runs) {
        double[][] fresh = times(gaussian(runs, priorFactor.length, 1), priorFactor);
        test = new Ensemble(Matrix.of(fresh), Matrix.of(simulate(fresh)), Matrix.of(fresh));
        return this;
    }

    double[][] noiseMatrix() {
        return noiseCovariance != null ? noiseCovariance : Dense.diagonal(noise).toRawCopy2D();
    }

    Sensors sensors() {
        List<Site> sites = IntStream.range(0, firstReading.length - 1)
                .mapToObj(s -> new Site("s" + s, null, 1, Site.Status.CANDIDATE))
                .toList();
        List<String> names =
                IntStream.range(0, noise.length).mapToObj(j -> "o" + j).toList();
        return new Sensors(new SiteMap(sites, false, null), names, firstReading);
    }

    Problem problem() {
        int unknowns = weights.length;
        Targets targets =
                new Targets(Collections.nCopies(unknowns, "p"), weights, new double[unknowns], new double[unknowns]);
        BitSet exact = new BitSet();
        exact.set(0, unknowns);
        LinearModel.Affine prior = new LinearModel.Affine(new double[unknowns], priorFactor);
        Supplier<LinearModel> linear = () -> new LinearModel(
                prior,
                prior,
                exact,
                new LinearModel.Affine(Rows.filled(noise.length, 3), times(priorFactor, surrogate)));
        return new Problem(
                targets,
                sensors(),
                new Noise(noise, noiseCovariance),
                new Ensemble(Matrix.of(parameters), Matrix.of(readings), Matrix.of(parameters)),
                test,
                new Problem.LazyLinearModel(unknowns, linear));
    }

    static Procedure method(Estimator estimator, double shrinkage, int folds) {
        return new Procedure(Optional.of(estimator), OptionalDouble.of(shrinkage), OptionalDouble.of(2), folds, 0, 1);
    }

    Analysis given(Procedure method, int... design) {
        return Analysis.run(
                problem(),
                method,
                NamedMetric.SQUARED_ERROR,
                List.of(),
                gaussian -> List.of(design),
                TWO,
                Monitor.SILENT);
    }

    Analysis given(int... design) {
        return given(method(Estimator.SAMPLE, 0, 0), design);
    }

    Analysis chosen(Procedure method, Search search, int count, Workers workers) {
        Rules rules = new Rules(sensors().map(), new Limits(OptionalInt.of(count), OptionalDouble.empty(), 0));
        return Analysis.run(
                problem(),
                method,
                NamedMetric.SQUARED_ERROR,
                List.of(),
                evidence -> List.of(
                        search.choose(evidence.gaussian().traceObjective(), rules.constraints(), Settings.EMPTY)),
                workers,
                Monitor.SILENT);
    }

    Analysis greedy(int count) {
        return chosen(method(Estimator.SAMPLE, 0, 0), new Greedy(), count, TWO);
    }

    static ScoredDesign score(Analysis analysis) {
        return analysis.score(0, "design", analysis.gaussian().traceObjective());
    }

    /** The same estimate, which the engine can no longer tell for the Gaussian's mean. */
    static FittedPredictor disguised(FittedPredictor fitted) {
        return cases -> Rows.copy(fitted.predict(cases));
    }
}
