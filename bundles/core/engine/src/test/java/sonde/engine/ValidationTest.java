package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.matrix.MatrixR064;
import sonde.api.Monitor;
import sonde.api.result.LearningPoint;
import sonde.api.result.Validation;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Procedure;
import sonde.linalg.Rows;
import sonde.search.Greedy;

class ValidationTest {
    private static final Procedure AUTO =
            new Procedure(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 10, 2, 1);

    /** The expected squared error on one case, from the gain matrix of an ensemble without it. */
    private static double error(
            Toy toy, int[] training, int[] design, double shrinkage, double[] truth, double[] readings) {
        int[] read = toy.sensors().readings(design);
        double[][] x = Rows.pick(toy.parameters, training);
        double[][] y = Rows.pickColumns(Rows.pick(toy.readings, training), read);
        MatrixR064 signal = Dense.covariance(y, y);
        MatrixR064 noise = Dense.of(toy.noiseMatrix()).select(read, read);
        double[] extra = IntStream.range(0, read.length)
                .mapToDouble(i -> shrinkage * signal.doubleValue(i, i))
                .toArray();
        MatrixR064 gain = signal.add(noise).add(Dense.diagonal(extra)).invert().multiply(Dense.covariance(y, x));
        MatrixR064 miss = Dense.anomalies(new double[][] {truth}, Dense.mean(x))
                .subtract(Dense.anomalies(new double[][] {Rows.pick(readings, read)}, Dense.mean(y))
                        .multiply(gain));
        return Dense.trace(
                miss.transpose()
                        .multiply(miss)
                        .add(gain.transpose().multiply(noise).multiply(gain)),
                toy.weights);
    }

    @Test
    void leavingOneOutEqualsChoosingAndFittingAfreshWithoutIt() {
        Toy toy = new Toy(1, 15, 4, 8, 2).correlated();
        Validation validation = Toy.score(toy.chosen(Toy.method(Estimator.SAMPLE, 0.1, 15), new Greedy(), 3, Toy.TWO))
                .validation();
        double[] expected = new double[4];
        Set<String> designs = new HashSet<>();
        for (int out = 0; out < 15; out++) {
            int left = out;
            int[] training = IntStream.range(0, 15).filter(i -> i != left).toArray();
            Toy less = new Toy(1, 15, 4, 8, 2).correlated();
            less.parameters = Rows.pick(toy.parameters, training);
            less.readings = Rows.pick(toy.readings, training);
            int[] design = less.chosen(Toy.method(Estimator.SAMPLE, 0.1, 0), new Greedy(), 3, Toy.TWO)
                    .designs()
                    .get(0);
            designs.add(Arrays.toString(design));
            for (int k = 1; k <= 3; k++) {
                expected[k] +=
                        error(toy, training, Arrays.copyOf(design, k), 0.1, toy.parameters[out], toy.readings[out])
                                / 15;
            }
        }
        assertThat(designs).hasSizeGreaterThan(1);
        for (int k = 1; k <= 3; k++) {
            assertThat(validation.errors()[k]).isCloseTo(expected[k], within(1e-9));
        }
    }

    @Test
    void aTestEnsembleTakesThePlaceOfTheFolds() {
        Toy toy = new Toy(2, 20, 4, 8, 2).tested(12);
        int[] design = {5, 2};
        double[][] truths = toy.test.targets().toArray();
        double[][] readings = toy.test.readings().toArray();
        double expected = IntStream.range(0, 12)
                .mapToDouble(i -> error(toy, IntStream.range(0, 20).toArray(), design, 0, truths[i], readings[i]))
                .average()
                .orElseThrow();
        Validation validation = Toy.score(toy.given(design)).validation();
        assertThat(validation.folds()).isZero();
        assertThat(validation.error()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void tuningBeatsThePlainMethodOnASmallEnsembleAndKnowsItsError() {
        double plain = 0;
        double tuned = 0;
        double validated = 0;
        for (int seed = 0; seed < 5; seed++) {
            Toy toy = new Toy(seed, 30, 25, 30, 2);
            validated += Toy.score(toy.chosen(AUTO, new Greedy(), 12, Toy.TWO))
                    .validation()
                    .error();
            toy.tested(500);
            plain += Toy.score(toy.greedy(12)).validation().error();
            tuned += Toy.score(toy.chosen(AUTO, new Greedy(), 12, Toy.TWO))
                    .validation()
                    .error();
        }
        assertThat(tuned).isLessThan(0.85 * plain);
        assertThat(validated).isCloseTo(tuned, withinPercentage(15));
    }

    @Test
    void theLearningCurveFallsWhereRunsAreScarce() {
        List<LearningPoint> curve = new Toy(3, 80, 25, 30, 2)
                .chosen(AUTO, new Greedy(), 12, Toy.TWO)
                .learningCurve();
        assertThat(curve).extracting(LearningPoint::realizations).containsExactly(18, 36, 72);
        assertThat(curve).extracting(LearningPoint::error).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "4, 0", "7, 7"})
    void tooFewRealizationsGiveAWarning(int runs, int folds) {
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        Analysis analysis = Analysis.run(
                new Toy(4, runs, 3, 6, 2).problem(),
                AUTO,
                NamedMetric.SQUARED_ERROR,
                List.of(),
                gaussian -> List.of(new int[] {1, 4}),
                Toy.TWO,
                monitor);
        Validation validation = Toy.score(analysis).validation();
        assertThat(validation == null ? 0 : validation.folds()).isEqualTo(folds);
        assertThat(warnings).singleElement().asString().contains("too few");
    }
}
