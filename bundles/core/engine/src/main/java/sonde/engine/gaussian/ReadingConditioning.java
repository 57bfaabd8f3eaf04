package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.problem.Noise;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Heap;
import sonde.machine.Workers;

/**
 * Conditioning in the space of the readings. Whitening makes them independent, so that each explains a part of the
 * targets of its own, and every leading set of them is solved along with the whole.
 */
final class ReadingConditioning implements Conditioning {
    /** How many square matrices of the readings are held at once. */
    private static final int SQUARES = 8;

    /** So many cases stay in the cache while they are turned and multiplied. */
    private static final int CASES_AT_ONCE = 72;

    private final Blocks prepared;
    private final double[][] inflatedNoise;
    private final double[][] whitener;
    private final double[][] explained;
    private final double[][] weighted;
    private final Workers workers;

    private record Blocks(
            Moments moments, int[] readings, int[] bounds, double[][] signal, double[][] noise, double[][] cross) {}

    static Prepared prepare(Moments moments, Noise noise, int[] readings, int[] bounds) {
        Heap.require(
                "A design of " + readings.length + " readings",
                (double) SQUARES * Double.BYTES * readings.length * readings.length,
                "use fewer readings");
        Blocks blocks = new Blocks(
                moments,
                readings,
                bounds,
                moments.signal().block(readings),
                noise.block(readings),
                moments.cross(readings));
        return shrinkage -> new ReadingConditioning(blocks, shrinkage);
    }

    private ReadingConditioning(Blocks prepared, double shrinkage) {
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

    @Override
    public int[] readings() {
        return prepared.readings();
    }

    @Override
    public double[][] noise(double[][] normals) {
        double[][] lower = Triangles.factor(inflatedNoise);
        double[][] draws = new double[normals.length][lower.length];
        for (int k = 0; k < draws.length; k++) {
            double[] own = normals[k];
            Arrays.setAll(draws[k], i -> Rows.dot(lower[i], own));
        }
        return draws;
    }

    @Override
    public double[] variances() {
        return IntStream.range(0, whitener.length)
                .mapToDouble(i -> prepared.signal()[i][i] + inflatedNoise[i][i])
                .toArray();
    }

    /** Anomalies of the readings, a row a case, as independent standard normal numbers. */
    private double[][] whiten(double[][] anomalies) {
        return Products.timesTranspose(anomalies, whitener, workers);
    }

    @Override
    public double[][] coefficients(double[][] anomalies) {
        return Products.times(whiten(anomalies), explainers(), workers);
    }

    @Override
    public double misfit(double[] anomaly) {
        double[] whitened = whiten(new double[][] {anomaly})[0];
        return Rows.dot(whitened, whitened);
    }

    @Override
    public double[][] explainers() {
        return Products.times(whitener, TargetPass.coefficients(prepared.moments(), readings()), workers);
    }

    @Override
    public double[] traces(double priorTrace) {
        double[] traces = new double[explained.length + 1];
        traces[0] = priorTrace;
        for (int i = 0; i < explained.length; i++) {
            traces[i + 1] = Math.max(0, traces[i] - Rows.dot(explained[i], weighted[i]));
        }
        return Rows.pick(traces, prepared.bounds());
    }

    @Override
    public double[] variancesLeft(double[] prior) {
        return Arrays.stream(Rows.difference(prior, Rows.columnSquares(explained, prior.length)))
                .map(variance -> Math.max(0, variance))
                .toArray();
    }

    @Override
    public double[] contributions() {
        int[] bounds = prepared.bounds();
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

    @Override
    public double[][] errors(double[][] targets, double[][] readings) {
        Moments.Frame frame = prepared.moments().frame();
        double[][] weightedColumns = Rows.transpose(weighted);
        double[][] whitened =
                whiten(Rows.less(Rows.pickColumns(readings, readings()), Rows.pick(frame.readingMean(), readings())));

        double[][] overlap = Products.times(explained, weightedColumns, workers);
        double[][] noise = whiten(Products.times(whitener, prepared.noise(), workers));
        int count = whitener.length;
        double[] fromNoise = new double[count];
        Arrays.setAll(fromNoise, i -> 2 * Rows.dot(noise[i], overlap[i], i) + noise[i][i] * overlap[i][i]);

        double[][] errors = new double[targets.length][count + 1];
        double[][] misses = {};
        double[][] aligned = {};
        for (int k = 0; k < errors.length; k++) {
            int own = k % CASES_AT_ONCE;
            if (own == 0) {
                misses = Rows.less(
                        Arrays.copyOfRange(targets, k, Math.min(k + CASES_AT_ONCE, targets.length)),
                        frame.targetMean());
                aligned = Products.transposeTimes(weightedColumns, Rows.transpose(misses), workers);
            }
            double[] z = whitened[k];
            double error = Rows.weightedSquares(frame.coordinateWeights(), misses[own]);
            errors[k][0] = error;
            for (int i = 0; i < count; i++) {
                error += fromNoise[i]
                        + z[i] * (2 * (Rows.dot(overlap[i], z, i) - aligned[i][own]) + overlap[i][i] * z[i]);
                errors[k][i + 1] = Math.max(0, error);
            }
        }
        return Rows.pickColumns(errors, prepared.bounds());
    }
}
