package sonde.api.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Heap;
import sonde.machine.Workers;

/**
 * Products and factors of matrices that are arrays of rows. Each works on the calling thread, gives new rows unless it says
 * otherwise, and is the same to the bit on every call.
 *
 * @since 1.2
 */
public final class Dense {
    private Dense() {}

    /** {@code a b}. */
    public static double[][] times(double[][] a, double[][] b) {
        return Products.times(a, b, new Workers(1));
    }

    /** {@code a' b}. */
    public static double[][] transposeTimes(double[][] a, double[][] b) {
        return Products.transposeTimes(a, b, new Workers(1));
    }

    /** {@code a' a}, in half the time of the product. */
    public static double[][] gram(double[][] a) {
        return Products.gram(a, new Workers(1));
    }

    public static double[][] transpose(double[][] a) {
        return Rows.transpose(a);
    }

    /** {@code a + factor b}. Where {@code b} is a single row, it is added to each of those of {@code a}. */
    public static double[][] plus(double[][] a, double factor, double[]... b) {
        double[][] sum = Rows.copy(a);
        for (int i = 0; i < sum.length; i++) {
            Rows.addScaled(factor, b[b.length == 1 ? 0 : i], sum[i]);
        }
        return sum;
    }

    /** The mean of the rows, with a weight for each. */
    public static double[] mean(double[][] a, double[] weights) {
        return Rows.columnMeans(a, weights);
    }

    /** The sum of each column's squares. There must be a row. */
    public static double[] columnSquares(double[][] a) {
        return Rows.columnSquares(a, a[0].length);
    }

    /** The lower Cholesky factor of a positive definite matrix, in the form that {@link #solve} takes. */
    public static double[][] factor(double[][] a) {
        return Triangles.factor(a);
    }

    /** Replaces {@code b} by the solution x of {@code factor x = b}. */
    public static void solve(double[][] factor, double[][] b) {
        Triangles.solve(factor, b);
    }

    /** Replaces {@code b} by the solution x of {@code factor' x = b}. */
    public static void solveTransposed(double[][] factor, double[][] b) {
        // With rows and columns in reverse order, the transpose is lower triangular again.
        int last = factor.length - 1;
        double[][] reversed = new double[factor.length][];
        Arrays.setAll(reversed, i -> new double[i + 1]);
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= i; j++) {
                reversed[last - j][last - i] = factor[i][j];
            }
        }
        Triangles.solve(
                reversed,
                Rows.pick(b, IntStream.rangeClosed(0, last).map(i -> last - i).toArray()));
    }

    /**
     * Throws an {@link sonde.api.InputException} unless so many numbers fit in memory.
     *
     * @param subject what needs them, in the singular
     * @param otherWay what would help beside more memory, such as {@code ask for fewer}
     */
    public static void requireRoom(String subject, double numbers, String otherWay) {
        Heap.require(subject, numbers * Double.BYTES, otherWay);
    }
}
