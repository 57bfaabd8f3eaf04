package sonde.misclassified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.predict.FittedPredictor;
import sonde.api.validate.Metric;
import sonde.kit.MetricContract;
import sonde.kit.Runs;

class MisclassifiedTest extends MetricContract {
    private static final double NOISE = 0.6;

    MisclassifiedTest() {
        super(new Misclassified(), Settings.EMPTY);
    }

    /** Each run has a class at random, and each reading a sensor of its own. */
    private static Runs drawn(long seed, int count, int classes, BiFunction<Integer, Random, double[]> model) {
        Random random = new Random(seed);
        double[][] targets = new double[count][classes];
        double[][] readings = new double[count][];
        for (int i = 0; i < count; i++) {
            int label = random.nextInt(classes);
            targets[i][label] = 1;
            readings[i] = model.apply(label, random);
        }
        return Runs.of(
                targets, readings, NOISE, IntStream.range(0, readings[0].length).toArray());
    }

    /** With its noise, the first reading has a standard deviation of 1 around 0, 2 or 4. */
    private static double[] inLine(int label, Random random) {
        return new double[] {2 * label + 0.8 * random.nextGaussian(), random.nextGaussian(), 0};
    }

    @Override
    protected Runs runs() {
        return drawn(1, 120, 3, MisclassifiedTest::inLine);
    }

    private static Metric.Judge learned(Runs runs, int... design) {
        return new Misclassified().learn(runs.training(design), Settings.EMPTY);
    }

    private static double wrong(Runs runs, int learnedFrom, int... design) {
        Runs fresh = runs.rows(learnedFrom, runs.weights().length);
        return Arrays.stream(learned(runs.rows(0, learnedFrom), design).losses(fresh.heldBack(design)))
                .average()
                .orElseThrow();
    }

    /** A regression on the indicators would never take the middle class. Bayes's rule errs in 4/3 of Phi(-1). */
    @ParameterizedTest
    @ValueSource(ints = {600, 3000})
    void classesInALineAreToldAsWellAsTheyCanBe(int count) {
        Runs runs = drawn(2, count + 5000, 3, MisclassifiedTest::inLine);
        assertThat(wrong(runs, count, 0, 1, 2)).isCloseTo(4 * 0.158655 / 3, within(0.02));
        double[] densities = {Math.exp(-1.5 * 1.5 / 2), Math.exp(-0.5 * 0.5 / 2), Math.exp(-2.5 * 2.5 / 2)};
        Classifier.normalize(densities);
        assertThat(((FittedPredictor) learned(runs.rows(0, count), 0)).predict(new double[][] {{1.5}})[0])
                .containsExactly(densities, within(0.06));
    }

    @Test
    void aClassMayLieOnBothSidesOfAnother() {
        Runs runs = drawn(3, 1300, 2, (label, random) ->
                new double[] {label * (random.nextBoolean() ? 4 : -4) + 0.3 * random.nextGaussian()});
        assertThat(wrong(runs, 300, 0)).isLessThan(0.02);
    }

    @Test
    void manyReadingsOfNoiseMakeItSureOfNothing() {
        Runs runs = drawn(
                4, 260, 2, (label, random) -> random.doubles(80).map(x -> 9 * x).toArray());
        int[] all = IntStream.range(0, 80).toArray();
        double[][] probabilities = ((FittedPredictor) learned(runs.rows(0, 60), all))
                .predict(runs.rows(60, 260).heldBack(all).noisyReadings());
        assertThat(Arrays.stream(probabilities)
                        .mapToDouble(row -> Math.abs(row[0] - 0.5))
                        .average()
                        .orElseThrow())
                .isLessThan(0.15);
    }

    @Test
    void copiesOfARunDoNotVouchForEachOther() {
        Runs once = drawn(5, 100, 2, (label, random) ->
                new double[] {1000 * random.nextGaussian(), 1000 * random.nextGaussian()});
        double[][] targets = once.targetValues().toArray();
        double[][] readings = once.readingValues().toArray();
        Runs thrice = Runs.of(
                IntStream.range(0, 300).mapToObj(i -> targets[i / 3]).toArray(double[][]::new),
                IntStream.range(0, 300).mapToObj(i -> readings[i / 3]).toArray(double[][]::new),
                NOISE,
                0,
                1);
        assertThat(Arrays.stream(((FittedPredictor) learned(thrice, 0, 1)).predict(readings))
                        .mapToDouble(row -> Math.abs(row[0] - 0.5))
                        .average()
                        .orElseThrow())
                .isLessThan(0.2);
    }

    @Test
    void quantitiesAreRefused() {
        assertThatThrownBy(() -> learned(Runs.sample()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'f' is none");
    }
}
