package sonde.study.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.Point;
import sonde.text.Glob;
import sonde.text.Names;
import sonde.text.table.TableColumns;
import sonde.text.table.TextTable;

/**
 * A table whose first column holds names or globs: the candidates, or the parameter information. A later row overrides
 * an earlier one, except where its cell is empty.
 */
public final class PatternTable {
    /** What a GIS layer or a list of wells may call the column of the names. */
    private static final String[] OTHER_NAMES = {"name", "sensor", "station", "well", "site", "id"};

    private final TextTable table;
    private final String nameColumn;
    private final TableColumns places;

    /** @param known the columns, of which the first is that of the names */
    public PatternTable(TextTable table, List<String> known, Monitor monitor) {
        this.table = table;
        nameColumn = nameColumn(table, known.get(0));
        String x = TableColumns.of(table).x();
        String needed = table.has(x) && !table.has(nameColumn) ? x : nameColumn;
        places = TableColumns.check(
                table, Stream.concat(Stream.of(needed), known.stream()).toList(), monitor);
        if (table.has(places.x()) || table.has(places.y())) {
            table.require(places.x(), places.y());
        }
        checkNames();
    }

    /** The column of the names: the documented one, or what stands for it. */
    public static String nameColumn(TextTable table, String documented) {
        return table.column(documented).or(() -> table.column(OTHER_NAMES)).orElse(documented);
    }

    private void checkNames() {
        if (table.rows().isEmpty()) {
            throw new InputException(table.file() + " has no rows. Add one for each " + nameColumn + ", or a glob.");
        }
        Map<String, Integer> lines = new HashMap<>();
        for (TextTable.Row row : table.rows()) {
            if (name(row).isEmpty() && place(row).isEmpty()) {
                throw row.invalid(nameColumn, "a name is needed, but the cell is empty");
            }
            Integer earlier = isLiteral(row) ? lines.put(Names.key(name(row)), row.line()) : null;
            if (earlier != null) {
                throw row.invalid(nameColumn, Names.quoted(name(row)) + " is also on line " + earlier + ". Keep one");
            }
        }
    }

    public List<TextTable.Row> rows() {
        return table.rows();
    }

    /** Whether this is the column of the names. Another than the documented one might merely label places. */
    public boolean namesBy(String column) {
        return nameColumn.equals(column);
    }

    public Path file() {
        return table.file();
    }

    public String name(TextTable.Row row) {
        return row.text(nameColumn);
    }

    /** The first of these columns that it has. */
    public Optional<String> column(List<String> spellings) {
        return table.column(spellings.toArray(String[]::new));
    }

    public boolean isLiteral(TextTable.Row row) {
        return !name(row).isEmpty() && Glob.of(name(row)).isLiteral();
    }

    /** Whether its columns are called longitude and latitude. */
    public boolean isGeographic() {
        return places.isGeographic();
    }

    public Optional<Point> place(TextTable.Row row) {
        if (number(row, places.x()).isEmpty() && number(row, places.y()).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Point(row.number(places.x()), row.number(places.y())));
    }

    /** The cell's number, if it has one. A formula that failed was meant to give one, and must not get the default. */
    public OptionalDouble number(TextTable.Row row, String column) {
        String text = row.text(column);
        if (text.startsWith("#") || text.startsWith("*")) {
            throw row.invalid(column, Names.quoted(text) + " is not a number. Give one, or empty the cell");
        }
        return row.optionalNumber(column);
    }

    public OptionalDouble notNegative(TextTable.Row row, String column) {
        OptionalDouble value = number(row, column);
        if (value.orElse(0) < 0) {
            throw row.invalid(
                    column,
                    "the " + column + " of " + Names.quoted(name(row)) + " must not be negative, but is "
                            + row.text(column));
        }
        return value;
    }

    /** The choice whose name is in the cell, if that is not empty. */
    public <T extends Enum<T>> Optional<T> choice(TextTable.Row row, String column, T[] choices) {
        String word = Names.key(row.text(column));
        // R writes an empty cell as NA.
        if (word.isEmpty() || word.equals("na") || word.equals("nan")) {
            return Optional.empty();
        }
        List<String> words =
                Arrays.stream(choices).map(choice -> Names.key(choice.name())).toList();
        if (!words.contains(word)) {
            throw row.invalid(
                    column,
                    Names.quoted(row.text(column)) + " is not known. Write one of: " + String.join(", ", words));
        }
        return Optional.of(choices[words.indexOf(word)]);
    }

    public InputException unmatched(TextTable.Row row, String holder, NameIndex names) {
        if (name(row).isEmpty()) {
            return row.invalid(
                    nameColumn,
                    "a name is needed, since a place alone finds nothing in " + holder + ". " + names.hint(""));
        }
        return row.invalid(
                nameColumn,
                Names.quoted(name(row)) + " matches no " + nameColumn + " of " + holder + ". " + names.hint(name(row)));
    }
}
