package sonde.api.result;

import java.util.stream.IntStream;

/**
 * What a design saves, where the loss is in the unit of the sensors' costs. Element k of an array holds with the first
 * k new sensors, so the first is 0.
 *
 * @param perfect the saving with perfect information
 * @param priced whether the study gives costs; otherwise each sensor costs 1
 * @since 1.2
 */
public record Payoff(double[] savings, double[] costs, double perfect, boolean priced) {
    /** The number of sensors whose saving exceeds their cost by most, so that more do not pay. It may be 0. */
    public int paying() {
        return IntStream.range(0, savings.length)
                .reduce(0, (best, k) -> savings[k] - costs[k] > savings[best] - costs[best] ? k : best);
    }
}
