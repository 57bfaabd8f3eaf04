package sonde.engine.estimate;

import java.util.Arrays;
import sonde.api.Matrix;
import sonde.linalg.Rows;

/**
 * Some rows of a matrix less their own mean, and then rows of zeros up to a given number.
 *
 * @param sourceMean of all the rows
 * @param picked in rising order
 */
record CenteredRows(Matrix source, double[] sourceMean, int[] picked, int rows) implements Matrix {
    @Override
    public int columns() {
        return source.columns();
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        if (picked.length == source.rows()) {
            source.copyColumns(first, count, into);
            double[] mean = Arrays.copyOfRange(sourceMean, first, first + count);
            Arrays.stream(into).forEach(row -> Rows.addScaled(-1, mean, row));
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
