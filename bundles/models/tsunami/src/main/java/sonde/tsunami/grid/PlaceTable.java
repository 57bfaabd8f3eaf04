package sonde.tsunami.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.text.Names;
import sonde.text.table.TextTable;

/** Reads a table with a row for each named place, such as a patch or a gauge. Columns that it is not told of may stay. */
public final class PlaceTable {
    /** The names that each column may have, the usual one first. A space may stand for an underscore. */
    public record Columns(List<String> name, List<String> longitude, List<String> latitude, List<String> others) {}

    /** A row, whose name is its number where the table has no names. */
    public record Entry(String name, Point place, TextTable table, TextTable.Row row) {
        /** The number in a column, which must lie in the range. */
        public double within(String column, double least, double most) {
            return PlaceTable.within(row, find(table, List.of(column)), least, most);
        }
    }

    private PlaceTable() {}

    public static List<Entry> read(Path file, Columns columns) {
        List<String> known = Stream.of(columns.name(), columns.longitude(), columns.latitude(), columns.others())
                .flatMap(PlaceTable::spellings)
                .toList();
        TextTable table = TextTable.read(file, known);
        String name = find(table, columns.name());
        String longitude = find(table, columns.longitude());
        String latitude = find(table, columns.latitude());
        if (table.require(longitude, latitude).rows().isEmpty()) {
            throw new InputException(file + " has no rows below its header. Add at least one.");
        }
        columns.others().forEach(column -> rejectMisspelt(table, column, known));
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (TextTable.Row row : table.rows()) {
            // A table that was saved as all floating point has 7.0 for 7.
            String text = table.has(name)
                    ? row.text(name).replaceFirst("^(\\d+)[.,]0+$", "$1")
                    : Integer.toString(entries.size() + 1);
            if (text.isEmpty()) {
                throw row.invalid(name, "a name is needed, but the cell is empty");
            }
            Integer earlier = lines.put(Names.key(text), row.line());
            if (earlier != null) {
                throw row.invalid(name, Names.quoted(text) + " is also on line " + earlier + ". Rename one");
            }
            Point place = new Point(within(row, longitude, -360, 360), within(row, latitude, -90, 90));
            entries.add(new Entry(text, place, table, row));
        }
        return entries;
    }

    /** An optional column would else be ignored along with those that mean nothing here. */
    private static void rejectMisspelt(TextTable table, String column, List<String> known) {
        if (table.has(find(table, List.of(column)))) {
            return;
        }
        for (String present : table.columns()) {
            if (Names.nearest(present, known).equals(Optional.of(column))) {
                throw new InputException(table.file() + " has a column " + Names.quoted(present) + " but none called '"
                        + column + "'. Rename it to that if it means the same, or else to something unlike it.");
            }
        }
    }

    private static double within(TextTable.Row row, String column, double least, double most) {
        double value = row.number(column);
        if (value < least || value > most) {
            throw row.invalid(
                    column,
                    "must be from " + Earth.text(least) + " to " + Earth.text(most) + ", but is "
                            + Names.quoted(row.text(column)) + ". Check the column and its unit");
        }
        return value;
    }

    private static String find(TextTable table, List<String> aliases) {
        return spellings(aliases).filter(table::has).findFirst().orElse(aliases.get(0));
    }

    private static Stream<String> spellings(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of(name, name.replace('_', ' ')))
                .distinct();
    }
}
