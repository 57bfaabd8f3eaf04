package sonde.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A read-only matrix that need not be in memory: it may live in a file, or be computed as it is read. Readers take it
 * a block of columns at a time, from any thread.
 */
@ConsumerType
public interface Matrix {
    int rows();

    int columns();

    /** Copies {@code count} columns, from {@code first} on, to the start of each row of {@code into}. */
    void copyColumns(int first, int count, double[][] into);

    /** A copy of the whole, a row an array. */
    default double[][] toArray() {
        double[][] all = new double[rows()][columns()];
        copyColumns(0, columns(), all);
        return all;
    }

    /** A view of the given rows, which must be equally long and must not change afterwards. */
    static Matrix of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (double[] row : rows) {
            if (row.length != columns) {
                throw new IllegalArgumentException("Rows of " + columns + " and of " + row.length + " values");
            }
        }
        return new Matrix() {
            @Override
            public int rows() {
                return rows.length;
            }

            @Override
            public int columns() {
                return columns;
            }

            @Override
            public void copyColumns(int first, int count, double[][] into) {
                for (int i = 0; i < rows.length; i++) {
                    System.arraycopy(rows[i], first, into[i], 0, count);
                }
            }
        };
    }
}
