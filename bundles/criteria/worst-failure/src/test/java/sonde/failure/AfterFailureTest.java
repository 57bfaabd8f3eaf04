package sonde.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.design.Objective;

class AfterFailureTest {
    private static final int SENSORS = 7;
    private static final AfterFailure.Shortcut NONE = (chosen, candidates, score, whole) -> Optional.empty();

    /** The trace of independent targets of variance 1, each of which a sensor reads with some precision. */
    private static Objective trace(double[][] precisions) {
        return sensors -> Arrays.stream(precisions)
                .mapToDouble(row ->
                        1 / (1 + Arrays.stream(sensors).mapToDouble(s -> row[s]).sum()))
                .sum();
    }

    private static int[] members(int bits) {
        return IntStream.range(0, SENSORS).filter(s -> (bits >> s & 1) == 1).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everySetScoresAsItsWorstLossDoes(int seed) {
        Random random = new Random(seed);
        double[][] precisions = new double[4][];
        Arrays.setAll(precisions, i -> random.doubles(SENSORS, 0, 3).toArray());
        Objective trace = trace(precisions);
        Objective objective = new AfterFailure(trace, NONE);

        assertThat(objective.score(new int[0])).isEqualTo(4);
        for (int bits = 1; bits < 1 << SENSORS; bits++) {
            int set = bits;
            double worst = Arrays.stream(members(set))
                    .mapToDouble(lost -> trace.score(members(set & ~(1 << lost))))
                    .max()
                    .orElseThrow();
            assertThat(objective.score(members(set))).isCloseTo(worst, within(1e-12));
            for (int last : members(set)) {
                assertThat(objective.scoreAdditions(members(set & ~(1 << last)), new int[] {last})[0])
                        .isCloseTo(worst, within(1e-8));
            }
        }
    }

    @Test
    void ofFirstSensorsWhichAllMayFailTheOneThatTellsMostRanksBest() {
        double[] scores = new AfterFailure(trace(new double[][] {{1, 5, 2}}), NONE)
                .scoreAdditions(new int[0], new int[] {0, 1, 2});

        assertThat(scores[1]).isLessThan(scores[2]);
        assertThat(scores[2]).isLessThan(scores[0]);
    }
}
