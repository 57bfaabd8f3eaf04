package sonde.study.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import sonde.api.model.SharedSite;
import sonde.text.Names;
import sonde.text.table.TextTable;

/** The columns {@code site} and {@code site-cost} of the candidates. */
public final class SharedSites {
    private static final String NAME = "site";

    /** The first is the documented one. The others are what a data frame or a spreadsheet makes of it. */
    public static final List<String> COST_COLUMNS = List.of("site-cost", "site_cost", "site cost", "site.cost");

    /** A site is spelled as it was first, whatever the letter case later. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<Integer, Mention> mentions = new HashMap<>();
    private final Map<String, Price> prices = new HashMap<>();

    /** That of a row which names no site. It holds for each site that has none of its own. */
    private Optional<Price> general = Optional.empty();

    private record Price(double cost, TextTable.Row row) {}

    private record Mention(String site, TextTable.Row row) {}

    /** Takes what a row says of these observations. */
    public void read(PatternTable table, TextTable.Row row, int[] columns) {
        Optional<String> column = table.column(COST_COLUMNS);
        OptionalDouble cost = column.map(name -> table.notNegative(row, name)).orElse(OptionalDouble.empty());
        String cell = row.text(NAME);
        // R writes an empty cell as NA.
        if (cell.isEmpty() || cell.equals("NA") || (table.namesBy(NAME) && column.isEmpty())) {
            if (cost.isPresent()) {
                readGeneral(table, row, column.orElseThrow(), cost.getAsDouble());
            }
            return;
        }
        String site = spellings.computeIfAbsent(Names.key(cell), key -> cell);
        if (cost.isPresent()) {
            Price first = prices.computeIfAbsent(site, any -> new Price(cost.getAsDouble(), row));
            if (first.cost() != cost.getAsDouble()) {
                throw row.invalid(
                        column.orElseThrow(),
                        "the site " + Names.quoted(site) + " has another cost on line "
                                + first.row().line() + ". A site has one cost for all its sensors");
            }
        }
        Mention mention = new Mention(site, row);
        Arrays.stream(columns).forEach(each -> mentions.put(each, mention));
    }

    private void readGeneral(PatternTable table, TextTable.Row row, String column, double cost) {
        if (table.name(row).equals("*") && table.column(List.of(NAME)).isPresent()) {
            general = Optional.of(new Price(cost, row));
        } else if (cost > 0) {
            throw row.invalid(
                    column,
                    Names.quoted(table.name(row))
                            + " has the cost of a site, but no site. Name it in a column 'site', or add the cost to the column 'cost'");
        }
    }

    /** That of the sensor which takes these observations. Where no site has a cost, one that spans several has none. */
    public Optional<SharedSite> of(String sensor, int[] columns) {
        List<Mention> all = Arrays.stream(columns)
                .mapToObj(mentions::get)
                .filter(Objects::nonNull)
                .toList();
        Optional<Mention> other = all.stream()
                .filter(each -> !each.site().equals(all.get(0).site()))
                .findFirst();
        if (other.isPresent() && (general.isPresent() || !prices.isEmpty())) {
            throw other.get()
                    .row()
                    .invalid(
                            NAME,
                            "the sensor " + Names.quoted(sensor) + " has another site on line "
                                    + all.get(0).row().line() + ". A sensor has one site for all its readings");
        }
        return all.stream().findFirst().filter(any -> other.isEmpty()).map(first -> priced(first.site()));
    }

    private SharedSite priced(String site) {
        return new SharedSite(
                site,
                Optional.ofNullable(prices.get(site))
                        .or(() -> general)
                        .map(Price::cost)
                        .orElse(0.0));
    }
}
