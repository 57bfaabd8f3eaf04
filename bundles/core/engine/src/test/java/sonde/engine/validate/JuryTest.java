package sonde.engine.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.linalg.Rows;

class JuryTest {
    private static Jury jury(int size, boolean serial) {
        int[] rows = IntStream.range(0, size).toArray();
        return new Jury(rows, Rows.filled(size, 1), rows, serial);
    }

    @Test
    void theStandardErrorOfBlocksAllowsForRowsThatFollowEachOther() {
        // The mean of n steps of this process has the variance (1 + 0.9) / (1 - 0.9) / n, for a variance of 1.
        Random random = new Random(6);
        double squares = 0;
        double[] series = new double[4000];
        for (int trial = 0; trial < 100; trial++) {
            series[0] = random.nextGaussian();
            for (int i = 1; i < series.length; i++) {
                series[i] = 0.9 * series[i - 1] + Math.sqrt(1 - 0.81) * random.nextGaussian();
            }
            squares += Math.pow(jury(series.length, true).standardError(series), 2) / 100;
        }
        assertThat(squares).isCloseTo(19.0 / series.length, withinPercentage(15));
        assertThat(jury(series.length, false).standardError(series))
                .isCloseTo(Math.sqrt(1.0 / series.length), withinPercentage(15));
    }
}
