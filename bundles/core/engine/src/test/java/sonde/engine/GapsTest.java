package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.MatrixR064;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.result.Basis;
import sonde.api.result.Words;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.Footprint;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.FoldOrder;
import sonde.engine.problem.Gaps;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.engine.problem.RunFacts;
import sonde.engine.problem.RunWeights;
import sonde.engine.validate.Chooser;
import sonde.linalg.Rows;

class GapsTest {
    private static final int RUNS = 24;
    private static final int FOLDS = 4;
    private static final int[] DESIGN = {4, 0, 2};

    /** A toy with gaps, which each set of rows fills with its own means. */
    private record Gappy(Toy toy, double[][] targets, double[][] readings) {
        static Gappy of(Toy toy) {
            return new Gappy(toy, spoil(toy.parameters, toy.random), spoil(toy.readings, toy.random));
        }

        private static double[][] spoil(double[][] values, Random random) {
            return Arrays.stream(values)
                    .map(row -> Arrays.stream(row)
                            .map(value -> random.nextInt(5) == 0 ? Double.NaN : value)
                            .toArray())
                    .toArray(double[][]::new);
        }

        Problem problem() {
            int[] all = IntStream.range(0, targets.length).toArray();
            Gaps gaps = new Gaps(
                    gapRows(targets),
                    gapRows(readings),
                    rows -> new Gaps.Fill(fill(targets, rows), fill(readings, rows)));
            Matrix filled = Matrix.of(filled(targets, all));
            Ensemble records = new Ensemble(
                    filled,
                    Matrix.of(filled(readings, all)),
                    filled,
                    new RunFacts(
                            Basis.RECORDS,
                            Words.USUAL,
                            RunFacts.plain(filled.rows()).names(),
                            RunWeights.equal(filled.rows())),
                    gaps);
            Problem whole = toy.problem();
            return new Problem(whole.targets(), whole.sensors(), whole.noise(), records, null, null);
        }
    }

    private static int[][] gapRows(double[][] values) {
        return Arrays.stream(Rows.transpose(values))
                .map(column -> IntStream.range(0, column.length)
                        .filter(i -> Double.isNaN(column[i]))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static double[] means(double[][] values, int[] rows) {
        return Arrays.stream(Rows.transpose(Rows.pick(values, rows)))
                .mapToDouble(column ->
                        Arrays.stream(column).filter(Double::isFinite).average().orElseThrow())
                .toArray();
    }

    private static double[][] fill(double[][] values, int[] rows) {
        double[] means = means(values, rows);
        int[][] gaps = gapRows(values);
        return IntStream.range(0, means.length)
                .mapToObj(j -> Rows.filled(gaps[j].length, means[j]))
                .toArray(double[][]::new);
    }

    private static double[][] filled(double[][] values, int[] rows) {
        double[] means = means(values, rows);
        double[][] filled = Rows.copy(Rows.pick(values, rows));
        Arrays.stream(filled).forEach(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? means[j] : row[j]));
        return filled;
    }

    private static Procedure inBlocks(double shrinkage) {
        return new Procedure(
                Optional.of(Estimator.SAMPLE),
                OptionalDouble.of(shrinkage),
                OptionalDouble.empty(),
                FOLDS,
                FoldOrder.BLOCKS,
                0,
                1);
    }

    private static Analysis analyze(Problem problem, double shrinkage, NamedPredictor... predictors) {
        return Analysis.run(
                problem,
                inBlocks(shrinkage),
                NamedMetric.SQUARED_ERROR,
                List.of(predictors),
                gaussian -> List.of(DESIGN),
                Toy.TWO,
                Monitor.SILENT);
    }

    /** The expected squared error of each target in one row, and then its variance, by the textbook's gain on the readings that it has. */
    private static double[][] errors(Gappy gappy, int row, int[] design, double shrinkage) {
        int[] training = IntStream.range(0, RUNS)
                .filter(i -> i * FOLDS / RUNS != row * FOLDS / RUNS)
                .toArray();
        int[] read = Arrays.stream(gappy.toy.sensors().readings(design))
                .filter(j -> !Double.isNaN(gappy.readings[row][j]))
                .toArray();
        double[][] x = filled(gappy.targets, training);
        double[] miss = Rows.difference(gappy.targets[row], Dense.mean(x));
        MatrixR064 prior = Dense.covariance(x, x);
        if (read.length == 0) {
            return new double[][] {
                Arrays.stream(miss).map(value -> value * value).toArray(), diagonal(prior)
            };
        }
        double[][] y = Rows.pickColumns(filled(gappy.readings, training), read);
        MatrixR064 signal = Dense.covariance(y, y);
        MatrixR064 noise = Dense.of(gappy.toy.noiseMatrix()).select(read, read);
        double[] extra = IntStream.range(0, read.length)
                .mapToDouble(i -> shrinkage * signal.doubleValue(i, i))
                .toArray();
        MatrixR064 gain = signal.add(noise).add(Dense.diagonal(extra)).invert().multiply(Dense.covariance(y, x));
        MatrixR064 shift = Dense.anomalies(new double[][] {Rows.pick(gappy.readings[row], read)}, Dense.mean(y))
                .multiply(gain);
        MatrixR064 scatter = gain.transpose().multiply(noise).multiply(gain);
        return new double[][] {
            IntStream.range(0, miss.length)
                    .mapToDouble(j -> Math.pow(miss[j] - shift.doubleValue(0, j), 2) + scatter.doubleValue(j, j))
                    .toArray(),
            diagonal(prior.subtract(Dense.covariance(x, y).multiply(gain)))
        };
    }

    private static double[] diagonal(MatrixR064 square) {
        return IntStream.range(0, square.getRowDim())
                .mapToDouble(j -> square.doubleValue(j, j))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void eachBlockIsFilledWithoutItsHeldOutRowsAndScoredOnMeasuredValues(long seed) {
        Gappy gappy = Gappy.of(new Toy(seed, RUNS, 5, 6, 2).correlated());
        double[] errors = Toy.score(analyze(gappy.problem(), 0.1)).validation().errors();

        double[] expected = new double[DESIGN.length + 1];
        for (int k = 0; k < expected.length; k++) {
            for (int fold = 0; fold < FOLDS; fold++) {
                double error = 0;
                double measured = 0;
                double unmeasured = 0;
                for (int row = fold * RUNS / FOLDS; row < (fold + 1) * RUNS / FOLDS; row++) {
                    double[][] byTarget = errors(gappy, row, Arrays.copyOf(DESIGN, k), 0.1);
                    for (int j = 0; j < byTarget[0].length; j++) {
                        boolean gap = Double.isNaN(byTarget[0][j]);
                        error += gap ? 0 : gappy.toy.weights[j] * byTarget[0][j];
                        measured += gap ? 0 : gappy.toy.weights[j] * byTarget[1][j];
                        unmeasured += gap ? gappy.toy.weights[j] * byTarget[1][j] : 0;
                    }
                }
                expected[k] += (error + unmeasured * (error + unmeasured / 100) / (measured + unmeasured / 100)) / RUNS;
            }
        }
        assertThat(errors).containsExactly(expected, within(1e-9));
    }

    @Test
    void aPredictorThatRepeatsTheLinearEstimateScoresAsItDoes() {
        Toy toy = new Toy(4, 400, 5, 6, 2);
        Arrays.fill(toy.noise, 1e-6);
        Problem problem = Gappy.of(toy).problem();
        NamedPredictor disguised = new NamedPredictor(
                "disguised", (training, settings) -> Toy.disguised(training.linear()), Settings.EMPTY);
        double[] exact = Toy.score(analyze(problem, 0)).validation().errors();
        assertThat(Toy.score(analyze(problem, 0, disguised)).validation().errors())
                .containsExactly(exact, within(0.01 * exact[0]));
        assertThat(exact[DESIGN.length]).isLessThan(0.8 * exact[0]);
    }

    @Test
    void aSearchOnARootOfTheGramMatrixSeesTheSameGaussian() {
        Problem problem = Gappy.of(new Toy(5, RUNS, 40, 6, 2)).problem();
        int[] rows = IntStream.range(6, RUNS).toArray();
        GaussianRecipe recipe = new GaussianRecipe(Estimator.SAMPLE, 0, 0);
        Function<Footprint, FactoredGaussian> gaussian = footprint -> new Chooser(
                        problem, new Lazy<>(() -> CenteredProblem.load(problem, footprint, Toy.TWO)), any -> List.of())
                .gaussian(rows, recipe);
        FactoredGaussian whole = gaussian.apply(new Footprint(false, false, 1));
        FactoredGaussian compressed = gaussian.apply(new Footprint(true, false, 1));
        assertThat(compressed.moments().frame().coordinateWeights()).hasSizeLessThanOrEqualTo(RUNS);
        assertThat(compressed.posteriorTrace(DESIGN)).isCloseTo(whole.posteriorTrace(DESIGN), within(1e-9));
        assertThat(compressed.posteriorVariances(DESIGN))
                .containsExactly(whole.posteriorVariances(DESIGN), within(1e-9));
    }

    @Test
    void manyPatternsOfGapsGiveWhatEachGivesAlone() {
        Toy toy = new Toy(6, 60, 5, 6, 2).correlated();
        int[] design = {0, 1, 2, 3, 4, 5};
        DesignPosterior posterior =
                toy.given(Toy.method(Estimator.SAMPLE, 0.1, 0), design).posterior();
        double[][] cases =
                Gappy.spoil(Rows.pickColumns(toy.readings, toy.sensors().readings(design)), toy.random);
        List<String> names = Collections.nCopies(cases.length, "case");

        double[][] together = posterior.estimates(cases, names, Monitor.SILENT);

        for (int i = 0; i < cases.length; i++) {
            assertThat(together[i])
                    .containsExactly(
                            posterior.estimates(new double[][] {cases[i]}, names, Monitor.SILENT)[0], within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BLOCKS", "RANDOM"})
    void aFoldHoldsWholeFamilies(FoldOrder order) {
        Problem plain = new Toy(7, 21, 5, 6, 2).problem();
        Ensemble runs = plain.ensemble();
        RunFacts facts = new RunFacts(
                Basis.RECORDS,
                Words.USUAL,
                runs.runs().names(),
                runs.runs().weights(),
                IntStream.range(0, 21).map(i -> i / 3).toArray());
        Problem problem = new Problem(
                plain.targets(),
                plain.sensors(),
                plain.noise(),
                new Ensemble(runs.targets(), runs.readings(), runs.parameters(), facts, null),
                null,
                null);
        List<Integer> sizes = new CopyOnWriteArrayList<>();

        Analysis.run(
                problem,
                new Procedure(
                        Optional.of(Estimator.SAMPLE),
                        OptionalDouble.of(0),
                        OptionalDouble.empty(),
                        FOLDS,
                        order,
                        0,
                        1),
                NamedMetric.SQUARED_ERROR,
                List.of(),
                evidence -> {
                    sizes.add(evidence.realizations().readingValues().rows());
                    return List.of(DESIGN);
                },
                Toy.TWO,
                Monitor.SILENT);

        assertThat(sizes).containsExactlyInAnyOrder(21, 18, 15, 15, 15);
    }
}
