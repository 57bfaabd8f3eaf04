package sonde.text.table;

import java.util.Arrays;
import sonde.api.Matrix;

/**
 * A matrix that is NaN but for some cells of each column. Loggers whose clocks differ share no row, and a dense table of
 * them would grow with the square of their number.
 *
 * @param filled for each column, the rows that have a value
 */
record SparseColumns(int rows, int[][] filled, double[][] values) implements Matrix {
    @Override
    public int columns() {
        return filled.length;
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(into[i], 0, count, Double.NaN);
        }
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < filled[first + j].length; k++) {
                into[filled[first + j][k]][j] = values[first + j][k];
            }
        }
    }
}
