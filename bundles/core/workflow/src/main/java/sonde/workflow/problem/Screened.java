package sonde.workflow.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.results.Result;
import sonde.text.Names;
import sonde.workflow.run.Run;
import sonde.workflow.study.EnsembleKeys;
import sonde.workflow.study.Phrases;
import sonde.workflow.table.NamedTable;

/**
 * An ensemble whose bad realizations and columns have been left out.
 *
 * @param parameters the survey of what is left of the parameters
 * @param observations likewise
 */
record Screened(
        Paired ensemble,
        Survey parameters,
        Survey observations,
        BitSet droppedParameters,
        BitSet droppedObservations,
        List<Result.Dropped> droppedColumns) {
    private static final int MOST_SHOWN = 3;

    /** Reads each table once, and again only if something was bad. */
    static Screened of(
            Run run,
            Paired ensemble,
            Survey.Part parameters,
            Damage.Policy parameterPolicy,
            Survey.Part observations,
            Damage.Policy observationPolicy) {
        double[] missing = run.settings().as(EnsembleKeys.class).missing();
        requireTwo(ensemble);
        Survey first = Survey.of(parameters, missing, run.workers());
        Survey second = Survey.of(observations, missing, run.workers());
        Damage ofParameters = Damage.of(first, parameterPolicy);
        Damage ofObservations = Damage.of(second, observationPolicy);
        SortedMap<Integer, String> reasons = new TreeMap<>(ofObservations.rows());
        reasons.putAll(ofParameters.rows());
        Paired kept = ensemble.without(reasons);
        requireTwo(kept);
        if (!reasons.isEmpty() || first.hasBadValues()) {
            first = Survey.of(parameters.of(kept.parameters(), ofParameters.droppedColumns()), missing, run.workers());
        }
        if (!reasons.isEmpty() || second.hasBadValues()) {
            second = Survey.of(
                    observations.of(kept.observations(), ofObservations.droppedColumns()), missing, run.workers());
        }
        List<Result.Dropped> columns =
                new ArrayList<>(ofParameters.listColumns(kept.parameters().columns()));
        columns.addAll(ofObservations.listColumns(kept.observations().columns()));
        for (Survey survey : List.of(first, second)) {
            requireLogarithms(survey);
            warnOfOutliers(survey, run.monitor());
        }
        return new Screened(
                kept, first, second, ofParameters.droppedColumns(), ofObservations.droppedColumns(), columns);
    }

    private static void requireTwo(Paired ensemble) {
        if (ensemble.size() < 2) {
            List<Result.Dropped> dropped = ensemble.dropped();
            throw new InputException("At least 2 realizations are needed, and "
                    + ensemble.observations().source()
                    + " gives " + ensemble.size() + "."
                    + (dropped.isEmpty()
                            ? " Run the model more often; a realization is a row."
                            : " Dropped were " + dropped.size() + ": " + list(dropped) + "."));
        }
    }

    private static void requireLogarithms(Survey survey) {
        List<Survey.Cell> cells = survey.notPositive();
        if (!cells.isEmpty()) {
            Survey.Cell cell = cells.get(0);
            throw new InputException(
                    survey.part().table().cell(cell.row(), cell.column()) + ": "
                            + Phrases.number(survey.value(cell)) + " has no logarithm, but the column's transform is "
                            + survey.part().transforms().get(cell.column()).word()
                            + ". If the values are logarithms already,"
                            + " set its transform to none in --parameter-info; if this one marks a failure, give it to --missing.");
        }
    }

    private static void warnOfOutliers(Survey survey, Monitor monitor) {
        List<Survey.Cell> cells = survey.outliers();
        NamedTable table = survey.part().table();
        for (Survey.Cell cell : cells.subList(0, Math.min(MOST_SHOWN, cells.size()))) {
            monitor.warn(table.cell(cell.row(), cell.column()) + ": " + Phrases.number(survey.value(cell))
                    + " lies far from the column's other values, and dominates its variance. If it marks a failure,"
                    + " give it to --missing or empty the cell.");
        }
        if (cells.size() > MOST_SHOWN) {
            List<String> others = cells.stream()
                    .skip(MOST_SHOWN)
                    .map(cell -> table.columns().get(cell.column()))
                    .toList();
            monitor.warn("More columns of " + table.source() + " have such a value: " + Phrases.some(others) + ".");
        }
    }

    /**
     * Says what was left out.
     *
     * @param noun what a row is called
     */
    void report(String noun, Monitor monitor) {
        List<Result.Dropped> dropped = ensemble.dropped();
        if (!dropped.isEmpty()) {
            monitor.warn("Dropped " + dropped.size() + " of " + Phrases.count(dropped.size() + ensemble.size(), noun)
                    + ": " + list(dropped) + ".");
        }
        if (!droppedColumns.isEmpty()) {
            monitor.warn(
                    "Dropped " + Phrases.count(droppedColumns.size(), "column") + ": " + list(droppedColumns) + ".");
        }
    }

    private static String list(List<Result.Dropped> dropped) {
        String shown = dropped.stream()
                .limit(MOST_SHOWN)
                .map(each -> Names.quoted(each.name()) + " (" + each.reason() + ")")
                .collect(Collectors.joining(", "));
        List<String> others =
                dropped.stream().skip(MOST_SHOWN).map(Result.Dropped::name).toList();
        return others.isEmpty() ? shown : shown + ", " + Phrases.some(others);
    }

    Result.Realizations realizations() {
        return new Result.Realizations(ensemble.size(), ensemble.dropped(), droppedColumns);
    }
}
