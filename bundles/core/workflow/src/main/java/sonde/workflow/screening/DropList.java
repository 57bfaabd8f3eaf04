package sonde.workflow.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import sonde.api.result.Dropped;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;

/**
 * The realizations and the columns that the bad values of one table cost.
 *
 * @param rows the reason to drop each realization that must go
 * @param columns likewise
 */
record DropList(SortedMap<Integer, String> rows, SortedMap<Integer, String> columns) {
    /** How much a column is needed. One that is bad in over half of the runs goes, unless it is essential. */
    enum Need {
        /** It is never dropped. */
        ESSENTIAL,
        /** It is part of the question: a target, or an existing sensor. It goes only to save most of the runs. */
        ASKED_FOR,
        /** It is one candidate among others, and goes where that loses less than dropping its bad runs would. */
        OPTIONAL,
        /** It cannot be chosen, and is not worth a single run. */
        SPARE
    }

    /** @param lost the runs that the other table has cost already */
    static DropList of(ColumnScan scan, IntFunction<Need> needs, BitSet lost) {
        DropList list = new DropList(new TreeMap<>(), new TreeMap<>());
        if (!scan.hasBadValues()) {
            return list;
        }
        // Runs that failed as a whole say nothing against any one column, however many they are.
        BitSet failed = failedAsAWhole(scan);
        BitSet gone = (BitSet) lost.clone();
        gone.or(failed);
        int runs = scan.part().table().rows() - failed.cardinality();
        BitSet listed = new BitSet();
        for (Need need : Need.values()) {
            int[] columns = Arrays.stream(scan.part().columns())
                    .filter(column -> needs.apply(column) == need)
                    .toArray();
            SortedMap<Integer, List<Integer>> byGaps = byGaps(scan, columns, gone);
            int mostGaps = mostGapsKept(scan, need, columns.length, byGaps, gone);
            byGaps.forEach((gaps, alike) -> alike.forEach(column -> {
                BitSet bad = scan.badRows(column).orElseThrow();
                if (gaps > mostGaps) {
                    list.columns.put(
                            column,
                            "it has no usable value in " + (bad.cardinality() - failed.cardinality()) + " of "
                                    + Phrases.count(runs, "run"));
                } else {
                    list.dropRows(scan, column, bad, listed);
                }
            }));
            gone.or(listed);
        }
        list.dropRows(scan, scan.part().columns()[0], failed, listed);
        return list;
    }

    private static BitSet failedAsAWhole(ColumnScan scan) {
        BitSet failed = new BitSet();
        failed.set(0, scan.part().table().rows());
        for (int column : scan.part().columns()) {
            failed.and(scan.badRows(column).orElseGet(BitSet::new));
        }
        return failed;
    }

    /** The columns that have bad values, by how many of the remaining runs they would cost. */
    private static SortedMap<Integer, List<Integer>> byGaps(ColumnScan scan, int[] columns, BitSet gone) {
        SortedMap<Integer, List<Integer>> byGaps = new TreeMap<>();
        for (int column : columns) {
            scan.badRows(column).ifPresent(bad -> {
                BitSet fresh = (BitSet) bad.clone();
                fresh.andNot(gone);
                byGaps.computeIfAbsent(fresh.cardinality(), gaps -> new ArrayList<>())
                        .add(column);
            });
        }
        return byGaps;
    }

    /**
     * Draws the line that keeps the most numbers: columns times runs, less the run that the mean takes. Columns with
     * equally many gaps share one fate, since nothing else speaks for one of them.
     */
    private static int mostGapsKept(
            ColumnScan scan, Need need, int count, SortedMap<Integer, List<Integer>> byGaps, BitSet gone) {
        if (need == Need.ESSENTIAL || need == Need.SPARE) {
            return need == Need.ESSENTIAL ? Integer.MAX_VALUE : 0;
        }
        int rows = scan.part().table().rows();
        int runs = rows - gone.cardinality();
        BitSet without = (BitSet) gone.clone();
        long columns = count - byGaps.values().stream().mapToLong(List::size).sum();
        long most = columns * (runs - 1);
        int best = 0;
        for (Map.Entry<Integer, List<Integer>> alike :
                byGaps.headMap(runs / 2 + 1).entrySet()) {
            alike.getValue().forEach(column -> without.or(scan.badRows(column).orElseThrow()));
            columns += alike.getValue().size();
            int left = rows - without.cardinality();
            long numbers = columns * (left - 1);
            if (numbers > most || most == 0 || (need == Need.ASKED_FOR && 2 * left >= runs)) {
                most = numbers;
                best = alike.getKey();
            }
        }
        return best;
    }

    private void dropRows(ColumnScan scan, int column, BitSet bad, BitSet listed) {
        BitSet fresh = (BitSet) bad.clone();
        fresh.andNot(listed);
        if (fresh.isEmpty()) {
            return;
        }
        listed.or(fresh);
        NamedTable table = scan.part().table();
        double[] values = Views.column(table.values(), column);
        fresh.stream().forEach(row -> {
            String value = Double.isNaN(values[row]) ? "empty or NaN" : Phrases.number(values[row]);
            rows.put(row, Names.quoted(table.columns().get(column)) + " is " + value + " in " + table.shortSource());
        });
    }

    BitSet droppedRows() {
        return setOf(rows);
    }

    BitSet droppedColumns() {
        return setOf(columns);
    }

    private static BitSet setOf(SortedMap<Integer, String> reasons) {
        BitSet set = new BitSet();
        reasons.keySet().forEach(set::set);
        return set;
    }

    List<Dropped> listColumns(NameIndex names) {
        return columns.entrySet().stream()
                .map(column -> new Dropped(names.get(column.getKey()), column.getValue()))
                .toList();
    }
}
