package sonde.engine.estimate;

import sonde.api.Matrix;
import sonde.linalg.Rows;

/**
 * Some rows of a matrix less their own mean, and then rows of zeros up to a given number.
 *
 * @param picked in rising order
 */
record CenteredRows(Matrix source, int[] picked, int rows) implements Matrix {
    @Override
    public int columns() {
        return source.columns();
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        if (picked.length == source.rows() && into[0].length == count) {
            source.copyColumns(first, count, into);
            Rows.center(into);
            return;
        }
        double[][] all = new double[source.rows()][count];
        source.copyColumns(first, count, all);
        double[][] some = Rows.pick(all, picked);
        Rows.center(some);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(i < some.length ? some[i] : new double[count], 0, into[i], 0, count);
        }
    }
}
