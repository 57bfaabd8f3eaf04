package sonde.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.Settings;
import sonde.api.design.Objective;
import sonde.api.numeric.Dense;
import sonde.kit.Runs;

class NonlinearTest {
    private static final int[] DESIGN = {3, 2, 4};

    private static Objective objective(Runs runs) {
        return new Nonlinear().objective(runs.gaussian(), Settings.EMPTY);
    }

    private static double[][] table(double[] inputs, DoubleUnaryOperator... columns) {
        return Arrays.stream(inputs)
                .mapToObj(z -> Arrays.stream(columns)
                        .mapToDouble(f -> f.applyAsDouble(z))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] normals(long seed, int count) {
        Random random = new Random(seed);
        return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    /** The formula as it is written, in doubles, with the kit's own regression on readings in units of their noise. */
    @Test
    void theScoreIsTheMissOfTheWeightedNeighbors() {
        Runs runs = Runs.sample();
        CurvedMiss score = new CurvedMiss(runs.gaussian(), 1000, 1);
        List<Quantity> signals = Arrays.stream(DESIGN)
                .mapToObj(score::measured)
                .flatMap(List::stream)
                .toList();
        double[][] exact =
                Dense.transpose(signals.stream().map(Quantity::inRuns).toArray(double[][]::new));
        double[][] noisy =
                Dense.transpose(signals.stream().map(Quantity::inTrials).toArray(double[][]::new));
        double[][] targets = runs.targetValues().toArray();
        // The kit divides its covariances by one run less.
        var linear = Runs.of(targets, exact, Math.sqrt(120.0 / 119), new int[signals.size()])
                .training(0)
                .linear();
        double[][] residuals = Dense.plus(targets, -1, linear.predict(exact));
        double[][] misses = Dense.plus(targets, -1, linear.predict(noisy));
        for (int i = 0; i < targets.length; i++) {
            double[] weights = Dense.columnSquares(Dense.transpose(Dense.plus(exact, -1, noisy[i])));
            Arrays.setAll(weights, j -> Math.pow(signals.size() + 4 + weights[j], -4));
            weights[i] = 0;
            misses[i] = Dense.plus(new double[][] {misses[i]}, -1, Dense.mean(residuals, weights))[0];
        }
        assertThat(signals).hasSize(5);
        assertThat(score.score(DESIGN))
                .isCloseTo(Arrays.stream(Dense.columnSquares(misses)).sum() / targets.length, withinPercentage(0.01));
    }

    @Test
    void neitherTheOrderOfSensorsNorOfCallsMatters() {
        Objective used = objective(Runs.sample());
        int[] others = {0, 1, 5, 6};
        double[] added = used.scoreAdditions(DESIGN, others);
        for (int i = 0; i < others.length; i++) {
            int[] turned = {4, others[i], 3, 2};
            assertThat(used.score(turned))
                    .isEqualTo(objective(Runs.sample()).score(turned))
                    .isCloseTo(added[i], withinPercentage(0.001));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1e-12})
    void itSeesAReadingThatIsUncorrelatedWithTheTarget(double noise) {
        double[] z = normals(1, 400);
        Objective score = objective(Runs.of(table(z, Math::abs), table(z, x -> x), noise, 0));
        assertThat(score.score(new int[] {0})).isBetween(0.0, 0.03 * score.score(new int[0]));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void pureNoiseGainsNothingThoughRunsRepeat(int copies) {
        double[] x = normals(2, 200);
        double[] y = normals(3, 200);
        double[] places =
                IntStream.range(0, 200 * copies).mapToDouble(i -> i % 200).toArray();
        Objective score = objective(Runs.of(table(places, i -> x[(int) i]), table(places, i -> y[(int) i]), 1e-4, 0));
        assertThat(score.score(new int[] {0})).isGreaterThan(0.98 * score.score(new int[0]));
    }

    /** So many readings of one quantity are as good as one with the noise over the root of their number. */
    @ParameterizedTest
    @ValueSource(ints = {4, 25, 400})
    void aSeriesCountsAsAllItsReadings(int length) {
        double[] z = normals(4, 300);
        DoubleUnaryOperator[] same = new DoubleUnaryOperator[length];
        Arrays.fill(same, (DoubleUnaryOperator) x -> x);
        Runs series = Runs.of(table(z, Math::abs), table(z, same), 0.3 * Math.sqrt(length), new int[length]);
        Sample sample = Sample.of(series.weights(), 300, 1);
        double[][] signals = Signals.of(series, sample).get(0).stream()
                .map(each -> sample.centered(each.values()))
                .toArray(double[][]::new);
        double mean = Arrays.stream(z).average().orElseThrow();
        assertThat(Arrays.stream(Dense.columnSquares(Dense.transpose(signals))).sum())
                .isCloseTo(
                        Arrays.stream(z).map(x -> Math.pow((x - mean) / 0.3, 2)).sum(), withinPercentage(0.01));
    }

    @Test
    void aLongTailDoesNotHideWhatSmallReadingsTell() {
        double[] z = normals(6, 200);
        Objective score = objective(Runs.of(table(z, x -> x), table(z, x -> 1e4 * Math.exp(2 * x)), 1, 0));
        assertThat(score.score(new int[] {0})).isLessThan(0.003);
    }

    @Test
    void manyTargetsCountAsTheFewThatTheyRepeat() {
        double[] z = normals(5, 200);
        double[][] readings = table(z, x -> x);
        DoubleUnaryOperator[] many = IntStream.range(0, 50)
                .<DoubleUnaryOperator>mapToObj(j -> j % 2 == 0 ? x -> Math.abs(x) / 5 : x -> Math.sin(3 * x) / 5)
                .toArray(DoubleUnaryOperator[]::new);
        // The trace divides by one run less.
        assertThat(objective(Runs.of(table(z, many), readings, 0.5, 0)).score(new int[] {0}))
                .isCloseTo(
                        objective(Runs.of(table(z, Math::abs, x -> Math.sin(3 * x)), readings, 0.5, 0))
                                .score(new int[] {0}),
                        withinPercentage(1.5));
    }

    @Test
    void aLargeEnsembleIsSampledByItsWeightsAndNotInStepWithItsCycle() {
        double[] weights =
                IntStream.range(0, 3000).mapToDouble(i -> i % 3 == 0 ? 2 : 0.5).toArray();
        Sample sample = Sample.of(weights, 1000, 500);
        assertThat(sample.rows().length).isLessThanOrEqualTo(1000);
        assertThat(Arrays.stream(sample.trials())
                                .filter(i -> sample.rows()[i] % 3 == 0)
                                .count()
                        / (double) sample.trials().length)
                .isBetween(0.62, 0.71);
    }
}
