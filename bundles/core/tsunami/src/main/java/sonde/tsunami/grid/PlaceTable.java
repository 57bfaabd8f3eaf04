package sonde.tsunami.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.text.Names;
import sonde.text.TextTable;

/** Reads a table with a row for each named place, such as a patch or a gauge. */
public final class PlaceTable {
    /** The names that each column may have, the usual one first. */
    public record Columns(List<String> name, List<String> longitude, List<String> latitude, List<String> others) {}

    /** A row, whose name is its number where the table has no names. */
    public record Entry(String name, Point place, TextTable.Row row) {}

    private PlaceTable() {}

    public static List<Entry> read(Path file, Columns columns) {
        TextTable table = TextTable.read(
                file,
                Stream.of(columns.name(), columns.longitude(), columns.latitude(), columns.others())
                        .flatMap(List::stream)
                        .toList());
        String name = find(table, columns.name());
        String longitude = find(table, columns.longitude());
        String latitude = find(table, columns.latitude());
        if (table.require(longitude, latitude).rows().isEmpty()) {
            throw new InputException(file + " has no rows below its header. Add at least one.");
        }
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (TextTable.Row row : table.rows()) {
            String text = table.has(name) ? row.text(name) : Integer.toString(entries.size() + 1);
            if (text.isEmpty()) {
                throw row.invalid(name, "a name is needed, but the cell is empty");
            }
            Integer earlier = lines.put(Names.key(text), row.line());
            if (earlier != null) {
                throw row.invalid(name, Names.quoted(text) + " is also on line " + earlier + ". Rename one");
            }
            Point place = new Point(within(row, longitude, -360, 360), within(row, latitude, -90, 90));
            entries.add(new Entry(text, place, row));
        }
        return entries;
    }

    /** The number in a cell, which must lie in the range. */
    public static double within(TextTable.Row row, String column, double least, double most) {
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
        return aliases.stream().filter(table::has).findFirst().orElse(aliases.get(0));
    }
}
