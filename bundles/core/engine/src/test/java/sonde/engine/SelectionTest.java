package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.MatrixR064;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.result.ScoredDesign;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Procedure;
import sonde.machine.Workers;
import sonde.search.Exchange;

class SelectionTest {
    /** The posterior covariance as Koval and Nicholson write it, for any linear surrogate. */
    private static MatrixR064 informationForm(Toy toy, double[][] surrogate, int[] design) {
        int[] read = toy.sensors().readings(design);
        double[][] errors = Dense.of(toy.readings)
                .subtract(Dense.of(Toy.times(toy.parameters, surrogate)))
                .toRawCopy2D();
        MatrixR064 precision = Dense.covariance(toy.parameters, toy.parameters).invert();
        MatrixR064 cross = Dense.covariance(errors, toy.parameters);
        MatrixR064 map =
                Dense.of(surrogate).transpose().add(cross.multiply(precision)).select(read, null);
        MatrixR064 total = Dense.of(toy.noiseMatrix())
                .add(Dense.covariance(errors, errors))
                .subtract(cross.multiply(precision).multiply(cross.transpose()))
                .select(read, read);
        return map.transpose()
                .multiply(total.invert())
                .multiply(map)
                .add(precision)
                .invert();
    }

    private static int[] join(int[] design, int sensor) {
        return IntStream.concat(Arrays.stream(design), IntStream.of(sensor)).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void fastGreedyEqualsTheInformationFormWithTheZeroMapAndWithARandomSurrogate(int seed) {
        Toy toy = new Toy(seed, 40, 6, 9, 1 + seed % 3);
        if (seed % 2 == 0) {
            toy.correlated();
        }
        Analysis analysis = toy.greedy(5);
        List<ScoredDesign.Step> steps = Toy.score(analysis).steps();
        for (double[][] surrogate : List.of(toy.surrogate, toy.gaussian(6, toy.noise.length, 2))) {
            int[] design = {};
            for (int k = 0; k < 5; k++) {
                int[] before = design;
                ToDoubleFunction<int[]> trace = set -> Dense.trace(informationForm(toy, surrogate, set), toy.weights);
                design = IntStream.range(0, 9)
                        .filter(s -> Arrays.stream(before).noneMatch(t -> t == s))
                        .mapToObj(s -> join(before, s))
                        .min(Comparator.comparingDouble(trace))
                        .orElseThrow();
                assertThat(steps.get(k).trace()).isCloseTo(trace.applyAsDouble(design), within(1e-9));
                assertThat(steps.get(k).score()).isCloseTo(trace.applyAsDouble(design), within(1e-9));
            }
            assertThat(analysis.designs().get(0)).isEqualTo(design);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void objectivesAreRightWhateverTheyWereAskedBefore(int seed) {
        Toy toy = new Toy(seed, 50, 5, 8, seed).correlated();
        JointGaussian gaussian = toy.given(0).gaussian();
        Objective trace = gaussian.traceObjective();
        Objective information = gaussian.informationObjective();
        double priorDeterminant =
                Dense.covariance(toy.parameters, toy.parameters).getDeterminant();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
        for (int round = 0; round < 25; round++) {
            Collections.swap(order, toy.random.nextInt(8), toy.random.nextInt(8));
            int[] chosen =
                    order.stream().limit(toy.random.nextInt(6)).mapToInt(i -> i).toArray();
            int[] last = {order.get(7)};
            int[] all = join(chosen, last[0]);
            MatrixR064 posterior = informationForm(toy, toy.surrogate, all);
            double expected = Dense.trace(posterior, toy.weights);
            double nats = Math.log(priorDeterminant / posterior.getDeterminant()) / 2;
            assertThat(trace.scoreAdditions(chosen, last)[0]).isCloseTo(expected, within(1e-9));
            assertThat(information.scoreAdditions(chosen, last)[0]).isCloseTo(nats, within(1e-9));
            assertThat(gaussian.posteriorTrace(all)).isCloseTo(expected, within(1e-9));
            assertThat(gaussian.posteriorVariances(all)[2]).isCloseTo(posterior.doubleValue(2, 2), within(1e-9));
            if (round % 3 == 0) {
                assertThat(trace.score(all)).isCloseTo(expected, within(1e-9));
                assertThat(information.score(all)).isCloseTo(nats, within(1e-9));
            }
        }
    }

    @Test
    void aSensorsContributionIsTheRiseWithoutIt() {
        Toy toy = new Toy(1, 40, 6, 9, 3).correlated();
        ScoredDesign design = Toy.score(toy.given(4, 1, 7));
        double without = Dense.trace(informationForm(toy, toy.surrogate, new int[] {4, 7}), toy.weights);
        assertThat(design.steps().get(1).contribution()).isCloseTo(without - design.trace(), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void addingASensorNeverRaisesTheTraceEvenWithCollinearReadingsAndTinyNoise(int seed) {
        Toy toy = new Toy(seed, seed % 2 == 0 ? 8 : 60, 5, 25, 2);
        toy.readings = Toy.times(toy.parameters, toy.response);
        Arrays.stream(toy.readings).forEach(row -> Arrays.setAll(row, j -> row[j % 3] + 1e-7 * row[j]));
        Arrays.fill(toy.noise, seed < 3 ? 0.01 : 1e-30);
        Analysis analysis = toy.chosen(Toy.method(Estimator.SAMPLE, 0, 4), new Exchange(), 20, Toy.TWO);
        double last = analysis.priorTrace();
        for (ScoredDesign.Step step : Toy.score(analysis).steps()) {
            assertThat(step.trace()).isBetween(0.0, last);
            last = step.trace();
        }
        // Three readings are told apart, so the other two unknowns' variance must be left.
        assertThat(last).isGreaterThan(0.01 * analysis.priorTrace());
        assertThat(analysis.designs().get(0)).doesNotHaveDuplicates().hasSize(20);
        assertThat(Toy.score(analysis).validation().error()).isFinite();
    }

    @Test
    void scalingOrShiftingTheReadingsChangesNothing() {
        Toy toy = new Toy(3, 50, 6, 15, 2);
        Analysis plain = toy.greedy(6);
        for (int j = 0; j < toy.noise.length; j++) {
            double scale = Math.pow(10, -6 + j % 19);
            toy.noise[j] *= scale * scale;
            for (double[] row : toy.readings) {
                row[j] = scale * (row[j] + 1e6);
            }
        }
        Analysis scaled = toy.greedy(6);
        assertThat(scaled.designs().get(0)).isEqualTo(plain.designs().get(0));
        assertThat(Toy.score(scaled).trace()).isCloseTo(Toy.score(plain).trace(), within(1e-8));
    }

    @Test
    void aConstantSensorComesLast() {
        Toy toy = new Toy(4, 30, 4, 6, 1);
        for (double[] row : toy.readings) {
            row[0] = 0.1;
            row[2] = row[1];
        }
        assertThat(toy.greedy(6).designs().get(0)).endsWith(0);
    }

    @Test
    void threadsChangeNoBit() {
        Toy toy = new Toy(5, 120, 150, 300, 2);
        Procedure auto = new Procedure(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 4, 1, 1);
        assertThat(Toy.score(toy.chosen(auto, new Exchange(), 5, new Workers(1))))
                .usingRecursiveComparison()
                .isEqualTo(Toy.score(toy.chosen(auto, new Exchange(), 5, new Workers(3))));
    }
}
