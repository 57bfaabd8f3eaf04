package sonde.workflow.problem;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sonde.results.Result;
import sonde.text.Names;
import sonde.workflow.study.Phrases;
import sonde.workflow.table.NameIndex;
import sonde.workflow.table.NamedTable;
import sonde.workflow.table.Views;

/**
 * What the bad values of one table cost.
 *
 * @param rows the reason to drop each realization that must go
 * @param columns likewise
 */
record Damage(SortedMap<Integer, String> rows, SortedMap<Integer, String> columns) {
    /** Whether to give up a column, to save the realizations in which it is bad. */
    interface Policy {
        boolean dropsColumn(int column, int badRuns, int runs);
    }

    static Damage of(Survey survey, Policy policy) {
        Damage damage = new Damage(new TreeMap<>(), new TreeMap<>());
        if (!survey.hasBadValues()) {
            return damage;
        }
        // Runs that failed as a whole say nothing against any one column, however many they are.
        BitSet failed = failedAsAWhole(survey);
        int runs = survey.part().table().rows() - failed.cardinality();
        BitSet dropped = new BitSet();
        for (int column : survey.part().columns()) {
            BitSet bad = survey.badRows(column).orElse(null);
            if (bad == null) {
                continue;
            }
            int badRuns = bad.cardinality() - failed.cardinality();
            if (badRuns > 0 && policy.dropsColumn(column, badRuns, runs)) {
                damage.columns.put(
                        column, "it has no usable value in " + badRuns + " of " + Phrases.count(runs, "run"));
            } else {
                damage.dropRows(survey, column, bad, dropped);
            }
        }
        if (damage.columns.size() == survey.part().columns().length) {
            damage.dropRows(survey, survey.part().columns()[0], failed, dropped);
        }
        return damage;
    }

    private static BitSet failedAsAWhole(Survey survey) {
        BitSet failed = new BitSet();
        failed.set(0, survey.part().table().rows());
        for (int column : survey.part().columns()) {
            failed.and(survey.badRows(column).orElseGet(BitSet::new));
        }
        return failed;
    }

    private void dropRows(Survey survey, int column, BitSet bad, BitSet dropped) {
        BitSet fresh = (BitSet) bad.clone();
        fresh.andNot(dropped);
        if (fresh.isEmpty()) {
            return;
        }
        dropped.or(fresh);
        NamedTable table = survey.part().table();
        double[] values = Views.column(table.values(), column);
        fresh.stream().forEach(row -> {
            String value = Double.isNaN(values[row]) ? "empty or NaN" : Phrases.number(values[row]);
            rows.put(row, Names.quoted(table.columns().get(column)) + " is " + value + " in " + table.shortSource());
        });
    }

    BitSet droppedColumns() {
        BitSet dropped = new BitSet();
        columns.keySet().forEach(dropped::set);
        return dropped;
    }

    List<Result.Dropped> listColumns(NameIndex names) {
        return columns.entrySet().stream()
                .map(column -> new Result.Dropped(names.get(column.getKey()), column.getValue()))
                .toList();
    }
}
