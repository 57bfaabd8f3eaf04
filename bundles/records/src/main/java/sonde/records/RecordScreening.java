package sonde.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.result.Dropped;
import sonde.linalg.Rows;
import sonde.study.place.PlacedNames;
import sonde.study.table.Lists;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;
import sonde.text.Phrases;
import sonde.workflow.screening.ColumnPlan;
import sonde.workflow.screening.ColumnScan;
import sonde.workflow.screening.Screened;
import sonde.workflow.screening.Screening;
import sonde.workflow.source.PairedTables;

/** Finds the gaps of records. Unlike a failed run, a gap costs no row: only empty rows and sparse stations are left out. */
record RecordScreening(Screening screening, long seed) {
    /** Records that only score the answer, with NaN in their gaps, and how many those are. */
    record TestRecords(NamedTable table, long gaps) {}

    /**
     * For the records that are learned from.
     *
     * @param plan in which both tables are this one
     * @param noise the least standard deviation of each of the plan's readings, or NaN
     */
    ScreenedRecords ofTraining(DatedTable records, ColumnPlan plan, double[] noise) {
        NamedTable table = records.table();
        ColumnScan scan = scan(table, plan);
        Overlap overlap = new Overlap(records, scan);
        int[] used = scan.part().columns();
        BitSet neverMeasured = emptyRows(scan, used);
        int rows = table.rows() - neverMeasured.cardinality();
        BitSet sparse = new BitSet();
        List<Dropped> leftOut = new ArrayList<>();
        for (int column : used) {
            int values =
                    table.rows() - scan.badRows(column).map(BitSet::cardinality).orElse(0);
            if (2 * values < rows) {
                sparse.set(column);
                leftOut.add(new Dropped(
                        table.columns().get(column),
                        String.format(
                                Locale.ROOT, "it has a value in %,d of %s", values, Phrases.count(rows, "record"))));
            }
        }
        ColumnPlan left = plan.without(sparse, sparse);
        int[] stations = Lists.without(used, sparse);
        BitSet empty = emptyRows(scan, stations);
        // Rows that are lost with the sparse stations were theirs alone.
        reportSparse(
                leftOut, left, table, empty.equals(neverMeasured) ? "" : " " + overlap.advice(Lists.positions(sparse)));
        overlap.require(stations);
        PairedTables kept = withoutEmpty(table, empty);
        RecordGaps gaps = new RecordGaps(kept.observations(), stations, gapRows(scan, stations, empty), seed);
        if (gaps.count() > 0) {
            screening
                    .monitor()
                    .note(String.format(
                            Locale.ROOT,
                            "%s lacks %,d of the %,d values of %s. They are filled from the other stations to"
                                    + " learn from, and only measured values are scored.",
                            table.source(),
                            gaps.count(),
                            (long) stations.length * kept.size(),
                            Phrases.count(stations.length, "station")));
        }
        NamedTable filled = gaps.filled();
        PairedTables tables = new PairedTables(filled, filled, kept.dropped());
        ColumnScan targets = screening.lastLook(left.parameterPart(tables));
        ColumnScan readings =
                screening.lastLook(plan.observationPart(tables, noise).of(filled, sparse));
        return new ScreenedRecords(
                new Screened(
                        tables,
                        left,
                        Rows.pick(targets.variances(), left.parameters()),
                        Arrays.stream(left.readings())
                                .mapToDouble(readings::rootMeanSquare)
                                .toArray(),
                        sparse,
                        sparse,
                        leftOut),
                gaps);
    }

    /** For test records, whose stations are found by name. One that they lack, as when it has closed, is all gaps. */
    TestRecords ofTest(NamedTable given, Screened training) {
        NamedTable known = training.tables().observations();
        ColumnPlan plan = training.plan();
        NamedTable table = aligned(
                PlacedNames.of(known.columns(), known.sites())
                        .nameSamePlaces(given.orNamed(known.columns()), screening.monitor()),
                known,
                plan.stations());

        ColumnScan scan = scan(table, plan);
        BitSet empty = emptyRows(scan, plan.parameters());
        NamedTable kept = withoutEmpty(table, empty).observations();
        int[][] gapRows = gapRows(scan, plan.stations(), empty);
        double[][] blanks = Arrays.stream(gapRows)
                .map(rows -> Rows.filled(rows.length, Double.NaN))
                .toArray(double[][]::new);
        NamedTable marked = kept.withValues(Views.patched(kept.values(), gapRows, blanks));
        screening.warnOfOutliers(scan);
        return new TestRecords(
                marked, Arrays.stream(gapRows).mapToLong(rows -> rows.length).sum());
    }

    private ColumnScan scan(NamedTable table, ColumnPlan plan) {
        ColumnScan scan = screening.firstLook(
                new ColumnScan.Part(table, plan.stations(), plan.parameterTransforms(), new double[0]));
        Screening.requireLogarithms(scan);
        return scan;
    }

    private static BitSet emptyRows(ColumnScan scan, int[] columns) {
        BitSet empty = new BitSet();
        empty.set(0, scan.part().table().rows());
        Arrays.stream(columns).forEach(column -> empty.and(scan.badRows(column).orElseGet(BitSet::new)));
        return empty;
    }

    /** For each column of the table, its gaps, with the rows numbered as they are without the empty ones. */
    private static int[][] gapRows(ColumnScan scan, int[] stations, BitSet empty) {
        NamedTable table = scan.part().table();
        int[] kept = Lists.without(Lists.range(table.rows()), empty);
        int[][] gaps = new int[table.columns().size()][0];
        for (int column : stations) {
            scan.badRows(column)
                    .ifPresent(bad -> gaps[column] = IntStream.range(0, kept.length)
                            .filter(i -> bad.get(kept[i]))
                            .toArray());
        }
        return gaps;
    }

    private PairedTables withoutEmpty(NamedTable table, BitSet empty) {
        SortedMap<Integer, String> reasons = new TreeMap<>();
        empty.stream().forEach(row -> reasons.put(row, "it has no value"));
        PairedTables kept = new PairedTables(table, table, List.of()).without(reasons);
        if (kept.size() < 2) {
            throw new InputException("At least 2 records with values are needed, and " + table.source() + " has "
                    + kept.size() + ". A record is a row, and a station is a column.");
        }
        if (!empty.isEmpty()) {
            screening
                    .monitor()
                    .note("Left out " + Phrases.count(empty.cardinality(), "record") + " of " + table.source()
                            + " with no value to use: "
                            + Phrases.some(
                                    kept.dropped().stream().map(Dropped::name).toList()) + ".");
        }
        return kept;
    }

    private void reportSparse(List<Dropped> leftOut, ColumnPlan left, NamedTable table, String advice) {
        String names = Phrases.some(leftOut.stream().map(Dropped::name).toList());
        if (left.parameters().length == 0 || left.readings().length == 0) {
            throw new InputException("No " + (left.parameters().length == 0 ? "target" : "candidate")
                    + " is left, because these stations of " + table.source() + " have under half of their values: "
                    + names + ". Give only the period in which they were measured." + advice.stripTrailing());
        }
        if (!leftOut.isEmpty()) {
            screening
                    .monitor()
                    .warn("Left out " + Phrases.count(leftOut.size(), "station")
                            + " with a value in under half of the records: " + names + "." + advice.stripTrailing());
        }
    }

    /** The test records, in the columns of those that were learned from. */
    private NamedTable aligned(NamedTable test, NamedTable known, int[] stations) {
        int[] found = test.columns().find(known.columns().names());
        List<String> absent = Arrays.stream(stations)
                .filter(column -> found[column] < 0)
                .mapToObj(known.columns()::get)
                .toList();
        List<String> unknown = test.columns().names().stream()
                .filter(name -> known.columns().find(name) < 0)
                .toList();
        if (absent.size() == stations.length) {
            throw new InputException(test.source() + " has none of the stations of " + known.source()
                    + ". Its columns are " + Phrases.some(unknown) + ".");
        }
        if (!absent.isEmpty()) {
            screening
                    .monitor()
                    .warn(test.source() + " has no column for " + Phrases.some(absent)
                            + ", so those count as not measured.");
        }
        if (!unknown.isEmpty()) {
            screening
                    .monitor()
                    .note(test.source() + " has stations that " + known.source() + " lacks, and they are not used: "
                            + Phrases.some(unknown) + ".");
        }
        double[][] blank = new double[test.rows()][];
        Arrays.fill(blank, new double[] {Double.NaN});
        int[] columns = Arrays.stream(found)
                .map(column -> column < 0 ? test.columns().size() : column)
                .toArray();
        return new NamedTable(
                test.source(),
                test.rowNames(),
                known.columns(),
                Views.columns(Views.beside(test.values(), Matrix.of(blank)), columns));
    }
}
