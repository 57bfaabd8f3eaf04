package sonde.text.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.NumericTable;
import sonde.text.Names;
import sonde.text.table.NumericColumns.Row;

/** Reads a table of numbers, with or without names for its rows and columns, in every form that {@link TextTable} does. */
public final class NumericText {
    private static final Pattern WHOLE_FLOAT = Pattern.compile("\\d++[.,](?:0++|\\d++[eEdD]\\+?\\d++)");

    private NumericText() {}

    /** The table, with NaN for each missing value. Whatever had to be guessed is told to the monitor. */
    public static NumericTable read(Path file, Monitor monitor) {
        try (Sheet sheet = new Sheet(file)) {
            CellReader cells = new CellReader(Settings.EMPTY);
            NumericTable table = read(sheet, cells, monitor);
            cells.report(file, monitor);
            return table;
        }
    }

    static NumericTable read(Sheet sheet, CellReader cells, Monitor monitor) {
        Path file = sheet.file();
        Separator separator = sheet.separator();
        NumericHeader.Found header = new NumericHeader(sheet, separator, monitor).find();
        Dialect dialect = Dialect.of(separator, header.rows());
        NumericColumns columns = new NumericColumns(file, dialect, header.names(), header.rows(), cells, monitor);
        List<Row> rows = withoutTotal(file, withoutUnits(NumericRows.read(sheet, header.rows(), columns)), monitor);
        double[][] values = rows.stream().map(Row::values).toArray(double[][]::new);
        List<String> names = isPandasDefault(header.names()) ? List.of() : columns.names();
        if (!rows.get(0).labels().isEmpty()) {
            return new NumericTable(rowNames(rows), names, Matrix.of(values));
        }
        if (startsWithIndex(file, names, values, monitor)) {
            return indexed(names, values);
        }
        if (sheet.emptyRow() > 0) {
            monitor.note(file + ", line " + sheet.emptyRow() + " has only empty cells, and is left out. If it"
                    + " stands for a failed run, write NaN in it, so that the rows below keep their places.");
        }
        return new NumericTable(List.of(), names, Matrix.of(values));
    }

    /** A row of dashes under the header has neither a name nor a value. */
    private static List<Row> withoutUnits(List<Row> rows) {
        boolean units = rows.size() > 1
                && rows.get(0).labels().equals(List.of(""))
                && Arrays.stream(rows.get(0).values()).allMatch(Double::isNaN);
        return units ? rows.subList(1, rows.size()) : rows;
    }

    /** A spreadsheet's last row would pair with the other file's, and pass for a wild realization. */
    private static List<Row> withoutTotal(Path file, List<Row> rows, Monitor monitor) {
        if (rows.isEmpty()) {
            throw new InputException(file + " has a header but no rows. Check that it is whole.");
        }
        String label = String.join(" ", rows.get(rows.size() - 1).labels());
        if (rows.size() < 3 || !Totals.isLabel(label)) {
            return rows;
        }
        monitor.note(
                "The last row of " + file + ", " + Names.quoted(label) + ", is left out. If it is data, rename it.");
        return rows.subList(0, rows.size() - 1);
    }

    /** What pandas calls the columns of an array that has no names. */
    private static boolean isPandasDefault(List<String> header) {
        int start = !header.isEmpty() && header.get(0).isEmpty() ? 1 : 0;
        return IntStream.range(start, header.size()).allMatch(j -> header.get(j).equals(String.valueOf(j - start)));
    }

    /** Each program that saves a table puts its own index in front, so the last that tells rows apart means most. */
    private static List<String> rowNames(List<Row> rows) {
        int count = rows.get(0).labels().size();
        return IntStream.range(0, count)
                .mapToObj(back -> rows.stream()
                        .map(row -> plain(row.labels().get(count - 1 - back)))
                        .toList())
                .filter(names -> count == 1 || Set.copyOf(names).size() == names.size())
                .findFirst()
                .orElseGet(() ->
                        rows.stream().map(row -> String.join("/", row.labels())).toList());
    }

    /** An index that has passed through an array of floats must still pair with one that has not. */
    static String plain(String label) {
        return WHOLE_FLOAT.matcher(label).matches() && !IndexColumn.isFraction(label)
                ? String.valueOf((long) IndexColumn.value(label))
                : label;
    }

    /** Whether the first column, which holds numbers, names the rows. The monitor is told of any doubt. */
    private static boolean startsWithIndex(Path file, List<String> names, double[][] values, Monitor monitor) {
        double[] first = Arrays.stream(values).mapToDouble(row -> row[0]).toArray();
        if (values[0].length == 1 || Arrays.equals(first, values[0])) {
            return false;
        }
        String subject =
                "The first column of " + file + (names.isEmpty() ? "" : ", " + Names.quoted(names.get(0)) + ",");
        String ifData = " If it is data, put a column of row names before it.";
        if (!names.isEmpty() && IndexColumn.tellsTime(names.get(0), first)) {
            monitor.note(subject + " is taken to name the rows." + ifData);
            return true;
        } else if (!IndexColumn.numbersRuns(first)) {
            return false;
        } else if (names.isEmpty()) {
            monitor.note(subject + " is taken to number the rows." + ifData);
            return true;
        }
        boolean isIndex = IndexColumn.isLikelierIndex(first);
        monitor.warn(subject
                + (isIndex
                        ? " is taken to number the rows." + ifData
                        : " is taken as data, though it could number the rows. If it does, call it 'realization'."));
        return isIndex;
    }

    private static NumericTable indexed(List<String> names, double[][] values) {
        List<String> rowNames = Arrays.stream(values)
                .map(row -> BigDecimal.valueOf(row[0]).stripTrailingZeros().toPlainString())
                .toList();
        Arrays.setAll(values, i -> Arrays.copyOfRange(values[i], 1, values[i].length));
        return new NumericTable(rowNames, names.isEmpty() ? names : names.subList(1, names.size()), Matrix.of(values));
    }
}
