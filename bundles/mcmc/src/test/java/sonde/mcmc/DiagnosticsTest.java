package sonde.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    private static final int STEPS = 20_003;

    /** A first-order autoregression of variance 1, beside a constant. */
    private static ChainMoments series(int seed, double correlation, double mean) {
        Random random = new Random(seed);
        ChainMoments moments = new ChainMoments(2, STEPS);
        double value = random.nextGaussian();
        for (int i = 0; i < STEPS; i++) {
            value = correlation * value + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            moments.add(new double[] {mean + value, 0.1});
        }
        return moments;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.998})
    void findsTheKnownEffectiveSizeOfAnAutoregression(double correlation) {
        Diagnostics found = Diagnostics.of(IntStream.range(0, 32)
                .mapToObj(i -> series(i, correlation, 1e9))
                .toList());
        assertThat(found.effectiveSampleSize())
                .isCloseTo(32 * STEPS * (1 - correlation) / (1 + correlation), withinPercentage(25));
        assertThat(found.sd()[0]).isCloseTo(1, withinPercentage(6));
        assertThat(found.sd()[1]).isZero();
        assertThat(found.mean()[1]).isEqualTo(0.1);
    }

    @Test
    void chainsThatDisagreeCountForLittle() {
        Diagnostics found = Diagnostics.of(List.of(series(1, 0, 0), series(2, 0, 6)));
        // The four halves' means have a variance of 12, and each half one of 1.
        assertThat(found.rHat()).isCloseTo(Math.sqrt(13), withinPercentage(2));
        assertThat(found.effectiveSampleSize()).isLessThan(3);
    }

    @Test
    void aChainThatNeverMovedHasNotConverged() {
        Diagnostics found = Diagnostics.of(List.of(series(1, 1, 0)));
        assertThat(found.rHat()).isFinite().isGreaterThan(100);
        assertThat(found.effectiveSampleSize()).isEqualTo(1);
    }
}
