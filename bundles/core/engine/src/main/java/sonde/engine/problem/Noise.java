package sonde.engine.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.linalg.Rows;

/**
 * The measurement error of the readings.
 *
 * @param variances positive and finite
 * @param covariance positive definite, with the variances on its diagonal; null where errors are independent
 * @param bias comes on top of both; null where no sensor has any
 */
public record Noise(
        double[] variances,
        double @Nullable [][] covariance,
        @Nullable Bias bias) {

    /**
     * Errors that readings of one sensor share, such as that of a well's datum.
     *
     * @param sds the standard deviation that it has in each reading
     * @param sources readings that have the same number here share one error
     */
    public record Bias(double[] sds, int[] sources) {
        /** With a name for each reading's source; null if all the standard deviations are 0. */
        public static @Nullable Bias of(double[] sds, IntFunction<String> source) {
            if (Arrays.stream(sds).allMatch(sd -> sd == 0)) {
                return null;
            }
            Map<String, Integer> numbers = new HashMap<>();
            int[] sources = new int[sds.length];
            Arrays.setAll(sources, i -> numbers.computeIfAbsent(source.apply(i), any -> numbers.size()));
            return new Bias(sds, sources);
        }

        public double between(int one, int other) {
            return sources[one] == sources[other] ? sds[one] * sds[other] : 0;
        }

        public Bias pick(int[] readings) {
            return new Bias(
                    Rows.pick(sds, readings),
                    Arrays.stream(readings).map(reading -> sources[reading]).toArray());
        }
    }

    /** With no bias. */
    public Noise(double[] variances, double @Nullable [][] covariance) {
        this(variances, covariance, null);
    }

    /** With the errors of these readings, bias included, so many times as large. */
    public Noise widened(int[] readings, double factor) {
        double[] factors = Rows.filled(variances.length, 1);
        Arrays.stream(readings).forEach(reading -> factors[reading] = factor);
        double[] wider = variances.clone();
        Arrays.setAll(wider, i -> wider[i] * factors[i] * factors[i]);
        double[][] block = covariance == null
                ? null
                : block(IntStream.range(0, wider.length).toArray(), (i, j) -> unbiased(i, j) * factors[i] * factors[j]);
        if (bias == null) {
            return new Noise(wider, block);
        }
        double[] sds = bias.sds().clone();
        Rows.scale(factors, sds);
        return new Noise(wider, block, new Bias(sds, bias.sources()));
    }

    /** With others on the diagonal. */
    public Noise withVariances(double[] others) {
        return new Noise(others, covariance, bias);
    }

    /** The covariance of two readings' errors. */
    public double between(int one, int other) {
        return unbiased(one, other) + (bias == null ? 0 : bias.between(one, other));
    }

    private double unbiased(int one, int other) {
        if (one == other) {
            return variances[one];
        }
        return covariance == null ? 0 : covariance[one][other];
    }

    /** The covariance of these readings' errors, bias included, in new rows. */
    public double[][] block(int[] readings) {
        return block(readings, this::between);
    }

    private interface Entry {
        double between(int one, int other);
    }

    private static double[][] block(int[] readings, Entry entry) {
        double[][] block = new double[readings.length][readings.length];
        for (int i = 0; i < readings.length; i++) {
            for (int j = 0; j < readings.length; j++) {
                block[i][j] = entry.between(readings[i], readings[j]);
            }
        }
        return block;
    }

    /** The noise of only these readings. */
    public Noise pick(int[] readings) {
        return new Noise(
                Rows.pick(variances, readings),
                covariance == null ? null : block(readings, this::unbiased),
                bias == null ? null : bias.pick(readings));
    }
}
