package sonde.darcy;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the Cholesky factor of a sparse symmetric matrix has entries, by columns.
 *
 * @param start where each column begins in {@code rows}, and at last where they end
 * @param rows the rising rows of each column's entries, the diagonal first
 */
record FactorPattern(int[] start, int[] rows) {
    /**
     * A column has the rows of the matrix's own, and those of each earlier column whose first row below the diagonal it
     * is.
     *
     * @param neighbors for each unknown, the others that it is coupled to
     */
    static FactorPattern of(int[][] neighbors) {
        int size = neighbors.length;
        int[][] columns = new int[size][];
        Arrays.setAll(columns, j -> below(j, neighbors[j]));
        int[] start = new int[size + 1];
        IntStream.Builder rows = IntStream.builder();
        for (int j = 0; j < size; j++) {
            int[] column = columns[j];
            if (column.length > 0) {
                int parent = column[0];
                columns[parent] = below(parent, concatenate(columns[parent], column));
            }
            start[j + 1] = start[j] + 1 + column.length;
            rows.add(j);
            Arrays.stream(column).forEach(rows);
        }
        return new FactorPattern(start, rows.build().toArray());
    }

    private static int[] concatenate(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The distinct rows below the diagonal, rising. */
    private static int[] below(int diagonal, int[] rows) {
        int[] sorted = rows.clone();
        Arrays.sort(sorted);
        int count = 0;
        int last = diagonal;
        for (int row : sorted) {
            if (row > last) {
                sorted[count++] = row;
                last = row;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    int size() {
        return start.length - 1;
    }

    /** The index of the entry that couples two unknowns. */
    int entry(int one, int other) {
        int column = Math.min(one, other);
        return Arrays.binarySearch(rows, start[column], start[column + 1], Math.max(one, other));
    }

    /** Whether the next column has the rows that this one has below its diagonal, and no others. */
    boolean sharesRowsWithNext(int column) {
        int below = start[column + 1] - start[column] - 1;
        return below > 0 && rows[start[column] + 1] == column + 1 && start[column + 2] - start[column + 1] == below;
    }
}
