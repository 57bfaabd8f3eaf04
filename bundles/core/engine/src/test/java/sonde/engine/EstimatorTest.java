package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.matrix.MatrixR064;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.design.JointGaussian;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSummary;
import sonde.engine.estimate.Footprint;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.machine.Workers;

class EstimatorTest {
    private static final int[] DESIGN = {3, 0, 5};

    /** The trace for parameters {@code z L} and readings {@code z slopes} plus independent errors. */
    private static double trace(Toy toy, MatrixR064 slopes, MatrixR064 errors) {
        int[] read = toy.sensors().readings(DESIGN);
        MatrixR064 factor = Dense.of(toy.priorFactor);
        MatrixR064 map = slopes.select(null, read);
        MatrixR064 total = errors.add(Dense.of(toy.noiseMatrix())).select(read, read);
        MatrixR064 normals = map.multiply(total.invert())
                .multiply(map.transpose())
                .add(Dense.identity(toy.weights.length))
                .invert();
        return Dense.trace(factor.transpose().multiply(normals).multiply(factor), toy.weights);
    }

    private static double traceOf(Toy toy, Estimator estimator) {
        return Toy.score(toy.given(Toy.method(estimator, 0, 0), DESIGN)).trace();
    }

    private static Toy withSurrogate(int runs, int unknowns) {
        Toy toy = new Toy(runs, runs, unknowns, 7, 3);
        toy.surrogate = Rows.scaled(0.8, toy.response);
        return toy;
    }

    private static double[][] errors(Toy toy) {
        return Dense.of(toy.readings)
                .subtract(Dense.of(Toy.times(toy.parameters, toy.surrogate)))
                .toRawCopy2D();
    }

    @Test
    void surrogateOnlyAndEnhancedMatchTheirClosedForms() {
        Toy toy = withSurrogate(30, 5);
        MatrixR064 slopes = Dense.of(Toy.times(toy.priorFactor, toy.surrogate));
        MatrixR064 errors = Dense.covariance(errors(toy), errors(toy));
        assertThat(traceOf(toy, Estimator.SURROGATE_ONLY))
                .isCloseTo(trace(toy, slopes, errors.multiply(0)), within(1e-9));
        assertThat(traceOf(toy, Estimator.ENHANCED)).isCloseTo(trace(toy, slopes, errors), within(1e-8));
    }

    private static MatrixR064 ridgeSlopes(double[][] inputs, double[][] outputs) {
        MatrixR064 centered = Dense.anomalies(inputs, Dense.mean(inputs));
        return centered.transpose()
                .multiply(centered)
                .add(Dense.identity(inputs[0].length).multiply(2))
                .invert()
                .multiply(centered.transpose())
                .multiply(Dense.anomalies(outputs, Dense.mean(outputs)));
    }

    @ParameterizedTest
    @CsvSource({"25, 5", "8, 12"})
    void regressionMatchesRefittingWithoutEachRun(int runs, int unknowns) {
        Toy toy = withSurrogate(runs, unknowns);
        double[][] errors = errors(toy);
        double[][] residuals = new double[runs][];
        for (int out = 0; out < runs; out++) {
            int left = out;
            int[] kept = IntStream.range(0, runs).filter(i -> i != left).toArray();
            double[][] inputs = Rows.pick(toy.normals, kept);
            double[][] outputs = Rows.pick(errors, kept);
            residuals[out] = Dense.anomalies(new double[][] {errors[out]}, Dense.mean(outputs))
                    .subtract(Dense.anomalies(new double[][] {toy.normals[out]}, Dense.mean(inputs))
                            .multiply(ridgeSlopes(inputs, outputs)))
                    .toRawCopy1D();
        }
        MatrixR064 slopes = Dense.of(Toy.times(toy.priorFactor, toy.surrogate)).add(ridgeSlopes(toy.normals, errors));
        MatrixR064 leftOver =
                Dense.of(residuals).transpose().multiply(Dense.of(residuals)).divide(runs);
        assertThat(traceOf(toy, Estimator.REGRESSION)).isCloseTo(trace(toy, slopes, leftOver), within(1e-7));
    }

    @Test
    void regressionFindsTheMeanAndAForecastOfALinearModel() {
        Toy toy = new Toy(2, 400, 3, 7, 1);
        toy.readings = Toy.times(toy.parameters, toy.response);
        Problem base = toy.problem();
        double[][] forecast = Arrays.stream(toy.parameters)
                .map(row -> new double[] {5 + row[0] - row[1]})
                .toArray(double[][]::new);
        LinearModel known = base.linear().model().get();
        LinearModel linear = new LinearModel(
                known.parameters(),
                new LinearModel.Affine(new double[1], new double[3][1]),
                new BitSet(),
                known.readings());
        Problem problem = new Problem(
                new Targets(List.of("f"), new double[] {1}, new double[1], new double[1]),
                base.sensors(),
                base.noise(),
                new Ensemble(Matrix.of(forecast), Matrix.of(toy.readings), Matrix.of(toy.parameters)),
                null,
                new Problem.LazyLinearModel(3, () -> linear));
        Procedure method = new Procedure(
                Optional.of(Estimator.REGRESSION), OptionalDouble.of(0), OptionalDouble.of(1e-6), 0, 0, 1);
        TargetSummary summary = Analysis.run(
                        problem,
                        method,
                        NamedMetric.SQUARED_ERROR,
                        List.of(),
                        gaussian -> List.of(DESIGN),
                        Toy.TWO,
                        Monitor.SILENT)
                .posterior()
                .expected();
        double variance = Arrays.stream(toy.priorFactor)
                .mapToDouble(row -> Math.pow(row[0] - row[1], 2))
                .sum();
        assertThat(summary.priorMean()[0]).isCloseTo(5, within(1e-6));
        assertThat(summary.priorSd()[0]).isCloseTo(Math.sqrt(variance), within(1e-6));
    }

    @Test
    void veryManyTargetsGiveWhatTheirCopiesAddUpTo() {
        Toy toy = new Toy(6, 20, 30, 400, 1).tested(5);
        Problem few = toy.problem();
        int copies = 800;
        UnaryOperator<Matrix> repeat = matrix -> Matrix.of(Arrays.stream(matrix.toArray())
                .map(row -> IntStream.range(0, 30 * copies)
                        .mapToDouble(j -> row[j % 30])
                        .toArray())
                .toArray(double[][]::new));
        double[] weights = IntStream.range(0, 30 * copies)
                .mapToDouble(j -> toy.weights[j % 30] / copies)
                .toArray();
        Targets targets = new Targets(Collections.nCopies(weights.length, "p"), weights, weights, weights);
        UnaryOperator<Ensemble> widen = e -> new Ensemble(repeat.apply(e.targets()), e.readings(), e.parameters());
        for (boolean withTest : new boolean[] {true, false}) {
            Problem narrow = new Problem(
                    few.targets(), few.sensors(), few.noise(), few.ensemble(), withTest ? few.test() : null, null);
            Problem wide = new Problem(
                    targets,
                    few.sensors(),
                    few.noise(),
                    widen.apply(few.ensemble()),
                    withTest ? widen.apply(few.test()) : null,
                    null);
            Procedure method = Toy.method(Estimator.SAMPLE, 0.1, 4);
            assertThat(Footprint.of(wide, method, 2).compressed()).isTrue();
            List<List<Double>> figures = new ArrayList<>();
            for (Problem problem : List.of(narrow, wide)) {
                List<Double> found = Collections.synchronizedList(new ArrayList<>());
                Analysis analysis = Analysis.run(
                        problem,
                        method,
                        NamedMetric.SQUARED_ERROR,
                        List.of(),
                        evidence -> {
                            JointGaussian gaussian = evidence.gaussian();
                            found.add(gaussian.posteriorVariances(DESIGN)[7]);
                            found.add(gaussian.crossCovariance(DESIGN)[1][7]);
                            found.add(gaussian.informationObjective().score(DESIGN));
                            return List.of(DESIGN);
                        },
                        new Workers(1),
                        Monitor.SILENT);
                ScoredDesign design = Toy.score(analysis);
                TargetSummary posterior = analysis.posterior()
                        .given(new double[] {3, 4, 2}, 0, Monitor.SILENT)
                        .targets();
                found.addAll(List.of(
                        design.trace(),
                        design.validation().error(),
                        posterior.mean()[7],
                        posterior.sd()[7]));
                figures.add(found);
            }
            assertThat(figures.get(1))
                    .zipSatisfy(figures.get(0), (a, b) -> assertThat(a).isCloseTo(b, within(1e-8)));
        }
    }

    @Test
    void aProblemThatCannotFitIsRefusedBeforeItIsRead() {
        Matrix vast = new Matrix() {
            @Override
            public int rows() {
                return 2_000_000;
            }

            @Override
            public int columns() {
                return 100_000;
            }

            @Override
            public void copyColumns(int first, int count, double[][] into) {
                throw new AssertionError("It was read.");
            }
        };
        Problem toy = new Toy(1, 3, 4, 100_000, 1).problem();
        Problem problem =
                new Problem(toy.targets(), toy.sensors(), toy.noise(), new Ensemble(vast, vast, vast), null, null);
        assertThatThrownBy(() -> Analysis.run(
                        problem,
                        Toy.method(Estimator.SAMPLE, 0, 0),
                        NamedMetric.SQUARED_ERROR,
                        List.of(),
                        gaussian -> List.of(DESIGN),
                        Toy.TWO,
                        Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("2,000,000 runs", "SONDE_JAVA_OPTS=-Xmx");
    }

    @Test
    void drawsHaveThePosteriorsMeanAndSpread() {
        Toy toy = new Toy(7, 30, 4, 7, 1).correlated();
        DesignPosterior.Inference inference = toy.given(Toy.method(Estimator.SAMPLE, 0.2, 0), DESIGN)
                .posterior()
                .given(new double[] {3.5, 2.8, 4}, 20_000, Monitor.SILENT);
        MatrixR064 spread = Dense.covariance(inference.draws(), inference.draws());
        for (int j = 0; j < 4; j++) {
            double sd = inference.targets().sd()[j];
            assertThat(Dense.mean(inference.draws())[j])
                    .isCloseTo(inference.targets().mean()[j], within(0.03 * sd));
            assertThat(Math.sqrt(spread.doubleValue(j, j))).isCloseTo(sd, withinPercentage(2));
        }
    }

    @Test
    void onlyFarMeasurementsAreWarnedOf() {
        Toy toy = new Toy(8, 200, 4, 7, 1);
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        DesignPosterior posterior = toy.given(DESIGN).posterior();
        posterior.given(Rows.pick(toy.readings[0], DESIGN), 0, monitor);
        assertThat(warnings).isEmpty();
        posterior.given(new double[] {3, 300, 3}, 0, monitor);
        assertThat(warnings).singleElement().asString().contains("far outside", "o0");
    }
}
