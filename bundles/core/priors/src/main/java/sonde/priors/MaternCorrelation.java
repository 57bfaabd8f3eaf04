package sonde.priors;

import java.util.function.DoubleUnaryOperator;

/**
 * The Matern correlation of a squared distance r^2 in correlation lengths.
 *
 * <p>It is the mean of exp(-nu r^2 / 2w) over a gamma variable w of shape nu (from DLMF 10.32.10). The trapezoidal rule
 * in log w converges geometrically, needs no Bessel or gamma function, and yields a sum of Gaussians with positive
 * weights, which is itself a valid correlation.
 */
final class MaternCorrelation implements DoubleUnaryOperator {
    /** The negative logarithm of a term too small to count. */
    private static final double NEGLIGIBLE = 36;

    private final double[] rates;
    private final double[] weights;

    MaternCorrelation(double nu) {
        double step = 0.25 / Math.sqrt(1 + nu / 4);
        double top = StrictMath.log(3 * nu + NEGLIGIBLE);
        double bottom = StrictMath.log(nu) - 1 - NEGLIGIBLE / nu;
        rates = new double[(int) ((top - bottom) / step) + 2];
        weights = new double[rates.length];
        double total = 0;
        for (int i = 0; i < rates.length; i++) {
            double log = top - i * step;
            double w = StrictMath.exp(log);
            rates[i] = nu / (2 * w);
            weights[i] = StrictMath.exp(nu * log - w);
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
    }

    @Override
    public double applyAsDouble(double squaredDistance) {
        if (squaredDistance == 0) {
            return 1;
        }
        double sum = 0;
        for (int i = 0; i < rates.length && rates[i] * squaredDistance < NEGLIGIBLE; i++) {
            sum += weights[i] * StrictMath.exp(-rates[i] * squaredDistance);
        }
        return sum;
    }
}
