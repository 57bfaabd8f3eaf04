package sonde.workflow.sensors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.study.place.RowFinder;
import sonde.study.table.PatternTable;
import sonde.study.table.SharedSites;
import sonde.text.Names;
import sonde.text.table.TextTable;

/** Gathers what is said of each reading's sensor, and makes one site of all the readings that a sensor takes. */
public final class SiteFacts {
    private static final double DEFAULT_COST = 1;

    private final @Nullable Point[] modelPlaces;
    private final Fact<Point> places = new Fact<>("place", "sensor");
    private final Fact<Double> costs = new Fact<>("cost", "cost");
    private final Fact<Site.Status> statuses = new Fact<>("status", "status");

    private final SharedSites shared = new SharedSites();
    private final BitSet measured = new BitSet();
    private final Fact<List<String>> groups = new Fact<>("set of groups", "group");

    /** A group is spelled as it was first, whatever the letter case later. */
    private final Map<String, String> spellings = new HashMap<>();

    SiteFacts(int observations) {
        modelPlaces = new Point[observations];
    }

    public void describe(int column, @Nullable Point place) {
        modelPlaces[column] = place;
    }

    /** Where a reading is taken, whatever the candidates say. */
    public @Nullable Point describedPlace(int column) {
        return modelPlaces[column];
    }

    /** For a reading that becomes part of a sensor with no one place. */
    void forget(int column) {
        modelPlaces[column] = null;
        Stream.of(places, costs, statuses, groups).forEach(fact -> fact.byColumn.remove(column));
    }

    /** Whether a row says that its sensor exists. */
    public boolean isListedAsExisting(int column) {
        Said<Site.Status> said = statuses.byColumn.get(column);
        return said != null && said.value() == Site.Status.EXISTING;
    }

    /** Marks readings that have been measured, so that their sensors exist whatever a row says. */
    public void markExisting(BitSet columns) {
        measured.or(columns);
    }

    /** Takes what a row of the candidates says of these observations. */
    void apply(PatternTable table, TextTable.Row row, RowFinder.Found found) {
        int[] columns = found.columns();
        boolean literal = found.literal();
        found.place().ifPresent(place -> places.put(columns, new Said<>(place, row, literal)));
        table.notNegative(row, "cost").ifPresent(cost -> costs.put(columns, new Said<>(cost, row, literal)));
        table.choice(row, "status", Site.Status.values())
                .ifPresent(status -> statuses.put(columns, new Said<>(status, row, literal)));
        shared.read(table, row, columns);
        List<String> named = groupsIn(row.text("group"));
        if (!named.isEmpty()) {
            groups.put(columns, new Said<>(named, row, literal));
        }
    }

    /** R writes an empty cell as NA. */
    private List<String> groupsIn(String cell) {
        return cell.equals("NA")
                ? List.of()
                : Stream.of(cell.split("[;,|]"))
                        .map(Names::trim)
                        .filter(name -> !name.isEmpty())
                        .map(name -> spellings.computeIfAbsent(Names.key(name), key -> name))
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** The sensor that takes these readings. */
    Site site(String name, int[] columns) {
        Point place = places.of(name, columns).orElse(null);
        for (int i = 0; place == null && i < columns.length; i++) {
            place = modelPlaces[columns[i]];
        }
        return new Site(
                name,
                place,
                costs.of(name, columns).orElse(DEFAULT_COST),
                Arrays.stream(columns).anyMatch(measured::get)
                        ? Site.Status.EXISTING
                        : statuses.of(name, columns).orElse(Site.Status.CANDIDATE),
                groups.of(name, columns).orElse(List.of()));
    }

    @Nullable
    SharedSite shared(String name, int[] columns) {
        return shared.of(name, columns).orElse(null);
    }

    boolean hasCost(String name, int[] columns) {
        return costs.of(name, columns).isPresent();
    }

    private record Said<T>(T value, TextTable.Row row, boolean literal) {}

    private static final class Fact<T> {
        private final String noun;
        private final String tableColumn;
        private final Map<Integer, Said<T>> byColumn = new HashMap<>();

        Fact(String noun, String tableColumn) {
            this.noun = noun;
            this.tableColumn = tableColumn;
        }

        void put(int[] columns, Said<T> said) {
            for (int column : columns) {
                byColumn.put(column, said);
            }
        }

        /** What the last row says of a sensor. Rows that name its readings one by one must agree. */
        Optional<T> of(String sensor, int[] columns) {
            Said<T> last = null;
            Said<T> named = null;
            for (int column : columns) {
                Said<T> said = byColumn.get(column);
                if (said == null) {
                    continue;
                }
                if (said.literal() && named != null && !named.value().equals(said.value())) {
                    String complaint = "the sensor " + Names.quoted(sensor) + " has another " + noun + " on line "
                            + named.row().line() + ". A sensor has one " + noun + " for all its readings";
                    throw said.row().invalid(tableColumn, complaint);
                }
                named = said.literal() ? said : named;
                last = last == null || said.row().line() > last.row().line() ? said : last;
            }
            return last == null ? Optional.empty() : Optional.of(last.value());
        }
    }
}
