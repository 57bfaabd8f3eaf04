package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.problem.Noise;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.linalg.Workers;

/**
 * The Gaussian given some readings, taken in order. Whitening makes them independent, so that each explains a part of
 * the targets of its own, and every leading set of them is solved along with the whole.
 */
public final class Conditioning {
    private final Prepared prepared;
    private final double[][] inflatedNoise;
    private final double[][] whitener;
    private final double[][] explained;
    private final double[][] weighted;
    private final Workers workers;

    /** The part of the work that does not depend on the shrinkage. */
    public record Prepared(Moments moments, int[] readings, double[][] signal, double[][] noise, double[][] cross) {
        /** Conditions, with this share of each reading's own variance added to its noise. */
        public Conditioning with(double shrinkage) {
            return new Conditioning(this, shrinkage);
        }
    }

    public static Prepared prepare(Moments moments, Noise noise, int[] readings) {
        return new Prepared(
                moments, readings, moments.signal().block(readings), noise.block(readings), moments.cross(readings));
    }

    private Conditioning(Prepared prepared, double shrinkage) {
        this.prepared = prepared;
        workers = prepared.moments().workers();
        inflatedNoise = Rows.copy(prepared.noise());
        for (int i = 0; i < inflatedNoise.length; i++) {
            inflatedNoise[i][i] += shrinkage * Math.max(0, prepared.signal()[i][i]);
        }
        whitener = Triangles.invert(Triangles.factor(Rows.sum(prepared.signal(), inflatedNoise)));
        explained = Products.times(whitener, prepared.cross(), workers);
        weighted = Rows.copy(explained);
        Arrays.stream(weighted)
                .forEach(row -> Rows.scale(prepared.moments().frame().coordinateWeights(), row));
    }

    public int[] readings() {
        return prepared.readings();
    }

    /** The covariance of the noise as the posterior assumes it, shrinkage included. */
    public double[][] inflatedNoise() {
        return inflatedNoise;
    }

    /** The variance of each reading, noise included. */
    public double[] variances() {
        return IntStream.range(0, whitener.length)
                .mapToDouble(i -> prepared.signal()[i][i] + inflatedNoise[i][i])
                .toArray();
    }

    /** Anomalies of the readings, a row a case, as independent standard normal numbers. */
    public double[][] whiten(double[][] anomalies) {
        return Products.timesTranspose(anomalies, whitener, workers);
    }

    /** For each whitened reading, the coefficients on the factors' rows that give its covariance with a column. */
    public double[][] explainers() {
        return Products.times(whitener, TargetPass.coefficients(prepared.moments(), readings()), workers);
    }

    /** Element i is the trace with the first i readings. */
    public double[] traces(double priorTrace) {
        double[] traces = new double[explained.length + 1];
        traces[0] = priorTrace;
        for (int i = 0; i < explained.length; i++) {
            traces[i + 1] = Math.max(0, traces[i] - Rows.dot(explained[i], weighted[i]));
        }
        return traces;
    }

    /** What all the readings leave of the working coordinates' variances. */
    public double[] variancesLeft(double[] prior) {
        return Arrays.stream(Rows.difference(prior, Rows.columnSquares(explained, prior.length)))
                .map(variance -> Math.max(0, variance))
                .toArray();
    }

    /** How far the trace would rise without each group of readings, which runs from one bound to the next. */
    public double[] contributions(int[] bounds) {
        double[][] gains = Products.transposeTimes(whitener, explained, workers);
        double[] rises = new double[bounds.length - 1];
        for (int group = 0; group < rises.length; group++) {
            int[] own = IntStream.range(bounds[group], bounds[group + 1]).toArray();
            double[][] rows = Rows.pick(gains, own);
            Triangles.solve(Triangles.factor(Products.gram(Rows.pickColumns(whitener, own), workers)), rows);
            double[] weights = prepared.moments().frame().coordinateWeights();
            rises[group] = Rows.dot(weights, Rows.columnSquares(rows, weights.length));
        }
        return rises;
    }

    /**
     * The weighted squared error of the posterior mean in each case; element i of a row holds with the first i
     * readings. The noise enters by its expectation, so none is drawn.
     *
     * @param targets in working coordinates, a row a case
     * @param readings all the noise-free readings, a row a case
     */
    public double[][] errors(double[][] targets, double[][] readings) {
        Moments.Frame frame = prepared.moments().frame();
        double[][] misses = Rows.less(targets, frame.targetMean());
        double[][] whitened =
                whiten(Rows.less(Rows.pickColumns(readings, readings()), Rows.pick(frame.readingMean(), readings())));
        double[][] aligned = Products.timesTranspose(misses, weighted, workers);
        double[][] overlap = Products.timesTranspose(explained, weighted, workers);
        double[][] noise = whiten(Products.times(whitener, prepared.noise(), workers));
        int count = whitener.length;
        double[] fromNoise = new double[count];
        Arrays.setAll(fromNoise, i -> 2 * Rows.dot(noise[i], overlap[i], i) + noise[i][i] * overlap[i][i]);

        double[][] errors = new double[targets.length][count + 1];
        for (int k = 0; k < errors.length; k++) {
            double[] z = whitened[k];
            double error = Rows.weightedSquares(frame.coordinateWeights(), misses[k]);
            errors[k][0] = error;
            for (int i = 0; i < count; i++) {
                error +=
                        fromNoise[i] + z[i] * (2 * (Rows.dot(overlap[i], z, i) - aligned[k][i]) + overlap[i][i] * z[i]);
                errors[k][i + 1] = Math.max(0, error);
            }
        }
        return errors;
    }
}
