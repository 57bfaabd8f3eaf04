package sonde.api.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The standard normal distribution.
 *
 * @since 1.2
 */
public final class Normal {
    /** Beyond this, the series would lose the tail's digits in its difference from one half. */
    private static final double TAIL = 3;

    private static final int FRACTION_DEPTH = 60;

    private Normal() {}

    /** The probability of a value below {@code z}. */
    public static double below(double z) {
        double distance = Math.abs(z);
        if (distance < TAIL) {
            // Marsaglia (2004): the ratio to the density is z + z^3 / 3 + z^5 / 15 + ...
            double sum = 0;
            double term = z;
            for (int odd = 3; sum + term != sum; odd += 2) {
                sum += term;
                term *= z * z / odd;
            }
            return 0.5 + sum * density(z);
        }
        // Laplace's continued fraction.
        double fraction = distance;
        for (int k = FRACTION_DEPTH; k > 0; k--) {
            fraction = distance + k / fraction;
        }
        return z < 0 ? density(z) / fraction : 1 - density(z) / fraction;
    }

    private static double density(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The inverse of {@link #below}. It is infinite for 0 and 1. */
    public static double quantile(double probability) {
        if (probability > 0.5) {
            return -quantile(1 - probability);
        } else if (probability <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // The logarithm of the distribution is concave, so Newton's steps on it rise to the root from this start.
        double z = -Math.sqrt(-2 * StrictMath.log(2 * probability)) - 1e-3;
        double step = 1;
        while (Math.abs(step) > 1e-8) {
            double at = below(z);
            step = StrictMath.log(probability / at) * at / density(z);
            z += step;
        }
        return z;
    }

    /**
     * For each value, the quantile of its rank among them all. Equal values have equal scores.
     *
     * @param weights how much each counts; positive
     */
    public static double[] scores(double[] values, double[] weights) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        double total = Arrays.stream(weights).sum();
        // A run that counts for next to nothing would otherwise get a score that rules every fit.
        double least = 0.5 / values.length;
        double[] scores = new double[values.length];
        double passed = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            double tied = 0;
            do {
                tied += weights[order[to++]];
            } while (to < order.length && values[order[to]] == values[order[from]]);
            double score = quantile(Math.max(least, Math.min(1 - least, (passed + tied / 2) / total)));
            for (int i = from; i < to; i++) {
                scores[order[i]] = score;
            }
            passed += tied;
        }
        return scores;
    }
}
