package sonde.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sonde.engine.problem.Gaps;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.machine.Heap;
import sonde.machine.Memory;
import sonde.study.table.Lists;
import sonde.study.table.NamedTable;
import sonde.study.table.Transform;
import sonde.study.table.Views;
import sonde.text.Names;

/** The gaps of a record, and their values as each set of training rows fills them. */
public final class RecordGaps {
    private final NamedTable table;
    private final int[] stations;
    private final int[][] gapRows;
    private final long seed;

    private final Map<BitSet, double[][]> fills = new ConcurrentHashMap<>();
    private double @Nullable [][] measured;

    /**
     * Reads nothing yet.
     *
     * @param stations the columns that are used, rising
     * @param gapRows for each column of the table, the rows that it lacks, rising; none unless it is used
     */
    public RecordGaps(NamedTable table, int[] stations, int[][] gapRows, long seed) {
        this.table = table;
        this.stations = stations;
        this.gapRows = gapRows;
        this.seed = seed;
    }

    public long count() {
        return Arrays.stream(gapRows).mapToLong(rows -> rows.length).sum();
    }

    /** The stations, with NaN in their gaps. */
    private synchronized double[][] measured() {
        if (measured != null) {
            return measured;
        }
        Heap.require(
                "Filling the gaps of " + table.source(),
                5.0 * Double.BYTES * table.rows() * stations.length,
                Memory.ample((double) table.rows() * stations.length),
                "give fewer stations");
        double[][] values = Views.columns(table.values(), stations).toArray();
        for (int j = 0; j < stations.length; j++) {
            for (int row : gapRows[stations[j]]) {
                values[row][j] = Double.NaN;
            }
        }
        measured = values;
        return values;
    }

    /** For each column of the table, a value for each of its gaps, from these rows alone. */
    private double[][] fill(int[] rows) {
        BitSet key = new BitSet();
        Arrays.stream(rows).forEach(key::set);
        return fills.computeIfAbsent(key, any -> compute(rows, key));
    }

    private double[][] compute(int[] rows, BitSet wanted) {
        double[][] fill = new double[gapRows.length][];
        Arrays.setAll(fill, column -> new double[gapRows[column].length]);
        if (count() == 0) {
            return fill;
        }
        List<RandomStream> random = Arrays.stream(stations)
                .mapToObj(column -> RandomStream.of(
                        seed, "gaps of " + Names.key(table.columns().get(column)), rows[0]))
                .toList();
        double[][] values = GapFiller.fill(Rows.pick(measured(), rows), random);
        for (int j = 0; j < stations.length; j++) {
            int[] gaps = gapRows[stations[j]];
            // A station that these rows lack altogether is a constant to them. Only its level comes from the others.
            double level = values[j].length == rows.length ? meanOf(j) : Double.NaN;
            for (int gap = 0, next = 0; gap < gaps.length; gap++) {
                if (wanted.get(gaps[gap])) {
                    fill[stations[j]][gap] = Double.isNaN(level) ? values[j][next++] : level;
                }
            }
        }
        return fill;
    }

    private double meanOf(int station) {
        return Arrays.stream(measured())
                .mapToDouble(row -> row[station])
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow();
    }

    /** The table, with its gaps filled from all its rows. */
    public NamedTable filled() {
        double[][] fill = fill(Lists.range(table.rows()));
        return table.withValues(Views.patched(table.values(), gapRows, fill));
    }

    /**
     * The gaps as the engine sees them.
     *
     * @param targets their columns, as are {@code readings}
     * @param transforms one for each column of the table, which holds for targets only
     */
    public Gaps of(int[] targets, int[] readings, List<Transform> transforms) {
        return new Gaps(rowsOf(targets), rowsOf(readings), rows -> {
            double[][] fill = fill(rows);
            double[][] transformed = Rows.pick(fill, targets);
            for (int j = 0; j < targets.length; j++) {
                Transform transform = transforms.get(targets[j]);
                if (transform != Transform.NONE) {
                    transformed[j] =
                            Arrays.stream(transformed[j]).map(transform::apply).toArray();
                }
            }
            return new Gaps.Fill(transformed, Rows.pick(fill, readings));
        });
    }

    private int[][] rowsOf(int[] columns) {
        return Arrays.stream(columns).mapToObj(column -> gapRows[column]).toArray(int[][]::new);
    }
}
