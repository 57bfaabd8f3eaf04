package sonde.study.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.model.Observation;
import sonde.arrays.ByteSource;
import sonde.arrays.Scratch;
import sonde.machine.Memory;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.TextFiles;

/**
 * Stacks the tables of files with one realization each. The columns are all that any file has. Each row is set aside as
 * it is read, so the whole may be larger than memory.
 */
final class RunStack {
    private final Path source;
    private final int expectedRows;
    private final List<Observation> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final BitSet filled = new BitSet();
    private final List<Stored> rows = new ArrayList<>();
    private @Nullable Scratch scratch;
    private @Nullable Path first;
    private int width;
    private boolean geographic;

    /** @param width the columns that were known when the row was read */
    private record Stored(long start, int width) {}

    RunStack(Path source, int expectedRows) {
        this.source = source;
        this.expectedRows = expectedRows;
    }

    /** Adds a realization without any value. */
    void addFailed() {
        rows.add(new Stored(0, 0));
    }

    void add(Path file, LocatedTable table, String prefix) {
        NumericTable numbers = table.numbers();
        Memory.require(file, 200.0 * numbers.values().rows() * numbers.values().columns());
        double[] cells = Arrays.stream(numbers.values().toArray())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<Observation> own = describe(table, prefix);
        if (first == null) {
            first = file;
            width = own.isEmpty() ? cells.length : 0;
        } else if (own.isEmpty() ? !columns.isEmpty() || cells.length != width : columns.isEmpty()) {
            throw new InputException(file + " does not hold what " + first + " does: it has "
                    + Phrases.count(cells.length, "value") + " for " + width
                    + ", and not both have names to match them by."
                    + " If its run failed, remove it.");
        }
        geographic |= table.geographic();
        store(own.isEmpty() ? cells : place(file, own, cells));
    }

    /** A table of several rows has a sensor in each column and a time in each row, unless it is a list. */
    private static List<Observation> describe(LocatedTable table, String prefix) {
        NumericTable numbers = table.numbers();
        int height = numbers.values().rows();
        int across = numbers.values().columns();
        if (height == 1 && !(across == 1 && !numbers.rowNames().isEmpty())) {
            return table.columns().isEmpty() ? named(numbers.columnNames()) : table.columns();
        }
        if (across == 1) {
            return named(numbers.rowNames());
        }
        return Lists.of(height * across, cell -> {
            int j = cell % across;
            String sensor = numbers.columnNames().isEmpty()
                    ? prefix + j
                    : numbers.columnNames().get(j);
            String time = numbers.rowNames().isEmpty()
                    ? Integer.toString(cell / across)
                    : numbers.rowNames().get(cell / across);
            return new Observation(KeyNames.reading(sensor, time), sensor, OptionalDouble.empty(), null);
        });
    }

    private static List<Observation> named(List<String> names) {
        return Lists.of(names.size(), i -> Observation.named(names.get(i)));
    }

    /** The cells in the order of the stack's columns. */
    private double[] place(Path file, List<Observation> own, double[] cells) {
        int[] targets = new int[cells.length];
        BitSet taken = new BitSet();
        for (int j = 0; j < cells.length; j++) {
            Observation column = own.get(j);
            targets[j] = positions.computeIfAbsent(Names.key(column.name()), key -> columns.size());
            if (targets[j] == columns.size()) {
                columns.add(column);
            } else if (taken.get(targets[j])) {
                throw new InputException(
                        file + " has two values called " + Names.quoted(column.name()) + ". Remove one.");
            }
            taken.set(targets[j]);
        }
        Memory.require(source, 300.0 * columns.size());
        width = columns.size();
        double[] row = new double[width];
        Arrays.fill(row, Double.NaN);
        for (int j = 0; j < cells.length; j++) {
            row[targets[j]] = cells[j];
        }
        return row;
    }

    private void store(double[] row) {
        if (scratch == null) {
            scratch = new Scratch(source, (long) Double.BYTES * row.length * expectedRows);
        }
        IntStream.range(0, row.length).filter(j -> !Double.isNaN(row[j])).forEach(filled::set);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length);
        bytes.asDoubleBuffer().put(row);
        rows.add(new Stored(scratch.append(bytes.array(), bytes.capacity()), row.length));
    }

    /** The whole, less the named columns that no file has a value for. */
    LocatedTable table(List<String> rowNames, Monitor monitor) {
        if (scratch == null || filled.isEmpty()) {
            throw new InputException("The files of " + source + " hold no numbers. Check that the runs have ended.");
        }
        Matrix all = new Stacked(source, scratch, List.copyOf(rows), width);
        if (columns.isEmpty()) {
            return LocatedTable.of(new NumericTable(rowNames, List.of(), all));
        }
        int[] kept = Lists.positions(filled);
        if (kept.length < width) {
            monitor.note(Phrases.count(width - kept.length, "cell") + " of " + source
                    + " without a value in any file: left out as masked.");
        }
        List<Observation> described = Lists.pick(columns, kept);
        List<String> names = Lists.of(kept.length, j -> described.get(j).name());
        return new LocatedTable(new NumericTable(rowNames, names, Views.columns(all, kept)), described, geographic);
    }

    private record Stacked(Path source, Scratch scratch, List<Stored> stored, int columns) implements Matrix {
        @Override
        public int rows() {
            return stored.size();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count);
            try (ByteSource.Handle handle = scratch.open()) {
                for (int i = 0; i < stored.size(); i++) {
                    int held = Math.max(0, Math.min(count, stored.get(i).width() - first));
                    if (held > 0) {
                        handle.read(
                                stored.get(i).start() + (long) Double.BYTES * first,
                                bytes.clear().limit(Double.BYTES * held));
                        bytes.flip().asDoubleBuffer().get(into[i], 0, held);
                    }
                    Arrays.fill(into[i], held, count, Double.NaN);
                }
            } catch (IOException e) {
                throw TextFiles.unreadable(source, e);
            }
        }
    }
}
