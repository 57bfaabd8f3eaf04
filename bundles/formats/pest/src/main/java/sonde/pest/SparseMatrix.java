package sonde.pest;

import java.nio.file.Path;
import java.util.Arrays;
import sonde.api.Matrix;
import sonde.text.Memory;

/**
 * Compressed columns. A Jacobian's rows of prior information are as many as its parameters, and nearly all zero.
 *
 * @param starts where each column's entries start, and where the last column's end
 */
record SparseMatrix(Path file, int rows, int[] starts, int[] rowOf, double[] values) implements Matrix {
    @Override
    public int columns() {
        return starts.length - 1;
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(into[i], 0, count, 0);
        }
        for (int j = 0; j < count; j++) {
            for (int k = starts[first + j]; k < starts[first + j + 1]; k++) {
                into[rowOf[k]][j] = values[k];
            }
        }
    }

    @Override
    public double[][] toArray() {
        Memory.requireMatrix(file, rows, columns());
        return Matrix.super.toArray();
    }
}
