package sonde.workflow.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Site;
import sonde.api.result.Dropped;
import sonde.api.validate.Metric;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.table.EmptyCells;
import sonde.study.table.Lists;
import sonde.study.table.MissingValues;
import sonde.study.table.NamedTable;
import sonde.study.table.Transform;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.screening.DropList.Need;
import sonde.workflow.sensors.SensorChoice;
import sonde.workflow.source.PairedTables;

/** Leaves out the realizations and columns of an ensemble that hold bad values, and says which. */
public record Screening(MissingValues missing, Set<Metric.Need> needs, Workers workers, Monitor monitor) {
    private static final int MOST_SHOWN = 3;

    /**
     * For the ensemble that is learned from.
     *
     * @param noise the least standard deviation of each of the plan's readings, or NaN
     */
    public Screened ofTraining(PairedTables tables, ColumnPlan plan, double[] noise, SensorChoice sensors) {
        BitSet candidates = sensors.columnsOf(Site.Status.CANDIDATE);
        BitSet excluded = sensors.columnsOf(Site.Status.EXCLUDED);
        IntFunction<Need> observations =
                column -> candidates.get(column) ? Need.OPTIONAL : excluded.get(column) ? Need.SPARE : Need.ASKED_FOR;
        return reported(screen(tables, plan, noise, Need.ASKED_FOR, observations), "realization");
    }

    /** For a test ensemble, which must keep every column. */
    public Screened ofTest(PairedTables tables, ColumnPlan plan, double[] noise) {
        return reported(screen(tables, plan, noise, Need.ESSENTIAL, column -> Need.ESSENTIAL), "test realization");
    }

    /** Reads each table once, and again only if something was bad. */
    private Screened screen(
            PairedTables tables,
            ColumnPlan plan,
            double[] noise,
            Need parameterNeed,
            IntFunction<Need> observationNeeds) {
        requireTwo(tables);
        ColumnScan rawParameters = firstLook(plan.parameterPart(tables));
        ColumnScan rawObservations =
                firstLook(plan.observationPart(tables, noise).of(scanned(tables.observations()), new BitSet()));
        DropList ofParameters = DropList.of(rawParameters, column -> parameterNeed, new BitSet());
        DropList ofObservations = DropList.of(rawObservations, observationNeeds, ofParameters.droppedRows());
        SortedMap<Integer, String> reasons = new TreeMap<>(ofObservations.rows());
        reasons.putAll(ofParameters.rows());
        PairedTables kept = tables.without(reasons);
        requireTwo(kept);
        ColumnScan parameters = secondLook(rawParameters, kept.parameters(), ofParameters.droppedColumns());
        ColumnScan observations =
                secondLook(rawObservations, scanned(kept.observations()), ofObservations.droppedColumns());
        // With no targets no variance is taken, and a rare large reading is just what is sought.
        if (plan.parameters().length + plan.forecasts().length > 0) {
            warnOfOutliers(parameters);
            warnOfOutliers(observations);
        }
        ColumnPlan left = plan.without(ofParameters.droppedColumns(), ofObservations.droppedColumns());
        if (keepsEmpty()) {
            EmptyCells.report(kept.observations(), left.readings(), monitor);
        }
        return new Screened(
                kept,
                left,
                Lists.joined(
                        Rows.pick(parameters.variances(), left.parameters()),
                        Rows.pick(observations.variances(), left.forecasts())),
                Arrays.stream(left.readings())
                        .mapToDouble(observations::rootMeanSquare)
                        .toArray(),
                ofParameters.droppedColumns(),
                ofObservations.droppedColumns(),
                Lists.joined(
                        ofParameters.listColumns(kept.parameters().columns()),
                        ofObservations.listColumns(kept.observations().columns())));
    }

    private boolean keepsEmpty() {
        return needs.equals(Set.of(Metric.Need.EMPTY_READINGS));
    }

    private NamedTable scanned(NamedTable observations) {
        return keepsEmpty() ? EmptyCells.asZeros(observations) : observations;
    }

    public ColumnScan firstLook(ColumnScan.Part part) {
        ColumnScan scan = ColumnScan.of(part, missing, ColumnScan.Fills.SOUGHT, workers);
        List<ColumnScan.Fill> fills = scan.fills();
        if (!fills.isEmpty()) {
            monitor.warn(MissingValues.ofMarkers(
                    part.table().source(),
                    fills.stream().map(ColumnScan.Fill::value).toList(),
                    fills.stream()
                            .map(fill -> part.table().columns().get(fill.column()))
                            .toList()));
        }
        return scan;
    }

    /** The table's values, with NaN for each that is missing or marks a gap. */
    public Matrix withGaps(NamedTable table) {
        int columns = table.columns().size();
        Set<ColumnScan.Fill> fills = Set.copyOf(firstLook(new ColumnScan.Part(
                        table, Lists.range(columns), Collections.nCopies(columns, Transform.NONE), new double[0]))
                .fills());
        return Views.mapped(
                table.values(),
                (row, column, value) -> missing.includes(value)
                                || (!fills.isEmpty() && fills.contains(new ColumnScan.Fill(column, value)))
                        ? Double.NaN
                        : value);
    }

    private ColumnScan secondLook(ColumnScan first, NamedTable kept, BitSet droppedColumns) {
        ColumnScan scan =
                first.hasBadValues() || kept.rows() < first.part().table().rows()
                        ? ColumnScan.of(first.part().of(kept, droppedColumns), missing, ColumnScan.Fills.GONE, workers)
                        : first;
        requireLogarithms(scan);
        return scan;
    }

    /** At a table that has no bad values left. */
    public ColumnScan lastLook(ColumnScan.Part part) {
        ColumnScan scan = ColumnScan.of(part, missing, ColumnScan.Fills.GONE, workers);
        warnOfOutliers(scan);
        return scan;
    }

    private static void requireTwo(PairedTables ensemble) {
        if (ensemble.size() < 2) {
            List<Dropped> dropped = ensemble.dropped();
            throw new InputException("At least 2 realizations are needed, and "
                    + ensemble.observations().source()
                    + " gives " + ensemble.size() + "."
                    + (dropped.isEmpty()
                            ? " Run the model more often; a realization is a row."
                            : " Dropped were " + dropped.size() + ": " + list(dropped) + "."));
        }
    }

    public static void requireLogarithms(ColumnScan scan) {
        List<ColumnScan.Cell> cells = scan.notPositive();
        if (!cells.isEmpty()) {
            ColumnScan.Cell cell = cells.get(0);
            throw new InputException(
                    scan.part().table().cell(cell.row(), cell.column()) + ": "
                            + Phrases.number(scan.value(cell)) + " has no logarithm, but the column's transform is "
                            + scan.part().transforms().get(cell.column()).word()
                            + ". If the values are logarithms already,"
                            + " set its transform to none in --parameter-info; if this one marks a failure, give it to --missing.");
        }
    }

    public void warnOfOutliers(ColumnScan scan) {
        List<ColumnScan.Cell> cells = scan.outliers();
        NamedTable table = scan.part().table();
        for (ColumnScan.Cell cell : cells.subList(0, Math.min(MOST_SHOWN, cells.size()))) {
            monitor.warn(table.cell(cell.row(), cell.column()) + ": " + Phrases.number(scan.value(cell))
                    + " lies far from the column's other values, and dominates its variance. If it marks a missing value,"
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

    /** @param noun what a row is called */
    private Screened reported(Screened screened, String noun) {
        List<Dropped> dropped = screened.tables().dropped();
        if (!dropped.isEmpty()) {
            monitor.warn("Dropped " + dropped.size() + " of "
                    + Phrases.count(dropped.size() + screened.tables().size(), noun) + ": " + list(dropped) + ".");
        }
        List<Dropped> columns = screened.droppedColumns();
        if (!columns.isEmpty()) {
            monitor.warn("Dropped " + Phrases.count(columns.size(), "column") + ": " + list(columns) + ".");
        }
        return screened;
    }

    private static String list(List<Dropped> dropped) {
        String shown = dropped.stream()
                .limit(MOST_SHOWN)
                .map(each -> Names.quoted(each.name()) + " (" + each.reason() + ")")
                .collect(Collectors.joining(", "));
        List<String> others =
                dropped.stream().skip(MOST_SHOWN).map(Dropped::name).toList();
        return others.isEmpty() ? shown : shown + ", " + Phrases.some(others);
    }
}
