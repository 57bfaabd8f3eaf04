package sonde.records;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import sonde.linalg.Decompositions;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/**
 * Fills the gaps of a record from the other stations, by regularized iterative principal components (Josse and Husson,
 * 2012). It forms no matrix that is square in the stations or in the rows, so either may be many.
 */
final class GapFiller {
    private static final int MOST_COMPONENTS = 20;
    private static final int FEWEST_ROUNDS = 4;
    private static final int MOST_ROUNDS = 60;

    /** The rounds end when the filled values move by less than this many standard deviations. */
    private static final double SETTLED = 3e-3;

    /** A component counts only as far as it exceeds this share of one station's variance. */
    private static final double LEAST_NOISE = 0.01;

    /** Squared eigenvalues below this share of the greatest are rounding. */
    private static final double ROUNDING = 1e-13;

    private final Workers workers = new Workers(1);
    private final int[][] gaps;
    private final DoubleSummaryStatistics[] measured;
    private final double[] means;
    private final double[] sds;

    /** The record in standard units, less the means so far. */
    private final double[][] anomalies;

    /** Orthonormal rows, the variance along each, and the share of that which is more than noise. */
    private record Components(double[][] axes, double[] variances, double[] shares) {}

    private GapFiller(double[][] rows) {
        double[][] columns = Rows.transpose(rows);
        gaps = new int[columns.length][];
        measured = new DoubleSummaryStatistics[columns.length];
        means = new double[columns.length];
        sds = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            gaps[j] = IntStream.range(0, column.length)
                    .filter(i -> Double.isNaN(column[i]))
                    .toArray();
            measured[j] =
                    Arrays.stream(column).filter(value -> !Double.isNaN(value)).summaryStatistics();
            double mean = measured[j].getAverage();
            Arrays.setAll(column, i -> Double.isNaN(column[i]) ? 0 : column[i] - mean);
            means[j] = mean;
            sds[j] = measured[j].getMax() > measured[j].getMin()
                    ? Math.sqrt(Rows.dot(column, column) / measured[j].getCount())
                    : 0;
            Rows.scale(sds[j] > 0 ? 1 / sds[j] : 0, column);
        }
        anomalies = Rows.transpose(columns);
    }

    /**
     * For each column, a value for each of its NaNs, from the first row down. None lies outside the column's measured
     * values, and a column that has no such value gets NaN.
     *
     * @param random a stream for each column, so that their order makes no difference
     */
    static double[][] fill(double[][] rows, List<RandomStream> random) {
        return new GapFiller(rows).run(random);
    }

    private double[][] run(List<RandomStream> random) {
        int order = Math.min(anomalies.length - 1, means.length);
        int count = Math.max(1, Math.min(MOST_COMPONENTS, order / 2));
        double[][] start = random.stream().map(stream -> stream.normals(count)).toArray(double[][]::new);
        Components components = components(Products.times(anomalies, start, workers), order);
        for (int round = 1; round <= MOST_ROUNDS && components.axes().length > 0; round++) {
            double[][] scores = Products.timesTranspose(anomalies, components.axes(), workers);
            // The first components come from a random start, and their variances mean nothing yet.
            double change = round == 1 ? 1 : refill(scores, components);
            components = components(scores, order);
            if (change < SETTLED && round >= FEWEST_ROUNDS) {
                break;
            }
        }
        return values(components, random);
    }

    /** One step of subspace iteration, from the rows' scores on the last axes. */
    private Components components(double[][] scores, int order) {
        double[][] images = Rows.scaled(1.0 / anomalies.length, Products.transposeTimes(scores, anomalies, workers));
        Decompositions.Spectrum spectrum = Decompositions.eigen(Products.timesTranspose(images, images, workers));
        double[] variances = Arrays.stream(spectrum.values())
                .filter(square -> square > ROUNDING * spectrum.values()[0] && square > 0)
                .map(Math::sqrt)
                .toArray();
        double[][] axes = new double[variances.length][means.length];
        for (int k = 0; k < axes.length; k++) {
            for (int image = 0; image < images.length; image++) {
                Rows.addScaled(spectrum.vectors()[k][image] / variances[k], images[image], axes[k]);
            }
        }
        double total =
                Arrays.stream(Rows.columnSquares(anomalies, means.length)).sum() / anomalies.length;
        double noise =
                Math.max(LEAST_NOISE, (total - Arrays.stream(variances).sum()) / Math.max(1, order - axes.length));
        return new Components(
                axes,
                variances,
                Arrays.stream(variances)
                        .map(variance -> Math.max(0, 1 - noise / variance))
                        .toArray());
    }

    /** Puts the components' fit in the gaps, and gives the root mean square of the change. */
    private double refill(double[][] scores, Components components) {
        double[][] loadings = Rows.transpose(components.axes());
        double squares = 0;
        long count = 0;
        for (int j = 0; j < gaps.length; j++) {
            Rows.scale(components.shares(), loadings[j]);
            for (int row : gaps[j]) {
                double change = Rows.dot(scores[row], loadings[j]) - anomalies[row][j];
                anomalies[row][j] += change;
                squares += change * change;
                count++;
            }
        }
        Rows.addProducts(Rows.center(anomalies), sds, means);
        return Math.sqrt(squares / Math.max(1, count));
    }

    /**
     * The fit is smoother than a measurement, so a station with many gaps would pass for the best gauge of its region.
     * Each value therefore gets a draw of what the other stations cannot tell of it.
     */
    private double[][] values(Components components, List<RandomStream> random) {
        double[] squares = Rows.columnSquares(anomalies, means.length);
        double[][] values = new double[means.length][];
        for (int j = 0; j < values.length; j++) {
            double leverage = 0;
            for (int k = 0; k < components.axes().length; k++) {
                double share = components.shares()[k];
                double part = share * components.axes()[k][j] * components.axes()[k][j];
                leverage += part;
                squares[j] -= anomalies.length * components.variances()[k] * part * (2 - share);
            }
            DoubleSummaryStatistics own = measured[j];
            double scatter = Math.min(1, Math.sqrt(Math.max(0, squares[j]) / own.getCount()) / (1 - leverage));
            values[j] = random.get(j).normals(gaps[j].length);
            for (int gap = 0; gap < values[j].length; gap++) {
                double value = means[j] + sds[j] * (anomalies[gaps[j][gap]][j] + scatter * values[j][gap]);
                values[j][gap] =
                        own.getCount() == 0 ? Double.NaN : Math.max(own.getMin(), Math.min(own.getMax(), value));
            }
        }
        return values;
    }
}
