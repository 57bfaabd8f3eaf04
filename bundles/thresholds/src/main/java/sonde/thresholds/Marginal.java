package sonde.thresholds;

import java.util.function.DoubleUnaryOperator;
import sonde.api.design.Threshold;
import sonde.api.numeric.Normal;

/**
 * The distribution of one target: a normal number, passed through a function that never falls.
 *
 * @param sd NaN where it is not known
 */
record Marginal(double mean, double sd, DoubleUnaryOperator value) {
    /** No probability beyond so many standard deviations differs from 0 or 1. */
    private static final double FAR = 40;

    private static final int HALVINGS = 60;

    static Marginal gaussian(double mean, double sd) {
        return new Marginal(mean, sd, DoubleUnaryOperator.identity());
    }

    /** The quantile that a standard normal number stands for. */
    double at(double z) {
        return value.applyAsDouble(mean + sd * z);
    }

    double probability(Threshold threshold) {
        if (Double.isNaN(sd)) {
            return Double.NaN;
        }
        double sign = threshold.side() == Threshold.Side.ABOVE ? 1 : -1;
        double kept = -FAR;
        double passed = FAR;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (kept + passed) / 2;
            if (threshold.isPassedBy(at(sign * middle))) {
                passed = middle;
            } else {
                kept = middle;
            }
        }
        return Normal.below(-passed);
    }
}
