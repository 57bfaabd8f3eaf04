package sonde.priors;

import java.util.Locale;
import sonde.api.Monitor;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Heap;

/** A root held in full: the covariance is {@code rows' rows}. */
record DenseRoot(double[][] rows) implements Root {
    /** The matrix, its root, and room for the rest of the work. */
    private static final int COPIES = 3;

    /** A positive semidefinite matrix, entry by entry. */
    interface Entries {
        double at(int row, int column);
    }

    /** Factors the matrix, of which only the upper triangle is asked for. */
    static DenseRoot of(int size, Entries entries) {
        double[][] matrix = square(size);
        for (int i = 0; i < size; i++) {
            Monitor.checkCancelled();
            for (int j = i; j < size; j++) {
                matrix[i][j] = entries.at(i, j);
            }
        }
        Rows.mirrorUpper(matrix);
        return new DenseRoot(Triangles.root(matrix));
    }

    /** A square matrix of zeros, unless it would crowd the heap. */
    static double[][] square(int size) {
        requireRoom(size, "");
        return new double[size][size];
    }

    /**
     * Throws unless a root of this size fits.
     *
     * @param why a sentence on why a full matrix is needed, with a space after it; or empty
     */
    static void requireRoom(int size, String why) {
        double needed = (double) COPIES * Double.BYTES * size * size;
        Heap.require(
                why + String.format(Locale.ROOT, "The prior's full covariance of %,d values", size),
                needed,
                "split the prior into blocks, or use a field on a regular grid, which needs no such matrix");
    }

    @Override
    public int dimension() {
        return rows.length;
    }

    @Override
    public double[] apply(double[] standardNormals) {
        double[] values = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            Rows.addScaled(standardNormals[i], rows[i], values);
        }
        return values;
    }

    @Override
    public double[] variances() {
        return Rows.columnSquares(rows, rows[0].length);
    }
}
