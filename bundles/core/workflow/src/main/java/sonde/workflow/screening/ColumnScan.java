package sonde.workflow.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.machine.Workers;
import sonde.study.table.FillValues;
import sonde.study.table.Lists;
import sonde.study.table.MissingValues;
import sonde.study.table.NamedTable;
import sonde.study.table.Transform;
import sonde.study.table.Views;

/** One parallel pass over some columns of a table, which finds their spread and all that is wrong with them. */
public final class ColumnScan {

    private static final int CACHED_CELLS = 1 << 17;
    private static final int MOST_CELLS = 1 << 22;
    private static final int NARROWEST_BLOCK = 16;

    /** A file of rows takes a call to the system for each row of a block, which costs as much as 500 values do. */
    private static final int EFFICIENT_WIDTH = 2048;

    /** All blocks together take at most this share of the heap. */
    private static final double HEAP_SHARE = 0.125;

    /**
     * What to look at.
     *
     * @param transforms one for each column of the table
     * @param floors for each column of the table, a distance too small to make a value stand out; may be NaN or empty
     */
    public record Part(NamedTable table, int[] columns, List<Transform> transforms, double[] floors) {
        public Part of(NamedTable rows, BitSet droppedColumns) {
            return new Part(rows, Lists.without(columns, droppedColumns), transforms, floors);
        }
    }

    /** Whether to look for fill values. A table that has been rid of them must not lose others on a second look. */
    enum Fills {
        SOUGHT,
        GONE
    }

    /** A fill value that was found in a column. */
    record Fill(int column, double value) {}

    /** A cell of the table. */
    record Cell(int row, int column) {}

    private final Part part;
    private final MissingValues missing;
    private final boolean seeksFills;
    private final double[] variances;
    private final double[] means;
    private final @Nullable BitSet[] badRows;
    private final Map<BitSet, BitSet> patterns = new ConcurrentHashMap<>();
    private final Collection<Cell> outliers = new ConcurrentLinkedQueue<>();
    private final Collection<Cell> notPositive = new ConcurrentLinkedQueue<>();

    private final Collection<Fill> fills = new ConcurrentLinkedQueue<>();

    private ColumnScan(Part part, MissingValues missing, Fills search) {
        this.seeksFills = missing.detects() && search == Fills.SOUGHT;
        this.part = part;
        this.missing = missing;
        variances = new double[part.table().columns().size()];
        means = new double[variances.length];
        badRows = new BitSet[variances.length];
    }

    public static ColumnScan of(Part part, MissingValues missing, Fills search, Workers workers) {
        ColumnScan scan = new ColumnScan(part, missing, search);
        int rows = part.table().rows();
        int columns = part.columns().length;
        int width = blockWidth(rows, columns, workers.threads());
        Matrix values = Views.columns(part.table().values(), part.columns());
        AtomicInteger next = new AtomicInteger();
        workers.forEach(Math.min(workers.threads(), (columns + width - 1) / width), worker -> {
            double[][] block = new double[rows][width];
            for (int first = next.getAndAdd(width); first < columns; first = next.getAndAdd(width)) {
                Monitor.checkCancelled();
                int count = Math.min(width, columns - first);
                values.copyColumns(first, count, block);
                scan.read(block, Arrays.copyOfRange(part.columns(), first, first + count));
            }
        });
        return scan;
    }

    private static int blockWidth(int rows, int columns, int threads) {
        double room = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / Double.BYTES / threads;
        double affordable = Math.max(NARROWEST_BLOCK, Math.min(MOST_CELLS, room) / rows);
        double widest = Math.min(affordable, Math.max(EFFICIENT_WIDTH, CACHED_CELLS / rows));
        // Blocks of one size keep the threads equally busy.
        return columns == 0 ? 1 : (int) Math.ceil(columns / Math.ceil(columns / widest));
    }

    private void read(double[][] block, int[] columns) {
        int count = columns.length;
        for (int j = 0; j < count; j++) {
            if (needsPreparing(columns[j])) {
                prepare(block, j, columns[j]);
            }
        }
        // Distances from the first row keep the digits of a column with a large offset.
        double[] origin = block[0];
        double[] sums = new double[count];
        double[] squares = new double[count];
        double[] lows = Arrays.copyOf(origin, count);
        double[] highs = Arrays.copyOf(origin, count);
        for (double[] row : block) {
            accumulate(row, origin, sums, squares);
            widen(row, lows, highs);
        }
        for (int j = 0; j < count; j++) {
            int column = columns[j];
            boolean suspect = !(Math.max(-lows[j], highs[j]) < missing.limit())
                    || FillValues.isKnown(lows[j])
                    || FillValues.isKnown(highs[j]);
            if (suspect && !needsPreparing(column)) {
                prepare(block, j, column);
            }
            if (suspect && findBadRows(block, j, column)) {
                continue;
            }
            means[column] = origin[j] + sums[j] / block.length;
            variances[column] = Math.max(0, squares[j] - sums[j] * sums[j] / block.length) / (block.length - 1);
            int row = missing.detects() ? Outliers.find(block, j, lows[j], highs[j], floor(column)) : -1;
            if (row >= 0) {
                outliers.add(new Cell(row, column));
            }
        }
    }

    private boolean needsPreparing(int column) {
        return part.transforms().get(column) != Transform.NONE || missing.named().length > 0;
    }

    private double floor(int column) {
        return column < part.floors().length && part.floors()[column] > 0 ? part.floors()[column] : 0;
    }

    /** Without branches, so that it compiles to vector code. */
    private static void accumulate(double[] row, double[] origin, double[] sums, double[] squares) {
        for (int j = 0; j < sums.length; j++) {
            double distance = row[j] - origin[j];
            sums[j] += distance;
            squares[j] += distance * distance;
        }
    }

    /** Likewise. A NaN spreads to both ends. */
    private static void widen(double[] row, double[] lows, double[] highs) {
        for (int j = 0; j < lows.length; j++) {
            lows[j] = Math.min(lows[j], row[j]);
            highs[j] = Math.max(highs[j], row[j]);
        }
    }

    /** Turns bad values into NaN, and transforms the others. */
    private void prepare(double[][] block, int j, int column) {
        Transform transform = part.transforms().get(column);
        double[] values = new double[block.length];
        Arrays.setAll(values, i -> missing.includes(block[i][j]) ? Double.NaN : block[i][j]);
        for (double fill : seeksFills ? FillValues.find(values, transform, floor(column)) : new double[0]) {
            fills.add(new Fill(column, fill));
            Arrays.setAll(values, i -> values[i] == fill ? Double.NaN : values[i]);
        }
        boolean reported = false;
        for (int i = 0; i < block.length; i++) {
            if (!(values[i] <= 0) || transform == Transform.NONE) {
                block[i][j] = transform.apply(values[i]);
            } else if (!reported) {
                reported = notPositive.add(new Cell(i, column));
            }
        }
    }

    private boolean findBadRows(double[][] block, int j, int column) {
        BitSet bad = new BitSet();
        for (int i = 0; i < block.length; i++) {
            if (Double.isNaN(block[i][j])) {
                bad.set(i);
            }
        }
        if (!bad.isEmpty()) {
            // One failed run spoils a million columns alike, and they share one set.
            badRows[column] = patterns.computeIfAbsent(bad, Function.identity());
        }
        return !bad.isEmpty();
    }

    public Part part() {
        return part;
    }

    /** For each column of the table, in its transformed units; 0 for one that was not scanned or has bad values. */
    public double[] variances() {
        return variances;
    }

    /** The root mean square of a column that has no bad values. */
    public double rootMeanSquare(int column) {
        return Math.sqrt(means[column] * means[column]
                + variances[column] * (1 - 1.0 / part.table().rows()));
    }

    List<Fill> fills() {
        return fills.stream().sorted(Comparator.comparingInt(Fill::column)).toList();
    }

    boolean hasBadValues() {
        return !patterns.isEmpty();
    }

    /** The rows in which a column is bad. The set is shared and must not be changed. */
    public Optional<BitSet> badRows(int column) {
        return Optional.ofNullable(badRows[column]);
    }

    /** The most extreme cell of each column in which a few lie far from all others. */
    List<Cell> outliers() {
        return sorted(outliers);
    }

    /** The first cell of each transformed column that has no logarithm. */
    List<Cell> notPositive() {
        return sorted(notPositive);
    }

    private static List<Cell> sorted(Collection<Cell> cells) {
        return cells.isEmpty()
                ? List.of()
                : cells.stream().sorted(Comparator.comparingInt(Cell::column)).toList();
    }

    /** The cell's value before any transform. */
    double value(Cell cell) {
        return Views.column(part.table().values(), cell.column())[cell.row()];
    }
}
