package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Workers;

/**
 * Covariances as sums over rows: that of two columns is the sum of {@code weight * one * other}. A negative weight
 * takes a row out again, so a part of an ensemble can be re-centered without copying it.
 *
 * @param targets in working coordinates, which are fewer than the targets where those are very many
 */
public record Factors(double[] weights, double[][] targets, double[][] readings) {
    private static final int CHUNK = 1024;

    /** Rows of equal weight. */
    public static Factors of(double weight, double[][] targets, double[][] readings) {
        double[] weights = new double[readings.length];
        Arrays.fill(weights, weight);
        return new Factors(weights, targets, readings);
    }

    public Factors plus(Factors more) {
        return new Factors(
                DoubleStream.concat(Arrays.stream(weights), Arrays.stream(more.weights))
                        .toArray(),
                Rows.stack(targets, more.targets),
                Rows.stack(readings, more.readings));
    }

    /** Adds the cross-covariance, a row for each target coordinate, to {@code sum}. */
    void addCross(double[][] sum, Workers workers) {
        double[][] scaled = new double[Math.min(CHUNK, weights.length)][sum.length];
        for (int from = 0; from < weights.length; from += CHUNK) {
            int count = Math.min(CHUNK, weights.length - from);
            for (int i = 0; i < count; i++) {
                System.arraycopy(targets[from + i], 0, scaled[i], 0, sum.length);
                Rows.scale(weights[from + i], scaled[i]);
            }
            Products.addTransposeTimes(
                    Arrays.copyOf(scaled, count), Arrays.copyOfRange(readings, from, from + count), sum, workers);
        }
    }
}
