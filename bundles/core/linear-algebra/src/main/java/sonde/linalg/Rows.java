package sonde.linalg;

import java.util.Arrays;

/** Small operations on vectors, and on matrices held as arrays of rows. */
public final class Rows {
    private static final int STRIP = 8;

    private Rows() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The dot product of the first {@code length} entries. */
    public static double dot(double[] a, double[] b, int length) {
        // Four sums, because a single one would wait on itself at every step.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 4 <= length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds {@code factor * row} to {@code sum}, over the length of {@code row}. */
    public static void addScaled(double factor, double[] row, double[] sum) {
        PlainKernel.addOne(factor, row, sum, 0, row.length);
    }

    /** Adds the products of corresponding entries to {@code sum}. */
    public static void addProducts(double[] a, double[] b, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] = Math.fma(a[j], b[j], sum[j]);
        }
    }

    /** Adds {@code factor} times the square of each entry to {@code sum}. */
    public static void addSquares(double factor, double[] row, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] = Math.fma(factor * row[j], row[j], sum[j]);
        }
    }

    public static double weightedSquares(double[] weights, double[] row) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * row[j] * row[j];
        }
        return sum;
    }

    public static double[] filled(int length, double value) {
        double[] row = new double[length];
        Arrays.fill(row, value);
        return row;
    }

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(-1, b, difference);
        return difference;
    }

    /** Each row less the vector, in new rows. */
    public static double[][] less(double[][] rows, double[] vector) {
        return Arrays.stream(rows).map(row -> difference(row, vector)).toArray(double[][]::new);
    }

    /** The sum, in new rows. */
    public static double[][] sum(double[][] a, double[][] b) {
        double[][] sum = copy(a);
        for (int i = 0; i < sum.length; i++) {
            addScaled(1, b[i], sum[i]);
        }
        return sum;
    }

    /** The product, in new rows. */
    public static double[][] scaled(double factor, double[][] rows) {
        double[][] product = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            product[i] = rows[i].clone();
            scale(factor, product[i]);
        }
        return product;
    }

    /** Takes the mean out of at least one row, and returns it. A constant column becomes exactly zero. */
    public static double[] center(double[][] rows) {
        double[] mean = columnMeans(rows);
        for (double[] row : rows) {
            addScaled(-1, mean, row);
        }
        return mean;
    }

    /** Sums the differences from the first row, so that a large offset costs no digits. */
    public static double[] columnMeans(double[][] rows) {
        double[] first = rows[0];
        double[] mean = new double[first.length];
        for (double[] row : rows) {
            addDifference(row, first, mean);
        }
        scale(1.0 / rows.length, mean);
        addScaled(1, first, mean);
        return mean;
    }

    /** The same with a weight for each row. */
    public static double[] columnMeans(double[][] rows, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] mean = rows[0].clone();
        for (int i = 0; i < rows.length; i++) {
            addScaled(weights[i] / total, difference(rows[i], rows[0]), mean);
        }
        return mean;
    }

    private static void addDifference(double[] a, double[] b, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += a[j] - b[j];
        }
    }

    public static void scale(double factor, double[] row) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    /** Multiplies each entry of the row by its own factor. */
    public static void scale(double[] factors, double[] row) {
        for (int j = 0; j < factors.length; j++) {
            row[j] *= factors[j];
        }
    }

    public static double[] columnSums(double[][] rows, int columns) {
        double[] sums = new double[columns];
        for (double[] row : rows) {
            PlainKernel.addOne(1, row, sums, 0, columns);
        }
        return sums;
    }

    public static double[] columnSquares(double[][] rows, int columns) {
        double[] sums = new double[columns];
        for (double[] row : rows) {
            addProducts(row, row, sums);
        }
        return sums;
    }

    /** The given entries, in a new array. */
    public static double[] pick(double[] row, int[] indices) {
        double[] picked = new double[indices.length];
        for (int j = 0; j < indices.length; j++) {
            picked[j] = row[indices[j]];
        }
        return picked;
    }

    /** The given rows, shared and not copied. */
    public static double[][] pick(double[][] rows, int[] indices) {
        double[][] picked = new double[indices.length][];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = rows[indices[i]];
        }
        return picked;
    }

    /** The given columns, in new rows. */
    public static double[][] pickColumns(double[][] rows, int[] indices) {
        double[][] picked = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = pick(rows[i], indices);
        }
        return picked;
    }

    /** The rows of both, shared and not copied. */
    public static double[][] stack(double[][] upper, double[][] lower) {
        double[][] both = Arrays.copyOf(upper, upper.length + lower.length);
        System.arraycopy(lower, 0, both, upper.length, lower.length);
        return both;
    }

    public static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        Arrays.setAll(copy, i -> rows[i].clone());
        return copy;
    }

    public static double[][] transpose(double[][] rows) {
        double[][] flipped = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
        transpose(rows, flipped);
        return flipped;
    }

    /** Transposes as many columns as {@code into} has rows. */
    public static void transpose(double[][] rows, double[][] into) {
        for (int top = 0; top < rows.length; top += STRIP) {
            transposeStrip(rows, top, Math.min(top + STRIP, rows.length), into);
        }
    }

    /** A strip fills whole cache lines of the result while reading few streams. */
    private static void transposeStrip(double[][] rows, int top, int bottom, double[][] into) {
        for (int j = 0; j < into.length; j++) {
            double[] column = into[j];
            for (int i = top; i < bottom; i++) {
                column[i] = rows[i][j];
            }
        }
    }

    /** Makes a square matrix symmetric by copying its upper triangle. */
    public static void mirrorUpper(double[][] square) {
        for (int i = 1; i < square.length; i++) {
            for (int j = 0; j < i; j++) {
                square[i][j] = square[j][i];
            }
        }
    }
}
