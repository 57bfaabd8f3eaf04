package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Twins;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * As {@link Conditioning#errors}, for cases with gaps or twins. Each case is estimated from the readings that it has, and scored
 * on the targets that it has.
 */
public final class GappedErrors {
    private final Moments moments;
    private final int[] bounds;
    private final double[] weights;
    private final int[] all;
    private final Noise noise;

    private final double[][] cross;
    private final double[] prior;
    private final Twins twins;

    /**
     * For sensors that take all the readings of the moments, each from one bound to the next.
     *
     * @param weights the factor on each target's squared error
     */
    public GappedErrors(Moments moments, Noise noise, int[] bounds, double[] weights, Twins twins) {
        this.twins = twins;
        this.prior = moments.coordinateVariances();
        this.moments = moments;
        this.bounds = bounds;
        this.weights = weights;
        this.all = IntStream.range(0, bounds[bounds.length - 1]).toArray();
        this.noise = noise;
        this.cross = moments.cross(all);
    }

    /** NaN marks a gap in the targets or readings. */
    public GappedScores score(double shrinkage, double[][] targets, double[][] readings) {
        double[][] misses = Rows.less(targets, moments.frame().targetMean());
        int count = targets.length;
        GappedScores scores = new GappedScores(
                new double[count][bounds.length],
                new double[count][bounds.length],
                new double[count][bounds.length],
                new double[count][]);
        double[] none = new double[weights.length];
        for (int row = 0; row < count; row++) {
            note(scores, row, 0, misses[row], new Left(prior, none, weights));
        }
        double[][] covariance = moments.ofReadings(all, noise, shrinkage);
        for (MeasuredCases group :
                MeasuredCases.byGaps(Rows.less(readings, moments.frame().readingMean()), all)) {
            score(group, covariance, Rows.pick(misses, group.rows()), scores);
        }
        return scores;
    }

    /**
     * What the readings so far leave of each target.
     *
     * @param fromNoise the part of its squared error that their noise makes
     * @param weights 0 for their twins
     */
    private record Left(double[] variances, double[] fromNoise, double[] weights) {}

    /** Takes the group's whitened readings off the misses one by one, and notes the errors after each sensor. */
    private void score(MeasuredCases group, double[][] ofAll, double[][] misses, GappedScores scores) {
        int[] present = group.readings();
        Workers workers = moments.workers();
        double[][] ownNoise = noise.block(present);
        double[][] covariance = Rows.pickColumns(Rows.pick(ofAll, present), present);
        double[][] whitener = Triangles.invert(Triangles.factor(covariance));
        double[][] explained = Products.times(whitener, Rows.pick(cross, present), workers);
        double[][] whitened = Products.timesTranspose(group.values(), whitener, workers);
        double[][] whitenedNoise =
                Products.timesTranspose(Products.times(whitener, ownNoise, workers), whitener, workers);

        Left left = new Left(prior.clone(), new double[weights.length], weights.clone());
        for (int sensor = 1, i = 0; sensor < bounds.length; sensor++) {
            for (; i < present.length && present[i] < bounds[sensor]; i++) {
                double[] shared = new double[weights.length];
                for (int earlier = 0; earlier <= i; earlier++) {
                    Rows.addScaled((earlier < i ? 2 : 1) * whitenedNoise[i][earlier], explained[earlier], shared);
                }
                Rows.addProducts(shared, explained[i], left.fromNoise);
                Rows.addSquares(-1, explained[i], left.variances);
                if (twins.of(present[i]) >= 0) {
                    left.weights[twins.of(present[i])] = 0;
                }
                for (int k = 0; k < misses.length; k++) {
                    Rows.addScaled(-whitened[k][i], explained[i], misses[k]);
                }
            }
            for (int k = 0; k < misses.length; k++) {
                note(scores, group.rows()[k], sensor, misses[k], left);
            }
        }
    }

    /** The figures hold from this size on, until a later sensor has a reading. */
    private static void note(GappedScores scores, int row, int size, double[] miss, Left left) {
        double error = 0;
        double expected = 0;
        double unmeasured = 0;
        for (int j = 0; j < miss.length; j++) {
            if (Double.isNaN(miss[j])) {
                unmeasured += left.weights[j] * left.variances[j];
            } else {
                error += left.weights[j] * (miss[j] * miss[j] + left.fromNoise[j]);
                expected += left.weights[j] * left.variances[j];
            }
        }
        int sizes = scores.measured()[row].length;
        Arrays.fill(scores.measured()[row], size, sizes, Math.max(0, error));
        Arrays.fill(scores.expected()[row], size, sizes, Math.max(0, expected));
        Arrays.fill(scores.unmeasured()[row], size, sizes, Math.max(0, unmeasured));
        scores.variances()[row] = left.variances;
    }
}
