package sonde.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class NormalTest {
    /** The probabilities are from the C library's erfc. */
    @Test
    void matchesTheErrorFunctionFarIntoTheTail() {
        double[][] known = {
            {-20, 2.7536241186063314e-89},
            {-6, 9.865876450377012e-10},
            {-3.01, 0.0013062384487694699},
            {-2.99, 0.0013948872354922503},
            {-1, 0.15865525393145707},
            {0, 0.5},
            {0.3, 0.6179114221889526},
            {4, 0.9999683287581669}
        };
        for (double[] pair : known) {
            assertThat(Normal.below(pair[0])).isCloseTo(pair[1], withinPercentage(1e-9));
            assertThat(Normal.quantile(pair[1])).isCloseTo(pair[0], within(1e-9));
        }
    }

    @Test
    void equalValuesShareAScoreAndWeightsCountAsCopies() {
        double[] copies = Normal.scores(new double[] {5, 1, 5, 3}, new double[] {1, 1, 1, 1});
        assertThat(copies).containsExactly(new double[] {0.6745, -1.1503, 0.6745, -0.3186}, within(1e-4));
        assertThat(Normal.scores(new double[] {5, 1, 3}, new double[] {2, 1, 1})[0])
                .isEqualTo(copies[0]);
    }
}
