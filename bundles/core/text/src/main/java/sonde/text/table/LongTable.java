package sonde.text.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.model.Observation;
import sonde.machine.Memory;
import sonde.text.table.LongLines.Groups;

/** Turns a table with a line for each realization and time or site into one with a row for each realization. */
final class LongTable {
    private final Path file;
    private final LongHeader header;
    private final LongLines lines;
    private final LongKeys keys;
    private final List<Integer> rowKeys;
    private final Groups rows;
    private final LongSites sites;

    /** The lines of one site and time. */
    private final Groups cells;

    private LongTable(LongHeader header, LongLines lines, LongKeys keys) {
        file = lines.file();
        this.header = header;
        this.lines = lines;
        this.keys = keys;
        rowKeys = header.rowColumn() < 0 ? List.of() : List.of(header.rowColumn());
        rows = lines.groups(rowKeys);
        sites = new LongSites(lines, keys.sites());
        cells = lines.groups(
                Stream.concat(keys.sites().stream(), keys.times().stream()).toList());
    }

    /** The table, unless no column turns out to tell a row's lines apart. */
    static Optional<LocatedTable> read(Sheet sheet, LongHeader header, TableAsk ask) {
        LongLines lines = new LongLines(sheet, header.names(), header.body(), header.labels(), ask.cells());
        if (lines.size() == 0) {
            return Optional.empty();
        }
        lines.labelled().forEach(lines::unifySpellings);
        LongKeys keys = new LongKeys(header, lines, ask.rejections());
        if (keys.times().isEmpty() && keys.sites().isEmpty() && !header.asked()) {
            return Optional.empty();
        }
        List<Integer> all = lines.labelled().filter(keys::isKey).boxed().toList();
        all.forEach(lines::requireFilled);
        if (!keys.isComplete()) {
            throw keys.clash(sheet.file());
        }
        keys.times().forEach(column -> LongTimes.unify(lines, column, all, ask.monitor()));
        return Optional.of(new LongTable(header, lines, keys).pivot(ask));
    }

    /** The columns of values. One that only describes the sites, such as their elevation, is none. */
    private List<Integer> valueColumns(TableAsk ask) {
        List<Integer> others = IntStream.range(0, header.names().size())
                .filter(j -> !keys.isKey(j)
                        && !sites.place().contains(j)
                        && !lines.name(j).isEmpty()
                        && !ask.isRunWeights(lines.name(j)))
                .boxed()
                .toList();
        List<Integer> values = ask.picked(
                file,
                others.stream()
                        .filter(j -> ask.names(lines.name(j))
                                || !(lines.holdsWords(j)
                                        || LongHeader.isGrouping(lines.name(j))
                                        || ask.rejections().concern(lines.name(j))
                                        || (rows.count() > 1 && sites.isDescribedBy(j))))
                        .toList(),
                j -> List.of(lines.name(j)));
        if (values.isEmpty()) {
            throw new InputException(file + " has no column of numbers that differ between its rows. Check that it is"
                    + " the right file.");
        }
        Flags flags = new Flags(lines, header.names(), List.of(), values, ask);
        flags.reject();
        RoleNote note = new RoleNote(lines)
                .with("rows", rowKeys)
                .with("sites", keys.sites())
                .with("times", keys.times())
                .with("places", sites.place())
                .with("values", values)
                .with("weights", weightColumn(ask));
        if (rows.count() < lines.size() || values.size() < others.size()) {
            ask.monitor().note(note.text(rows.count() < lines.size() ? "as a long table " : "", others));
        }
        return values;
    }

    /** The column that {@code --run-weights} names, if there is one. */
    private List<Integer> weightColumn(TableAsk ask) {
        return IntStream.range(0, header.names().size())
                .filter(j -> !keys.isKey(j) && ask.isRunWeights(lines.name(j)))
                .limit(1)
                .boxed()
                .toList();
    }

    /** Puts each row's weight into its last cell. Any of its lines may give it. */
    private void addWeights(int column, double[][] table) {
        for (int line = 0; line < lines.size(); line++) {
            double[] row = table[rows.of()[line]];
            double weight = lines.value(line, column);
            if (Double.isNaN(row[row.length - 1])) {
                row[row.length - 1] = weight;
            } else if (!Double.isNaN(weight) && weight != row[row.length - 1]) {
                throw lines.invalid(line, column, "an earlier line gives this run another weight. Give it one");
            }
        }
    }

    private LocatedTable pivot(TableAsk ask) {
        List<Integer> values = valueColumns(ask);
        Memory.requireMatrix(file, rows.count() + 25L, (long) cells.count() * values.size());
        int[] cellLines = cells.firstLines();
        int[] cellRanks = LongTimes.ranks(
                cellLines,
                Comparator.<Integer>comparingInt(line -> sites.groups().of()[line])
                        .thenComparing(LongTimes.order(lines, keys.times())));

        List<Integer> weights = weightColumn(ask);
        double[][] table = new double[rows.count()][cells.count() * values.size() + weights.size()];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int line = 0; line < lines.size(); line++) {
            for (int v = 0; v < values.size(); v++) {
                table[rows.of()[line]][v * cells.count() + cellRanks[cells.of()[line]]] =
                        lines.value(line, values.get(v));
            }
        }
        if (!rowKeys.isEmpty()
                && !keys.times().isEmpty()
                && 2.0 * lines.size() < (double) rows.count() * cells.count()) {
            ask.monitor()
                    .warn("The realizations of " + file + " share few of their times and sites, so most values are"
                            + " missing. If each run has its own time steps, interpolate them to common times.");
        }
        Observation[] columns = new Observation[table[0].length];
        for (int column : weights) {
            addWeights(column, table);
            columns[columns.length - 1] =
                    new Observation(lines.name(column), lines.name(column), OptionalDouble.empty(), null);
        }
        for (int v = 0; v < values.size(); v++) {
            String quantity = values.size() > 1 || keys.sites().isEmpty() ? lines.name(values.get(v)) : "";
            for (int cell = 0; cell < cells.count(); cell++) {
                int line = cellLines[cell];
                String time =
                        keys.times().stream().map(j -> lines.label(line, j)).collect(Collectors.joining("_"));
                columns[v * cells.count() + cellRanks[cell]] = sites.describe(quantity, line, time);
            }
        }
        List<String> rowNames = rowKeys.isEmpty() ? List.of() : lines.distinct(header.rowColumn());
        List<String> names = Arrays.stream(columns).map(Observation::name).toList();
        return new LocatedTable(
                new NumericTable(rowNames, names, Matrix.of(table)), List.of(columns), sites.isGeographic());
    }
}
