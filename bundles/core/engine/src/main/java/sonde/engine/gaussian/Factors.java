package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/**
 * Covariances as sums over rows: that of two columns is the sum of {@code weight * one * other}. A negative weight
 * takes a row out again, so a part of an ensemble can be re-centered without copying it.
 *
 * @param targets in working coordinates, which are fewer than the targets where those are very many
 */
public record Factors(double[] weights, double[][] targets, double[][] readings) {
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

    /** The cross-covariance, a row for each target coordinate. */
    double[][] cross(Workers workers) {
        // Nearly all rows share the first one's weight, which can then wait until they are summed.
        int alike = (int)
                Arrays.stream(weights).takeWhile(weight -> weight == weights[0]).count();
        double[][] sum =
                Products.transposeTimes(Arrays.copyOf(targets, alike), Arrays.copyOf(readings, alike), workers);
        Arrays.stream(sum).forEach(row -> Rows.scale(weights[0], row));
        addCross(alike, sum, workers);
        return sum;
    }

    /** Adds the part of the cross-covariance that the rows from {@code first} on give. */
    public void addCross(int first, double[][] sum, Workers workers) {
        double[][] scaled = Rows.copy(Arrays.copyOfRange(targets, first, targets.length));
        for (int i = 0; i < scaled.length; i++) {
            Rows.scale(weights[first + i], scaled[i]);
        }
        Products.addTransposeTimes(scaled, Arrays.copyOfRange(readings, first, readings.length), sum, workers);
    }
}
