package sonde.text.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.table.LongLines.Groups;
import sonde.text.table.RecordRoles.Role;

/**
 * Reads records, wide or long, into a row for each time and a column for each station. A row is named by its time as it
 * is written, so rows may yet prove to be one instant.
 */
final class RecordTable {
    private final Path file;
    private final RecordHeader header;
    private final RecordRoles roles;
    private final TableAsk ask;
    private final LongLines lines;
    private final List<Integer> open;

    private RecordTable(Sheet sheet, RecordHeader header, RecordRoles roles, TableAsk ask) {
        file = sheet.file();
        this.header = header;
        this.roles = roles;
        this.ask = ask;
        lines = new LongLines(sheet, header.names(), header.body(), roles.labels(), ask.cells());
        open = roles.of(Role.OPEN);
        dropUntimed();
    }

    /** Series that were pasted side by side each have dates of their own, and the first's do not hold for the others. */
    private void requireSharedDates(List<Integer> values) {
        int time = roles.times().used().get(0);
        for (int other : roles.times().otherDates()) {
            if (values.stream().anyMatch(j -> j > time && j < other)
                    && values.stream().anyMatch(j -> j > other)) {
                IntStream.range(0, lines.size())
                        .filter(line -> !lines.label(line, other).isEmpty()
                                && !lines.label(line, other).equals(lines.label(line, time)))
                        .findFirst()
                        .ifPresent(line -> {
                            throw lines.invalid(
                                    line,
                                    other,
                                    "these dates differ from the first column of dates, as if each station had its own. Put the series below each other, as station, date and value. If the first hold for all, give --rows "
                                            + Names.quoted(lines.name(time)));
                        });
            }
        }
    }

    /** Nothing if the sheet shows no times, and then no more than its sample has been read. */
    static Optional<LocatedTable> read(Sheet sheet, TableAsk ask) {
        return RecordHeader.find(sheet, ask).flatMap(header -> {
            RecordRoles roles = new RecordRoles(header, sheet.separator(), ask);
            return roles.times().all().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new RecordTable(sheet, header, roles, ask).table());
        });
    }

    /** Records that were read as any table of numbers, since they show no times. */
    static LocatedTable untimed(Path file, NumericTable table, TableAsk ask) {
        List<String> names = table.columnNames();
        if (names.isEmpty()) {
            return LocatedTable.of(table);
        }
        double[][] rows = table.values().toArray();
        List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
        List<Integer> kept = ask.columns().isEmpty()
                ? new Suspects(rows.length, (i, j) -> rows[i][j]).sift(all, names::get, file, ask)
                : ask.picked(file, all, j -> List.of(names.get(j)));
        if (kept.size() == all.size()) {
            return LocatedTable.of(table);
        }
        ask.monitor()
                .note("These columns of " + file + " are taken for no stations: "
                        + Names.some(all.stream()
                                .filter(j -> !kept.contains(j))
                                .map(names::get)
                                .toList()) + ". To choose the stations, give " + ask.example("COLUMN,...") + ".");
        Arrays.setAll(rows, i -> kept.stream().mapToDouble(j -> rows[i][j]).toArray());
        return LocatedTable.of(
                new NumericTable(table.rowNames(), kept.stream().map(names::get).toList(), Matrix.of(rows)));
    }

    /** A spreadsheet's last row may sum it up. */
    private void dropUntimed() {
        int time = roles.times().used().get(0);
        int first = lines.labelled().min().orElse(time);
        BitSet last = new BitSet();
        for (int line = lines.size() - 1; line > 1; line--) {
            String label = lines.label(line, lines.label(line, time).isEmpty() ? first : time);
            if (!Totals.isLabel(label)) {
                break;
            }
            last.set(line);
            ask.monitor().note("The row " + Names.quoted(label) + " of " + file + " is left out.");
        }
        lines.remove(last);
        if (lines.size() == 0) {
            throw new InputException(file + " has a header but no rows. Check that it is whole.");
        }
    }

    private LocatedTable table() {
        open.stream()
                .filter(j -> ColumnNames.isSite(lines.name(j)) || lines.holdsWords(j))
                .forEach(lines::unifySpellings);
        List<Integer> timeKeys = roles.times().used();
        StationKeys keys = new StationKeys(
                lines,
                lines.groups(timeKeys),
                open,
                roles.of(Role.FLAG),
                roles.of(Role.VALUE).size(),
                ask.monitor());
        keys.keys().forEach(lines::requireFilled);
        LongSites sites = new LongSites(lines, keys.keys());
        List<Integer> rowKeys =
                Stream.concat(timeKeys.stream(), keys.member().stream()).toList();
        Groups rows = lines.groups(rowKeys);
        List<Integer> rest = open.stream()
                .filter(j -> !keys.keys().contains(j)
                        && !rowKeys.contains(j)
                        && !sites.place().contains(j))
                .toList();
        List<Integer> numeric = Stream.concat(
                        roles.of(Role.VALUE).stream(), rest.stream().filter(this::holdsReadings))
                .sorted()
                .toList();
        List<Integer> flagged = Stream.concat(
                        roles.of(Role.FLAG).stream().filter(j -> !keys.keys().contains(j)),
                        rest.stream().filter(this::holdsFlags))
                .sorted()
                .toList();
        // Flags speak of the values beside them, whether those are asked for or not.
        Flags flags = new Flags(lines, header.names(), flagged, numeric, ask);
        flags.reject();
        List<Integer> values = ask.picked(
                file,
                numeric,
                j -> Stream.of(
                                header.names().get(j),
                                header.stations().get(j),
                                KeyNames.sensor(
                                        header.names().get(j), header.stations().get(j)))
                        .toList());
        // One station's file is a wide table of what it measures, unless that is one thing.
        boolean wide = keys.keys().isEmpty()
                || (sites.groups().count() == 1 && quantities(values, sites).size() > 1);
        values = wide ? stations(values) : quantities(values, sites);
        if (values.isEmpty()) {
            throw new InputException(file + " has times, but no column of readings. Name one as in "
                    + ask.example("COLUMN") + ", or check its separators.");
        }
        if (wide && !ask.isRows(lines.name(timeKeys.get(0)))) {
            requireSharedDates(values);
        }
        lines.requireFilled(timeKeys.get(0));
        RoleNote note = new RoleNote(lines)
                .with("times", timeKeys)
                .with("members", keys.member().stream().toList())
                .with("stations", keys.keys())
                .with("places", sites.place())
                .with("values", values)
                .with("flags and units", flagged);
        List<Integer> all = IntStream.range(0, header.names().size()).boxed().toList();
        if (!keys.keys().isEmpty()
                || rowKeys.size() > 1
                || !flagged.isEmpty()
                || !note.unused(all).isEmpty()) {
            ask.monitor()
                    .note(note.text(wide ? "" : "as a long table ", all)
                            + (note.unused(all).isEmpty()
                                    ? ""
                                    : " To choose the values, give " + ask.example("COLUMN,...") + "."));
        }
        flags.report();
        List<String> times = new ArrayList<>();
        for (int line : rows.firstLines()) {
            String time = roles.times().label(j -> lines.label(line, j));
            times.add(keys.member()
                    .map(j -> KeyNames.member(time, lines.label(line, j)))
                    .orElse(time));
        }
        RecordLayout layout = new RecordLayout(lines, rows, times, values);
        return wide ? layout.wide(stationNames(values)) : layout.pivoted(sites, rowKeys);
    }

    /** Words among fractions are slips, and are reported as such when the column is read. */
    private boolean holdsReadings(int column) {
        List<String> cells = lines.distinct(column);
        if (lines.name(column).isEmpty()) {
            if (!lines.holdsWords(column) && cells.stream().anyMatch(cell -> !cell.isEmpty()) && column > 0) {
                throw new InputException(
                        file + ": column " + (column + 1) + " has a value but no name. Name or remove it.");
            }
            return false;
        }
        boolean fractions = cells.stream().anyMatch(IndexColumn::isFraction);
        boolean numbering = ColumnNames.isStation(lines.name(column))
                || (IndexColumn.isName(lines.name(column)) && (cells.size() == 1 || cells.size() == lines.size()));
        return !ask.rejections().concern(lines.name(column)) && (fractions || !(lines.holdsWords(column) || numbering));
    }

    private boolean holdsFlags(int column) {
        return !lines.name(column).isEmpty()
                && !holdsReadings(column)
                && (ask.rejections().concern(lines.name(column))
                        || (lines.holdsWords(column)
                                && !ColumnNames.isSite(lines.name(column))
                                && lines.distinct(column).size() <= RecordRoles.MOST_CODES));
    }

    /** The columns of a wide table, less any that counts the lines. */
    private List<Integer> stations(List<Integer> values) {
        return ask.columns().isEmpty()
                ? new Suspects(lines.size(), lines::value).sift(values, lines::name, file, ask)
                : values;
    }

    /** The columns of a long table that were measured. One that is called the value is the only one. */
    private List<Integer> quantities(List<Integer> values, LongSites sites) {
        if (!ask.columns().isEmpty() || values.size() == 1) {
            return values;
        }
        List<Integer> called =
                values.stream().filter(j -> ColumnNames.isValue(lines.name(j))).toList();
        List<Integer> varying =
                values.stream().filter(j -> !sites.isDescribedBy(j)).toList();
        List<Integer> kept = called.size() == 1 ? called : varying.isEmpty() ? values : varying;
        if (kept.size() > 1 && sites.groups().count() > 1) {
            ask.monitor()
                    .warn(file + " has several columns of numbers, and each counts as a quantity that the stations"
                            + " measure: " + Names.some(lines.names(kept)) + ". Name those that are, as in "
                            + ask.example(lines.name(kept.get(0))) + ".");
        }
        return kept;
    }

    private List<String> stationNames(List<Integer> values) {
        boolean oneKind =
                values.stream().map(lines::name).map(Names::key).distinct().count() == 1;
        return values.stream()
                .map(j -> {
                    String station = header.stations().get(j);
                    return KeyNames.sensor(oneKind && !station.isEmpty() ? "" : lines.name(j), station);
                })
                .toList();
    }
}
