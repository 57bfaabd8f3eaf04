package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.engine.problem.Noise;
import sonde.engine.series.SensorNoise;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;

/**
 * What very many readings leave of the trace. Unlike a {@link Conditioning} it takes them at once, in no order, so it
 * needs a single factorization of whichever is smaller: their covariance, or that of the runs.
 *
 * @param freedom how many of the runs' degrees of freedom the readings take up: the trace of the hat matrix
 */
public record AllReadings(double trace, double freedom) {
    /** Hutchinson's estimate from this many probes is good to a few percent, which a warning can do with. */
    private static final int PROBES = 32;

    private static final int BLOCK_CELLS = 1 << 21;

    /** The order of the matrix that {@link #of} would factor. */
    public static int order(Moments moments, Noise noise, int readings) {
        return noise.covariance() == null ? Math.min(readings, moments.runs().size()) : readings;
    }

    /**
     * For sensors that take these readings, each from one bound to the next.
     *
     * @param noise with any shrinkage in its variances
     */
    static AllReadings of(Moments moments, Noise noise, int[] readings, int[] bounds) {
        return order(moments, noise, readings.length) == readings.length
                ? amongReadings(moments, noise, readings)
                : amongRuns(moments, noise, readings, bounds);
    }

    private static AllReadings amongReadings(Moments moments, Noise noise, int[] readings) {
        double[][] covariance = moments.signal().block(readings);
        double[][] noises = noise.block(readings);
        IntStream.range(0, readings.length).forEach(i -> Rows.addScaled(1, noises[i], covariance[i]));
        double[][] lower = Triangles.factor(covariance, moments.workers());
        double[][] explained = moments.cross(readings);
        Triangles.solve(lower, explained, moments.workers());
        double[] weights = moments.frame().coordinateWeights();
        double[] left = Rows.difference(moments.coordinateVariances(), Rows.columnSquares(explained, weights.length));
        // The hat matrix is I - inverse(S) D, and the mean of z' inverse(S) D z over random z is its second trace.
        double[][] probes = probes(readings.length);
        double[][] noisy = Products.times(noises, probes, moments.workers());
        Triangles.solve(lower, probes);
        Triangles.solve(lower, noisy);
        return new AllReadings(
                Math.max(0, Rows.dot(weights, left)), readings.length - sumOfProducts(probes, noisy) / PROBES);
    }

    private static AllReadings amongRuns(Moments moments, Noise noise, int[] readings, int[] bounds) {
        RunSpace runs = moments.runs();
        double[][] precision = Rows.identity(runs.size());
        int width = Math.max(1, BLOCK_CELLS / runs.size());
        // A block has whole sensors, so that readings which share a bias are whitened together.
        for (int from = 0, to = 0; from < bounds.length - 1; from = to) {
            Monitor.checkCancelled();
            while (to < bounds.length - 1 && bounds[to] - bounds[from] < width) {
                to++;
            }
            int[] some = Arrays.copyOfRange(readings, bounds[from], bounds[to]);
            SensorNoise own = new SensorNoise(noise, some, new double[some.length], moments.workers());
            Products.addUpperGram(own.whiten(runs.byReading(some)), precision, moments.workers());
        }
        Rows.mirrorUpper(precision);
        double[][] lower = Triangles.factor(precision, moments.workers());
        double[][] left = Rows.copy(runs.traceRoot());
        double[][] probes = probes(runs.size());
        Triangles.solve(lower, left, moments.workers());
        Triangles.solve(lower, probes);
        return new AllReadings(sumOfProducts(left, left), runs.size() - sumOfProducts(probes, probes) / PROBES);
    }

    private static double[][] probes(int size) {
        RandomStream random = RandomStream.of(0, "probes", 0);
        double[][] signs = new double[size][PROBES];
        Arrays.stream(signs).forEach(row -> Arrays.setAll(row, j -> 2 * random.below(2) - 1));
        return signs;
    }

    private static double sumOfProducts(double[][] one, double[][] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Rows.dot(one[i], other[i]))
                .sum();
    }
}
