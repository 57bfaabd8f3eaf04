package sonde.nonlinear;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;

/**
 * The runs that a score learns from, and the trials in which it is put to the test.
 *
 * @param rows of the ensemble
 * @param shares how much each counts; they add up to 1
 * @param trials places in {@code rows}, each about as often as its share asks, so that all trials count alike
 */
record Sample(int[] rows, double[] shares, int[] trials) {
    private static final int BLOCK_VALUES = 1 << 19;

    static Sample of(double[] weights, int mostRuns, int fewestTrials) {
        double[] counts = weights;
        if (weights.length > mostRuns) {
            counts = new double[weights.length];
            for (int row : drawn(weights, mostRuns)) {
                counts[row]++;
            }
        }
        double[] kept = counts;
        int[] rows = IntStream.range(0, kept.length).filter(i -> kept[i] > 0).toArray();
        double total = Arrays.stream(kept).sum();
        double[] shares = Arrays.stream(rows).mapToDouble(i -> kept[i] / total).toArray();
        int rounds = (fewestTrials + rows.length - 1) / rows.length;
        return new Sample(rows, shares, drawn(shares, rounds * rows.length));
    }

    /** One from each equal part of the total weight, and at random within it, since a table's rows may follow a cycle. */
    private static int[] drawn(double[] weights, int count) {
        SplittableRandom random = new SplittableRandom(0);
        double step = Arrays.stream(weights).sum() / count;
        int[] drawn = new int[count];
        int row = 0;
        double passed = weights[0];
        for (int i = 0; i < count; i++) {
            double place = (i + random.nextDouble()) * step;
            while (passed < place && row + 1 < weights.length) {
                passed += weights[++row];
            }
            drawn[i] = row;
        }
        return drawn;
    }

    /** Of two centered quantities, which have a value for each run. */
    double covariance(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * one[i] * other[i];
        }
        return sum;
    }

    double[] inTrials(double[] values) {
        double[] picked = new double[trials.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[trials[i]];
        }
        return picked;
    }

    double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * values[i];
        }
        return sum;
    }

    double[] centered(double[] values) {
        return shifted(values, -mean(values));
    }

    static double[] shifted(double[] values, double shift) {
        double[] shifted = new double[values.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = values[i] + shift;
        }
        return shifted;
    }

    /** Gives a column, with its mean in each gap. The matrix may lie in a file, so ask in rising order. */
    IntFunction<double[]> columns(Matrix matrix) {
        int width = Math.min(matrix.columns(), Math.max(1, BLOCK_VALUES / matrix.rows()));
        double[][] block = new double[matrix.rows()][width];
        int[] held = {-1};
        return column -> {
            if (column / width != held[0]) {
                Monitor.checkCancelled();
                held[0] = column / width;
                matrix.copyColumns(held[0] * width, Math.min(width, matrix.columns() - held[0] * width), block);
            }
            double[] values = new double[rows.length];
            double sum = 0;
            double measured = 0;
            for (int i = 0; i < values.length; i++) {
                values[i] = block[rows[i]][column % width];
                if (!Double.isNaN(values[i])) {
                    sum += shares[i] * values[i];
                    measured += shares[i];
                }
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = !Double.isNaN(values[i]) ? values[i] : measured > 0 ? sum / measured : 0;
            }
            return values;
        };
    }
}
