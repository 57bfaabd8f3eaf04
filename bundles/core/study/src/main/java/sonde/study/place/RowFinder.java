package sonde.study.place;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.model.Point;
import sonde.study.table.NameIndex;
import sonde.study.table.PatternTable;
import sonde.text.Names;
import sonde.text.table.TextTable;

/** Finds the readings that each row of a table of candidates means: by their names, by their sensor's, or by their place. */
public final class RowFinder {
    /** The sums under a sheet's columns are no place. */
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:totals?|sum|average):?");

    /**
     * The readings that a row is about.
     *
     * @param literal whether the row names one reading in full
     * @param sensor what the row calls their sensor, or nothing
     * @param place where the row puts it, unless it only points to a column nearby
     */
    public record Found(int[] columns, boolean literal, String sensor, Optional<Point> place) {}

    private final PatternTable table;
    private final String holder;
    private final PlacedNames readings;
    private final IntFunction<String> sensors;
    private final Map<String, List<Integer>> otherNames;
    private @Nullable Nearest nearest;
    private @Nullable Boolean labels;

    /**
     * @param holder what messages call the source of the readings
     * @param otherNames the readings of sensors that a row may name too, by {@link Names#key}
     */
    public RowFinder(
            PatternTable table,
            String holder,
            PlacedNames readings,
            IntFunction<String> sensors,
            Map<String, List<Integer>> otherNames) {
        this.table = table;
        this.holder = holder;
        this.readings = readings;
        this.sensors = sensors;
        this.otherNames = otherNames;
    }

    public Found find(TextTable.Row row) {
        return byName(row).or(() -> byPlace(row)).orElseThrow(() -> {
            NameIndex others = NameIndex.of(List.copyOf(otherNames.keySet()), holder, "sensors");
            return table.unmatched(row, holder, others.hasNear(table.name(row)) ? others : readings.names());
        });
    }

    private Optional<Found> byName(TextTable.Row row) {
        String name = table.name(row);
        int[] matches = name.isEmpty() ? new int[0] : readings.names().matching(name);
        return matches.length > 0
                ? Optional.of(new Found(matches, table.isLiteral(row), "", table.place(row)))
                : Optional.ofNullable(otherNames.get(Names.key(name)))
                        .map(columns -> new Found(array(columns), false, name, table.place(row)));
    }

    private Optional<Found> byPlace(TextTable.Row row) {
        String name = table.name(row);
        if (table.place(row).isEmpty() || TOTAL.matcher(name).matches() || !(name.isEmpty() || namesAreLabels())) {
            return Optional.empty();
        }
        Nearest among = nearest == null ? readings.nearest() : nearest;
        nearest = among;
        return table.place(row).flatMap(among::to).map(hit -> {
            int first = hit.items().get(0);
            among.use(
                    name.isEmpty() ? row.where() : Names.quoted(name),
                    readings.names().get(first).replaceFirst("@.*", ""),
                    hit);
            boolean alone = hit.items().stream().map(sensors::apply).distinct().count() == 1;
            return new Found(array(hit.items()), false, alone ? name : "", Optional.empty());
        });
    }

    /** Where some names are the source's, one that is not is a slip. */
    private boolean namesAreLabels() {
        if (labels == null) {
            labels = !table.namesBy("observation")
                    && table.rows().stream()
                            .filter(table::isLiteral)
                            .allMatch(row -> byName(row).isEmpty());
        }
        return labels;
    }

    private static int[] array(List<Integer> columns) {
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    public void report(Monitor monitor) {
        if (nearest != null) {
            nearest.report(table.file(), monitor);
        }
    }
}
