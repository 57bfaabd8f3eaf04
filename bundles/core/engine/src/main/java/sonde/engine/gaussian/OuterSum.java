package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Workers;

/** A symmetric matrix {@code sum of weight * row' * row}, which is never formed. Rows of it are kept once computed. */
final class OuterSum {
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 64;

    private final double[] weights;
    private final double[][] factor;
    private final Function<int[], double[][]> source;
    private final Workers workers;
    private final Map<Integer, double[]> cache = new ConcurrentHashMap<>();
    private final Lazy<double[]> diagonal = new Lazy<>(this::computeDiagonal);

    OuterSum(double[] weights, double[][] factor, Workers workers) {
        this.weights = weights;
        this.factor = factor;
        this.workers = workers;
        this.source = indices -> addRows(indices, new double[indices.length][size()]);
    }

    /** The same matrix, where {@code shortcut} has a cheaper way to its rows. */
    OuterSum(double[] weights, double[][] factor, Function<int[], double[][]> shortcut, Workers workers) {
        this.weights = weights;
        this.factor = factor;
        this.workers = workers;
        this.source = shortcut;
    }

    int size() {
        return factor[0].length;
    }

    /** Adds these rows of the matrix to {@code sum}, and returns it. */
    double[][] addRows(int[] indices, double[][] sum) {
        Products.addTransposeTimes(weighted(Rows.pickColumns(factor, indices)), factor, sum, workers);
        return sum;
    }

    /** Shared rows. */
    double[][] rows(int... indices) {
        double[][] rows = new double[indices.length][];
        Arrays.setAll(rows, i -> cache.get(indices[i]));
        if (Arrays.asList(rows).contains(null)) {
            rows = source.apply(indices);
            if ((long) Double.BYTES * size() * cache.size() > CACHE_BYTES) {
                cache.clear();
            }
            for (int i = 0; i < indices.length; i++) {
                cache.put(indices[i], rows[i]);
            }
        }
        return rows;
    }

    /** The entries where these indices meet, at a cost that does not grow with the matrix. */
    double[][] block(int[] indices) {
        double[][] columns = Rows.pickColumns(factor, indices);
        double[][] block = Products.transposeTimes(weighted(Rows.copy(columns)), columns, workers);
        Rows.mirrorUpper(block);
        return block;
    }

    double[] diagonal() {
        return diagonal.get();
    }

    private double[] computeDiagonal() {
        double[] sums = new double[size()];
        for (int k = 0; k < factor.length; k++) {
            Rows.addSquares(weights[k], factor[k], sums);
        }
        Arrays.setAll(sums, j -> Math.max(0, sums[j]));
        return sums;
    }

    private double[][] weighted(double[][] columns) {
        for (int k = 0; k < columns.length; k++) {
            Rows.scale(weights[k], columns[k]);
        }
        return columns;
    }
}
