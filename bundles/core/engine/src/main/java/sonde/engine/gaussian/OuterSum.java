package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** A symmetric matrix {@code sum of weight * row' * row}, which is seldom formed. Rows of it are kept once computed. */
final class OuterSum {
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 64;

    /** Forming a larger matrix takes longer than the few hundred rows that searches ask for. */
    private static final int LARGEST_FORMED = 4000;

    private final double[] weights;
    private final double[][] factor;
    private final Function<int[], double[][]> source;
    private final Workers workers;
    private final @Nullable Lazy<double[][]> formed;
    private final Map<Integer, double[]> cache = new ConcurrentHashMap<>();
    private final Lazy<double[]> diagonal = new Lazy<>(this::computeDiagonal);

    OuterSum(double[] weights, double[][] factor, Workers workers) {
        this.weights = weights;
        this.factor = factor;
        this.workers = workers;
        this.source = indices -> addRows(indices, new double[indices.length][size()]);
        this.formed = null;
    }

    /** The same matrix, where {@code shortcut} has a cheaper way to its rows. */
    OuterSum(double[] weights, double[][] factor, Function<int[], double[][]> shortcut, Workers workers) {
        this.weights = weights;
        this.factor = factor;
        this.workers = workers;
        this.source = shortcut;
        this.formed = null;
    }

    private OuterSum(OuterSum same, Lazy<double[][]> formed) {
        this.weights = same.weights;
        this.factor = same.factor;
        this.workers = same.workers;
        this.source = indices -> Rows.pick(formed.get(), indices);
        this.formed = formed;
    }

    /** The same matrix, formed when first needed if it is far smaller than its factor. One row takes a pass over that. */
    OuterSum formedIfSmall() {
        if (size() > Math.min(LARGEST_FORMED, factor.length / 2)
                || Arrays.stream(weights).anyMatch(weight -> weight != weights[0])) {
            return this;
        }
        return new OuterSum(this, new Lazy<>(() -> {
            double[][] gram = Products.gram(factor, workers);
            Arrays.stream(gram).forEach(row -> Rows.scale(weights[0], row));
            return gram;
        }));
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
        int[] missing =
                IntStream.range(0, rows.length).filter(i -> rows[i] == null).toArray();
        if (missing.length > 0) {
            double[][] made =
                    source.apply(Arrays.stream(missing).map(i -> indices[i]).toArray());
            if ((long) Double.BYTES * size() * cache.size() > CACHE_BYTES) {
                cache.clear();
            }
            for (int k = 0; k < missing.length; k++) {
                rows[missing[k]] = made[k];
                cache.put(indices[missing[k]], made[k]);
            }
        }
        return rows;
    }

    /** The entries where these indices meet, in new rows, at a cost that does not grow with the matrix. */
    double[][] block(int[] indices) {
        if (formed != null) {
            return Rows.pickColumns(Rows.pick(formed.get(), indices), indices);
        }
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
