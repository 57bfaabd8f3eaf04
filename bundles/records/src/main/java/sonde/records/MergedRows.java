package sonde.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.study.table.Views;

/** Rows of one or more tables that make the rows of a record. A cell is the mean of the values that fall on it. */
record MergedRows(List<Part> parts, int rows, int columns) implements Matrix {
    private static final int VALUES_AT_ONCE = 1 << 20;

    /**
     * @param values with NaN in the gaps
     * @param rows for each of its rows, that of the record
     * @param columns for each column of the record, its own, or -1
     */
    record Part(Matrix values, int[] rows, int[] columns) {}

    /** Two values that differ, and fall on one cell. */
    record Clash(int row, int column, double first, double second) {}

    private interface Visitor {
        void visit(int row, int column, double value);
    }

    /** Shows each value of these columns, which it numbers from 0. */
    private void visit(int first, int count, Visitor visitor) {
        for (Part part : parts) {
            int[] own = IntStream.range(0, count)
                    .filter(j -> part.columns[first + j] >= 0)
                    .toArray();
            int width = Math.max(1, VALUES_AT_ONCE / part.rows.length);
            for (int from = 0; from < own.length; from += width) {
                Monitor.checkCancelled();
                int[] some = Arrays.copyOfRange(own, from, Math.min(own.length, from + width));
                int[] picked =
                        Arrays.stream(some).map(j -> part.columns[first + j]).toArray();
                double[][] block = new double[part.rows.length][some.length];
                Views.columns(part.values, picked).copyColumns(0, some.length, block);
                for (int i = 0; i < block.length; i++) {
                    for (int k = 0; k < some.length; k++) {
                        if (!Double.isNaN(block[i][k])) {
                            visitor.visit(part.rows[i], some[k], block[i][k]);
                        }
                    }
                }
            }
        }
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        int[][] counts = new int[rows][count];
        IntStream.range(0, rows).forEach(i -> Arrays.fill(into[i], 0, count, Double.NaN));
        visit(
                first,
                count,
                (i, j, value) ->
                        into[i][j] = ++counts[i][j] == 1 ? value : into[i][j] + (value - into[i][j]) / counts[i][j]);
    }

    /** Values that agree as far as single precision tells are one reading, as where files overlap. */
    Optional<Clash> clash() {
        Clash[] found = new Clash[1];
        int width = Math.max(1, VALUES_AT_ONCE / rows);
        for (int first = 0; first < columns && found[0] == null; first += width) {
            int offset = first;
            double[][] seen = new double[rows][Math.min(width, columns - first)];
            Arrays.stream(seen).forEach(row -> Arrays.fill(row, Double.NaN));
            visit(first, seen[0].length, (i, j, value) -> {
                if (found[0] == null && !Double.isNaN(seen[i][j]) && (float) seen[i][j] != (float) value) {
                    found[0] = new Clash(i, offset + j, seen[i][j], value);
                }
                seen[i][j] = value;
            });
        }
        return Optional.ofNullable(found[0]);
    }
}
