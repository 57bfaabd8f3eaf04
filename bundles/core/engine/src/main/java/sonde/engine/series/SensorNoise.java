package sonde.engine.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.engine.problem.Noise;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/** The noise of one sensor's readings, as the posterior assumes it. Each matrix here has a row for each reading. */
public final class SensorNoise {
    private final double[] variances;
    private final double[] added;
    private final @Nullable Correlated correlated;
    private final Noise.@Nullable Bias bias;
    private final List<BiasRoot> biasRoots;
    private final Workers workers;

    private record Correlated(double[][] lower, double[][] inverse) {}

    /** The noise of these readings, with so much added to the variance of each. */
    public SensorNoise(Noise noise, int[] readings, double[] added, Workers workers) {
        this.added = added;
        this.workers = workers;
        variances = Rows.pick(noise.variances(), readings);
        Rows.addScaled(1, added, variances);
        bias = noise.bias() == null ? null : noise.bias().pick(readings);
        biasRoots = BiasRoot.of(bias, variances);
        if (areIndependent(
                noise, readings, IntStream.rangeClosed(0, readings.length).toArray())) {
            correlated = null;
        } else {
            double[][] block = noise.block(readings);
            IntStream.range(0, block.length).forEach(i -> block[i][i] += added[i]);
            double[][] lower = Triangles.factor(block);
            correlated = new Correlated(lower, Triangles.invert(lower));
        }
    }

    /** Whether no noise is shared between groups of these readings, which run from one bound to the next. */
    public static boolean areIndependent(Noise noise, int[] readings, int[] bounds) {
        double[][] covariance = noise.covariance();
        for (int group = 1; covariance != null && group + 1 < bounds.length; group++) {
            for (int i = bounds[group]; i < bounds[group + 1]; i++) {
                double[] row = covariance[readings[i]];
                if (Arrays.stream(readings, 0, bounds[group]).anyMatch(earlier -> row[earlier] != 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** With the bias. */
    public double[] variances() {
        return IntStream.range(0, variances.length)
                .mapToDouble(i -> variances[i] + (bias == null ? 0 : bias.between(i, i)))
                .toArray();
    }

    /** Makes the noise independent and of variance 1. It may change the rows that it is given. */
    public double[][] whiten(double[][] rows) {
        return correlated != null ? Products.times(correlated.inverse(), rows, workers) : unbiased(divided(rows));
    }

    /** The transpose of {@link #whiten}. */
    public double[][] whitenTransposed(double[][] rows) {
        return correlated != null
                ? Products.transposeTimes(correlated.inverse(), rows, workers)
                : divided(unbiased(rows));
    }

    private double[][] unbiased(double[][] rows) {
        biasRoots.forEach(root -> root.divide(rows));
        return rows;
    }

    private double[][] divided(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            Rows.scale(1 / Math.sqrt(variances[i]), rows[i]);
        }
        return rows;
    }

    /** A draw of the noise, from standard normal numbers. It undoes {@link #whiten}. */
    public double[] draw(double[] normals) {
        double[][] column = Rows.transpose(new double[][] {normals});
        biasRoots.forEach(root -> root.multiply(column));
        double[] draw = new double[normals.length];
        Arrays.setAll(
                draw,
                i -> correlated != null
                        ? Rows.dot(correlated.lower()[i], normals)
                        : Math.sqrt(variances[i]) * column[i][0]);
        return draw;
    }

    /** The covariance of the true noise in the sums that a {@link CondensedSensor#filter} makes. */
    public double[][] trueCovariance(double[][] filter) {
        double[][] excess = Rows.copy(filter);
        for (int i = 0; i < excess.length; i++) {
            Rows.scale(-added[i], excess[i]);
        }
        double[][] covariance = Rows.identity(filter[0].length);
        Products.addTransposeTimes(excess, filter, covariance, workers);
        return covariance;
    }
}
