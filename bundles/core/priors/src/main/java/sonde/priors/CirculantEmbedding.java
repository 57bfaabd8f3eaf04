package sonde.priors;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import sonde.api.Monitor;
import sonde.linalg.Products;
import sonde.machine.Workers;

/**
 * A stationary field on an even grid as part of a periodic one, whose Fourier coefficients are independent (Dietrich
 * and Newsam 1997). The correlation is even in x and in y, so products of real waves along each axis serve.
 */
final class CirculantEmbedding {
    /** The most that dropping negative variances may change any correlation. */
    private static final double TOLERANCE = 1e-6;

    /** A draw of this many standard normal numbers already takes 130 MB. */
    private static final double MOST_WAVES = 1 << 24;

    private static final double GROWTH = 1.25;

    private CirculantEmbedding() {}

    /** Empty where the correlation reaches so far beyond the grid that a full matrix is the cheaper. */
    static Optional<Root> root(PlaceGrid grid, Metric metric, DoubleUnaryOperator correlation) {
        double places = grid.x().lineOfPlace().length;
        // Half a period must span the grid, and then enough correlation lengths for the correlation to fade.
        for (double reach = 1; ; reach *= GROWTH) {
            int halfX = halfPeriod(grid.x(), reach * metric.along());
            int halfY = halfPeriod(grid.y(), reach * metric.across());
            double waves = Math.max(1, 2.0 * halfX) * Math.max(1, 2.0 * halfY);
            double work = waves * grid.y().size() + 2.0 * halfX * grid.crossings();
            if (waves > MOST_WAVES || work >= places * places) {
                return Optional.empty();
            }
            double[][] lags = new double[halfY + 1][halfX + 1];
            for (int j = 0; j <= halfY; j++) {
                Monitor.checkCancelled();
                for (int i = 0; i <= halfX; i++) {
                    lags[j][i] = correlation.applyAsDouble(metric.squaredDistance(
                            i * grid.x().spacing(), j * grid.y().spacing()));
                }
            }
            Optional<double[][]> amplitudes = amplitudes(lags);
            if (amplitudes.isPresent()) {
                return Optional.of(
                        new GridRoot(grid, waves(halfY, grid.y()), waves(halfX, grid.x()), amplitudes.get()));
            }
        }
    }

    private static int halfPeriod(PlaceGrid.Axis axis, double reach) {
        return axis.size() == 1 ? 0 : (int) Math.max(axis.size() - 1, Math.ceil(reach / axis.spacing()));
    }

    /** The root of the spectrum, unless too much of that is negative. */
    private static Optional<double[][]> amplitudes(double[][] lags) {
        Workers workers = new Workers(1);
        int halfY = lags.length - 1;
        int halfX = lags[0].length - 1;
        double[][] half = Products.transposeTimes(lags, cosineTransform(halfY), workers);
        double[][] spectrum = Products.transposeTimes(half, cosineTransform(halfX), workers);
        double[][] amplitudes = new double[period(halfY)][period(halfX)];
        double dropped = 0;
        for (int j = 0; j < period(halfY); j++) {
            for (int i = 0; i < period(halfX); i++) {
                double variance = spectrum[Math.min(j, period(halfY) - j)][Math.min(i, period(halfX) - i)];
                amplitudes[j][i] = Math.sqrt(Math.max(variance, 0));
                dropped -= Math.min(variance, 0);
            }
        }
        return dropped <= TOLERANCE ? Optional.of(amplitudes) : Optional.empty();
    }

    /** From lags to frequencies, for an even sequence given over half its period. */
    private static double[][] cosineTransform(int half) {
        double[][] transform = DenseRoot.square(half + 1);
        for (int lag = 0; lag <= half; lag++) {
            double weight = (lag == 0 || lag == half ? 1.0 : 2.0) / period(half);
            for (int frequency = 0; frequency <= half; frequency++) {
                transform[lag][frequency] = weight * StrictMath.cos(phase(lag, frequency, half));
            }
        }
        return transform;
    }

    /** Hartley's waves, cosine plus sine, at the lines of the grid. */
    private static double[][] waves(int half, PlaceGrid.Axis axis) {
        double[][] waves = new double[period(half)][axis.size()];
        for (int frequency = 0; frequency < waves.length; frequency++) {
            for (int line = 0; line < axis.size(); line++) {
                double phase = phase(line, frequency, half);
                waves[frequency][line] = StrictMath.cos(phase) + StrictMath.sin(phase);
            }
        }
        return waves;
    }

    private static int period(int half) {
        return Math.max(1, 2 * half);
    }

    private static double phase(long position, long frequency, int half) {
        return 2 * Math.PI * (position * frequency % period(half)) / period(half);
    }
}
