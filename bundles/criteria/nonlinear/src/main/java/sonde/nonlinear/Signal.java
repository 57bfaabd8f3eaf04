package sonde.nonlinear;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A combination of one sensor's readings, in units of its noise.
 *
 * @param values one for each run, free of noise
 * @param skewed whether it has a long tail, which would rule every distance, and is the better for being straightened
 */
record Signal(double[] values, boolean skewed) {
    private static final double SKEWED = 0.7;

    /** Up to about this many standard deviations of noise a straightened signal is as it was, and beyond a logarithm. */
    private static final double KNEE = 3;

    static Signal of(double[] values, Sample sample) {
        double skewness = skewness(values, sample);
        return new Signal(values, skewness > SKEWED && skewness(straightened(values), sample) < skewness);
    }

    private static double skewness(double[] values, Sample sample) {
        double[] anomalies = sample.centered(values);
        double[] squares = Arrays.stream(anomalies).map(value -> value * value).toArray();
        return Math.abs(sample.covariance(anomalies, squares)) / Math.pow(sample.mean(squares), 1.5);
    }

    private static double[] straightened(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.copySign(
                        KNEE * Math.log((Math.abs(value) + Math.sqrt(value * value + KNEE * KNEE)) / KNEE), value))
                .toArray();
    }

    /** As the curved estimate sees it. */
    Quantity measured(Sample sample, RandomGenerator random) {
        double[] noisy = sample.inTrials(values);
        Arrays.setAll(noisy, i -> noisy[i] + random.nextGaussian());
        return skewed
                ? Quantity.of(straightened(values), straightened(noisy), 1, sample)
                : Quantity.of(values, noisy, 1, sample);
    }

    /** As the trace sees it, which needs no trials. */
    Quantity plain(Sample sample) {
        return Quantity.of(values, new double[0], 1, sample);
    }
}
