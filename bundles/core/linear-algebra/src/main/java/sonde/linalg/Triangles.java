package sonde.linalg;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import sonde.api.Monitor;
import sonde.machine.Workers;

/** Cholesky factors of matrices that may be singular to rounding, which ojAlgo refuses, and solves with them. */
public final class Triangles {
    /** Relative to a variance, what is left of it below this share is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** Up to this many rows are taken one by one. More are halved, which leaves most of the work to {@link Products}. */
    private static final int FEW_ROWS = 40;

    /** With fewer columns than this, a solve is no faster for being made of products. */
    private static final int FEW_COLUMNS = 8;

    /** Transposing this many rows at a time fills whole cache lines. */
    private static final int STRIP = 8;

    private static final Workers THIS_THREAD = new Workers(1);

    /** Subtracts from the rows {@code middle} to {@code to} what the rows {@code from} to {@code middle} give them. */
    private interface Update {
        void apply(int from, int middle, int to);
    }

    /** Finishes a row, which the rows before {@code from} have updated already. */
    private interface Finish {
        void apply(int from, int row);
    }

    private Triangles() {}

    /** Each row meets the earlier ones in their order however the halves fall, so the halving changes no bit. */
    private static void byHalves(int from, int to, Update update, Finish finish) {
        if (to - from <= FEW_ROWS) {
            for (int row = from; row < to; row++) {
                finish.apply(from, row);
            }
        } else {
            Monitor.checkCancelled();
            int middle = from + Math.max(1, (to - from) / (2 * FEW_ROWS)) * FEW_ROWS;
            byHalves(from, middle, update, finish);
            update.apply(from, middle, to);
            byHalves(middle, to, update, finish);
        }
    }

    /**
     * The lower factor of a matrix that is positive definite but for rounding; row i has i + 1 entries. A pivot that
     * rounding has eaten is raised, which treats that variable as a little noisier than it is. Only the matrix's lower
     * triangle is read.
     */
    public static double[][] factor(double[][] matrix) {
        return factor(matrix, THIS_THREAD);
    }

    /** The same on several threads. */
    public static double[][] factor(double[][] matrix, Workers workers) {
        int size = matrix.length;
        double[][] lower = new double[size][];
        if (size <= 2 * FEW_ROWS) {
            Arrays.setAll(lower, i -> nextRow(lower, i, matrix[i]));
            return lower;
        }
        double[][] upper = upperFactor(matrix, workers);
        Arrays.setAll(lower, i -> new double[i + 1]);
        for (int top = 0; top < size; top += STRIP) {
            for (int i = top; i < size; i++) {
                for (int j = top; j < Math.min(top + STRIP, i + 1); j++) {
                    lower[i][j] = upper[j][i];
                }
            }
        }
        return lower;
    }

    /** An unfinished row is held negated, since products can only be added. Below the diagonal lies rubbish. */
    private static double[][] upperFactor(double[][] matrix, Workers workers) {
        int size = matrix.length;
        Products.expect(Math.pow(size, 3) / 6);
        double[][] upper = new double[size][size];
        for (int top = 0; top < size; top += STRIP) {
            for (int j = top; j < size; j++) {
                for (int i = top; i < Math.min(top + STRIP, j + 1); i++) {
                    upper[i][j] = -matrix[j][i];
                }
            }
        }
        Update update = (from, middle, to) -> {
            double[][] done = Arrays.copyOfRange(upper, from, middle);
            Products.add(done, done, upper, new Tile(middle, to, middle, size, Tile.Part.UPPER), workers);
        };
        byHalves(0, size, update, (from, i) -> {
            double[] row = upper[i];
            PlainKernel.add(upper, upper, from, i, upper, new Tile(i, i + 1, i, size, Tile.Part.WHOLE));
            double pivot = pivot(-row[i], matrix[i][i]);
            for (int j = i + 1; j < size; j++) {
                row[j] /= -pivot;
            }
            row[i] = pivot;
        });
        return upper;
    }

    private static double pivot(double left, double variance) {
        return Math.sqrt(Math.max(left, Math.max(ROUNDING * variance, Double.MIN_NORMAL)));
    }

    /** Row i of a {@link #factor}, from its earlier rows and the first i + 1 entries of the matrix's row i. */
    public static double[] nextRow(double[][] lower, int i, double[] entries) {
        double[] row = new double[i + 1];
        for (int j = 0; j < i; j++) {
            row[j] = (entries[j] - Rows.dot(row, lower[j], j)) / lower[j][j];
        }
        row[i] = pivot(entries[i] - Rows.dot(row, row, i), entries[i]);
        return row;
    }

    /** Replaces the rows with {@code inverse(lower) * rows}. */
    public static void solve(double[][] lower, double[][] rows) {
        solve(lower, rows, THIS_THREAD);
    }

    /** The same on several threads. */
    public static void solve(double[][] lower, double[][] rows, Workers workers) {
        if (lower.length <= FEW_ROWS || rows[0].length < FEW_COLUMNS) {
            for (int i = 0; i < lower.length; i++) {
                solveRow(lower[i], i, rows);
            }
        } else {
            substitute(lower, rows, count -> rows[0].length, workers);
        }
    }

    /** One step of {@link #solve}, where the earlier rows are done. */
    public static void solveRow(double[] lowerRow, int i, double[][] rows) {
        PlainKernel.subtractRows(lowerRow, rows, 0, i, rows[i], rows[i].length);
        Rows.scale(1 / lowerRow[i], rows[i]);
    }

    /** The inverse of a lower factor, in full rows. */
    public static double[][] invert(double[][] lower) {
        return invert(lower, THIS_THREAD);
    }

    /** The same on several threads. */
    public static double[][] invert(double[][] lower, Workers workers) {
        double[][] inverse = Rows.identity(lower.length);
        substitute(lower, inverse, count -> count, workers);
        return inverse;
    }

    /** {@code width} says beyond which column the first so many rows hold only zeros. */
    private static void substitute(double[][] lower, double[][] rows, IntUnaryOperator width, Workers workers) {
        Products.expect((double) lower.length * lower.length * width.applyAsInt(lower.length / 2) / 2);
        Update update = (from, middle, to) -> {
            double[][] factors = new double[middle - from][to - middle];
            for (int top = middle; top < to; top += STRIP) {
                for (int k = from; k < middle; k++) {
                    for (int i = top; i < Math.min(top + STRIP, to); i++) {
                        factors[k - from][i - middle] = -lower[i][k];
                    }
                }
            }
            Tile area = new Tile(0, to - middle, 0, width.applyAsInt(middle), Tile.Part.WHOLE);
            Products.add(
                    factors,
                    Arrays.copyOfRange(rows, from, middle),
                    Arrays.copyOfRange(rows, middle, to),
                    area,
                    workers);
        };
        byHalves(0, lower.length, update, (from, i) -> {
            PlainKernel.subtractRows(lower[i], rows, from, i, rows[i], width.applyAsInt(i));
            Rows.scale(1 / lower[i][i], rows[i]);
        });
    }

    /**
     * Rows R with {@code R' R = matrix}, for a positive semidefinite matrix: as many as its rank, and at least one.
     * This is Cholesky with diagonal pivoting, so the rows are triangular only after a permutation.
     */
    public static double[][] root(double[][] matrix) {
        int size = matrix.length;
        double[] left = new double[size];
        Arrays.setAll(left, i -> matrix[i][i]);
        double[][] rows = new double[size][];
        double[] factors = new double[size];
        int rank = 0;
        for (int pivot = nextPivot(matrix, left); pivot >= 0; pivot = nextPivot(matrix, left)) {
            Monitor.checkCancelled();
            double[] row = matrix[pivot].clone();
            for (int k = 0; k < rank; k++) {
                factors[k] = rows[k][pivot];
            }
            PlainKernel.subtractRows(factors, rows, 0, rank, row, size);
            Rows.scale(1 / Math.sqrt(left[pivot]), row);
            for (int j = 0; j < size; j++) {
                left[j] -= row[j] * row[j];
            }
            left[pivot] = 0;
            rows[rank++] = row;
        }
        return rank == 0 ? new double[1][size] : Arrays.copyOf(rows, rank);
    }

    private static int nextPivot(double[][] matrix, double[] left) {
        int pivot = -1;
        for (int j = 0; j < left.length; j++) {
            if (left[j] > ROUNDING * matrix[j][j] && (pivot < 0 || left[j] > left[pivot])) {
                pivot = j;
            }
        }
        return pivot;
    }
}
