package sonde.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.design.RealizationSet;
import sonde.api.numeric.Dense;

/** Turns each sensor's readings into a few signals: combinations whose errors are independent, with variance 1. */
final class Signals {
    private static final int MOST_EACH = 5;

    /** The errors of a longer series are taken to share one bias and nothing else, so that no matrix is square in it. */
    private static final int LONGEST_EXACT = 200;

    /** A signal with less variance than this tells next to nothing. */
    private static final double FAINT = 1e-3;

    /** A signal is scaled down to this standard deviation, which keeps the weights of its distances within a float. */
    private static final double STRONGEST = 1e4;

    private static final double JITTER = 1e-6;

    private Signals() {}

    static List<List<Signal>> of(RealizationSet set, Sample sample) {
        Dense.requireRoom(
                "The criterion 'nonlinear'",
                (double) sample.rows().length
                        * Math.min(set.readingValues().columns(), (double) MOST_EACH * set.sensorCount()),
                "give fewer candidates");
        IntFunction<double[]> reading = sample.columns(set.readingValues());
        return IntStream.range(0, set.sensorCount())
                .mapToObj(sensor -> Arrays.stream(whitened(set, set.readings(sensor), reading, sample))
                        .flatMap(values -> signal(values, sample).stream())
                        .toList())
                .toList();
    }

    private static Optional<Signal> signal(double[] values, Sample sample) {
        double[] anomalies = sample.centered(values);
        double variance = sample.covariance(anomalies, anomalies);
        return variance > FAINT
                ? Optional.of(Signal.of(scaled(values, Math.min(1, STRONGEST / Math.sqrt(variance))), sample))
                : Optional.empty();
    }

    private static double[][] whitened(
            RealizationSet set, int[] readings, IntFunction<double[]> reading, Sample sample) {
        double[][] values = Arrays.stream(readings).mapToObj(reading).toArray(double[][]::new);
        if (readings.length <= MOST_EACH) {
            Dense.solve(Dense.factor(set.noiseCovariance(readings)), values);
            return values;
        }
        double[] variances = Arrays.stream(readings)
                .mapToDouble(one -> set.noiseCovariance(new int[] {one})[0][0])
                .toArray();
        double[][] anomalies = Arrays.stream(values).map(sample::centered).toArray(double[][]::new);
        Components leading =
                Components.of(j -> scaled(anomalies[j], 1 / Math.sqrt(variances[j])), values.length, MOST_EACH, sample);
        double[][] factors = Dense.times(anomalies, Dense.transpose(leading.duals()));
        Arrays.setAll(factors, j -> scaled(factors[j], 1 / variances[j]));
        double[][] noise = Dense.transposeTimes(factors, noiseTimes(factors, set, readings, variances));
        IntStream.range(0, noise.length).forEach(k -> noise[k][k] += JITTER);
        double[][] combined = Dense.transposeTimes(factors, values);
        Dense.solve(Dense.factor(noise), combined);
        return combined;
    }

    private static double[][] noiseTimes(double[][] factors, RealizationSet set, int[] readings, double[] variances) {
        if (readings.length <= LONGEST_EXACT) {
            return Dense.times(set.noiseCovariance(readings), factors);
        }
        double bias = Math.max(0, set.noiseCovariance(new int[] {readings[0], readings[readings.length - 1]})[0][1]);
        double[][] own = new double[factors.length][];
        Arrays.setAll(own, j -> scaled(factors[j], Math.max(0, variances[j] - bias)));
        double[] ones = new double[factors.length];
        Arrays.fill(ones, 1);
        return Dense.plus(own, bias, Dense.times(new double[][] {ones}, factors));
    }

    static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * values[i];
        }
        return scaled;
    }
}
