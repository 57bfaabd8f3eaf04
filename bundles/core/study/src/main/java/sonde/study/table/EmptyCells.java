package sonde.study.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.text.Names;
import sonde.text.Phrases;

/** Empty cells that mean that a sensor never detects an event, and so are no fault of the run. */
public final class EmptyCells {
    private static final int BLOCK_CELLS = 1 << 19;

    private EmptyCells() {}

    /** The table as a search for bad values is to see it. */
    public static NamedTable asZeros(NamedTable table) {
        return table.withValues(Views.mapped(table.values(), (row, column, value) -> Double.isNaN(value) ? 0 : value));
    }

    /** Says how those in these columns are taken, if there are any. */
    public static void report(NamedTable table, int[] columns, Monitor monitor) {
        Matrix values = Views.columns(table.values(), columns);
        int width = Math.min(columns.length, Math.max(1, BLOCK_CELLS / table.rows()));
        double[][] block = new double[table.rows()][width];
        int[] empty = new int[table.rows()];
        for (int first = 0; first < columns.length; first += width) {
            Monitor.checkCancelled();
            int count = Math.min(width, columns.length - first);
            values.copyColumns(first, count, block);
            for (int i = 0; i < empty.length; i++) {
                for (int j = 0; j < count; j++) {
                    empty[i] += Double.isNaN(block[i][j]) ? 1 : 0;
                }
            }
        }
        if (Arrays.stream(empty).allMatch(count -> count == 0)) {
            return;
        }
        monitor.note(
                "In " + table.source() + ", an empty cell is taken to mean that the sensor never detects that event.");
        List<String> unseen = Lists.pick(
                table.rowLabels(),
                IntStream.range(0, empty.length)
                        .filter(i -> empty[i] == columns.length)
                        .toArray());
        if (!unseen.isEmpty()) {
            monitor.warn("Every reading is empty in " + Phrases.count(unseen.size(), "run") + " of " + table.source()
                    + ": " + Names.some(unseen)
                    + ". Such a run counts as an event that no sensor detects. If it failed instead, remove it.");
        }
    }
}
