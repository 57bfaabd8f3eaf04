package sonde.engine.problem;

import org.jspecify.annotations.Nullable;
import sonde.linalg.Rows;

/**
 * The measurement error of the readings.
 *
 * @param variances positive and finite
 * @param covariance positive definite, with the variances on its diagonal; null where errors are independent
 */
public record Noise(double[] variances, double @Nullable [][] covariance) {
    /** The covariance of two readings' errors. */
    public double between(int one, int other) {
        if (one == other) {
            return variances[one];
        }
        return covariance == null ? 0 : covariance[one][other];
    }

    /** The covariance of these readings' errors, in new rows. */
    public double[][] block(int[] readings) {
        double[][] block = new double[readings.length][readings.length];
        for (int i = 0; i < readings.length; i++) {
            for (int j = 0; j < readings.length; j++) {
                block[i][j] = between(readings[i], readings[j]);
            }
        }
        return block;
    }

    /** The noise of only these readings. */
    public Noise pick(int[] readings) {
        return new Noise(Rows.pick(variances, readings), covariance == null ? null : block(readings));
    }
}
