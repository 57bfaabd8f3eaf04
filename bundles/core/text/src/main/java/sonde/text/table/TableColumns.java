package sonde.text.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.text.Names;

/**
 * The columns of a table of named things: which of them give places, and what becomes of those that mean nothing here.
 *
 * @param x the column of the first coordinate, whether the table has it or not; so too {@code y}
 */
public record TableColumns(String x, String y) {
    /** Near to {@code noise} in spelling, but never meant for it. */
    private static final Set<String> REMARKS = Set.of("note", "notes");

    /** Few studies have a use for these, so a column such as {@code tide}, {@code size} or {@code site_id} is no slip. */
    private static final Pattern RARELY_MEANT = Pattern.compile("time|bias|site.*");

    /** Those that give the table's places. */
    public static TableColumns of(TextTable table) {
        String lon = table.column("lon", "longitude", "long").orElse("lon");
        String lat = table.column("lat", "latitude").orElse("lat");
        // Tables often have both. Projected coordinates are the ones that the documented columns hold.
        boolean degrees = !table.has("x") && !table.has("y") && (table.has(lon) || table.has(lat));
        return degrees ? new TableColumns(lon, lat) : new TableColumns("x", "y");
    }

    /** Checks the columns. One that looks like a slip for a known one is an error, and any other is named in a note.
     *
     * @param known in lower case; the first is that of the names, and is needed
     */
    public static TableColumns check(TextTable table, List<String> known, Monitor monitor) {
        TableColumns columns = of(table);
        table.require(known.get(0));
        table.remark(monitor);
        List<String> absent = known.stream()
                .filter(column ->
                        column.length() > 1 && !RARELY_MEANT.matcher(column).matches() && !table.has(column))
                .toList();
        List<String> ignored = new ArrayList<>();
        for (String column : table.columns()) {
            String key = Names.key(column);
            if (known.contains(key) || key.equals(columns.x) || key.equals(columns.y)) {
                continue;
            }
            boolean harmless = REMARKS.contains(key) || IndexColumn.isName(column);
            Optional<String> meant = harmless ? Optional.empty() : Names.nearest(column, absent);
            if (meant.isPresent()) {
                throw new InputException(table.file() + " has an unknown column " + Names.quoted(column)
                        + ". Did you mean '" + meant.get() + "'? Rename it, to that or to something unlike it.");
            }
            ignored.add(column);
        }
        if (!ignored.isEmpty()) {
            monitor.note(table.file() + " has columns that are not used: " + Names.some(ignored) + ".");
        }
        return columns;
    }

    /** Whether they are called longitude and latitude. */
    public boolean isGeographic() {
        return !x.equals("x");
    }
}
