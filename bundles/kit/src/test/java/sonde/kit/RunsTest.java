package sonde.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sonde.api.design.JointGaussian;

/** One target of mean 2 and variance 1, read as f and as 2 f with a noise of 1. The figures follow by hand. */
class RunsTest {
    private static final Offset<Double> ROUNDING = within(1e-12);

    private final Runs runs = Runs.of(new double[][] {{1}, {2}, {3}}, new double[][] {{1, 2}, {2, 4}, {3, 6}}, 1, 0, 1);

    @Test
    void precisionsAddUp() {
        JointGaussian gaussian = runs.gaussian();

        assertThat(gaussian.posteriorTrace()).isCloseTo(1, ROUNDING);
        assertThat(gaussian.posteriorTrace(1)).isCloseTo(1 / 5.0, ROUNDING);
        assertThat(gaussian.posteriorTrace(1, 0)).isCloseTo(1 / 6.0, ROUNDING);
        assertThat(gaussian.informationObjective().score(new int[] {0, 1})).isCloseTo(Math.log(6) / 2, ROUNDING);
    }

    @Test
    void itGivesTheCovariancesOfTheReadings() {
        JointGaussian gaussian = runs.gaussian();
        int[] second = {1};

        assertThat(gaussian.crossCovariance(second)[0]).containsExactly(new double[] {2}, ROUNDING);
        assertThat(gaussian.readingCovariance().rows(second)[0]).containsExactly(new double[] {2, 5}, ROUNDING);
        assertThat(gaussian.residualCovariance().rows(second)[0]).containsExactly(new double[] {0, 1}, ROUNDING);
        assertThat(gaussian.targetOverlap().rows(second)[0]).containsExactly(new double[] {2, 4}, ROUNDING);
    }

    @Test
    void theLinearEstimateWeighsThePriorAndTheReadingsByTheirPrecisions() {
        assertThat(runs.training(1, 0).linear().predict(new double[][] {{10, 8}})[0])
                .containsExactly(new double[] {(2 + 2 * 10 + 8) / 6.0}, ROUNDING);
        assertThat(runs.training().squaredError().losses(runs.heldBack()))
                .containsExactly(new double[] {1, 0, 1}, ROUNDING);
    }
}
