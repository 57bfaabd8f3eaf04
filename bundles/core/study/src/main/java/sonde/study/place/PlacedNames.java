package sonde.study.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.model.Observation;
import sonde.api.model.Point;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.table.TableColumns;
import sonde.text.table.TextTable;

/** Names with places, which a table's columns take where they lie at those places and are called otherwise. */
public record PlacedNames(NameIndex names, IntFunction<@Nullable Point> places, boolean geographic) {
    /** The parts of a name that say where a cell is. */
    private static final Pattern COORDINATE =
            Pattern.compile("(?<![a-z])(?:lon|lat|longitude|latitude|x|y)-?[\\d.]+(?:e-?\\d+)?_?");

    private record Claim(int column, Nearest.Hit hit, boolean tied) {}

    public static PlacedNames of(NameIndex names, ColumnSites sites) {
        return new PlacedNames(
                names,
                i -> sites.columns().isEmpty() ? null : sites.columns().get(i).place(),
                sites.geographic());
    }

    /** Tables of one area, in which each cell has the name that the first gives it. */
    public static List<NamedTable> alike(List<NamedTable> tables, Monitor monitor) {
        PlacedNames first = of(tables.get(0).columns(), tables.get(0).sites());
        return tables.stream()
                .map(table -> first.nameSamePlaces(table, monitor))
                .toList();
    }

    public Nearest nearest() {
        return new Nearest(names.size(), places, geographic);
    }

    /** For a table of the same cells, whose coordinates may have another precision, or longitudes from another start. */
    public NamedTable nameSamePlaces(NamedTable table, Monitor monitor) {
        return name(table, (name, hit) -> hit.same() ? namesake(name, hit.items()) : Optional.empty(), monitor);
    }

    /** The same; but where no column has one of the names, each goes to the nearest column of its quantity and time. */
    public NamedTable nameNearest(NamedTable table, Monitor monitor) {
        boolean strangers = table.columns().names().stream().allMatch(name -> names.find(name) < 0);
        return strangers
                ? name(
                        table,
                        (name, hit) -> namesake(name, hit.items())
                                .or(() -> only(name, hit.items(), key -> key.replaceFirst("^([^:@]*:)?[^@]*", "$1"))),
                        monitor)
                : nameSamePlaces(table, monitor);
    }

    /** A list of places, with a column of the nearest names instead. */
    public TextTable named(TextTable list, String column, Monitor monitor) {
        TableColumns at = TableColumns.of(list);
        String when =
                list.columns().stream().filter(KeyNames::isTime).findFirst().orElse("time");
        Nearest nearest = nearest();
        TextTable named = list.with(column, row -> {
            Nearest.Hit hit = nearest.to(new Point(row.number(at.x()), row.number(at.y())))
                    .orElseThrow(() -> row.invalid(
                            at.x(), "no candidate has a place, so a column '" + column + "' must name what is meant"));
            List<String> there = hit.items().stream().map(names()::get).toList();
            List<String> then = there.stream()
                    .filter(name -> row.text(when).isEmpty()
                            || !name.contains("@")
                            || KeyNames.key(name).equals(KeyNames.key(name.replaceFirst("@.*", "@") + row.text(when))))
                    .toList();
            if (then.size() != 1) {
                throw row.invalid(
                        at.x(),
                        "the nearest place has " + Phrases.some(there) + ". Say which is meant, in a column 'time' or '"
                                + column + "'");
            }
            nearest.use(row.where(), then.get(0), hit);
            return then.get(0);
        });
        nearest.report(list.file(), monitor);
        return named.without(List.of(at.x(), at.y(), when));
    }

    private NamedTable name(
            NamedTable table, BiFunction<String, Nearest.Hit, Optional<Integer>> counterpart, Monitor monitor) {
        List<Observation> sites = table.sites().columns();
        int[] unknown = IntStream.range(0, sites.size())
                .filter(j -> names.find(table.columns().get(j)) < 0)
                .toArray();
        if (unknown.length == 0) {
            return table;
        }
        Nearest nearest = nearest();
        Map<Integer, Claim> claims = new TreeMap<>();
        for (int j : unknown) {
            Monitor.checkCancelled();
            Optional.ofNullable(sites.get(j).place())
                    .flatMap(nearest::to)
                    .ifPresent(hit -> counterpart
                            .apply(table.columns().get(j), hit)
                            .filter(item -> table.columns().find(names.get(item)) < 0)
                            .ifPresent(item -> claims.merge(item, new Claim(j, hit, false), PlacedNames::nearer)));
        }
        List<String> renamed = new ArrayList<>(table.columns().names());
        claims.values().removeIf(Claim::tied);
        claims.forEach((item, claim) ->
                nearest.use(Names.quoted(renamed.set(claim.column(), names.get(item))), names.get(item), claim.hit()));
        nearest.report(table.source(), monitor);
        List<Observation> described = Lists.of(sites.size(), j -> {
            Observation own = sites.get(j);
            String name = renamed.get(j);
            return name.equals(own.name())
                    ? own
                    : new Observation(
                            name, own.sensor().equals(own.name()) ? name : own.sensor(), own.noise(), own.place());
        });
        return new NamedTable(
                table.source(),
                table.rowNames(),
                NameIndex.of(renamed, table.source(), "columns"),
                table.values(),
                new ColumnSites(
                        described, table.sites().geographic(), table.sites().units()));
    }

    /** Two columns at one place, such as two depths, leave it open which is meant. */
    private static Claim nearer(Claim first, Claim second) {
        return first.hit().distance() == second.hit().distance()
                ? new Claim(first.column(), first.hit(), true)
                : first.hit().distance() < second.hit().distance() ? first : second;
    }

    /** The item whose name differs only in its coordinates. Two wells may stand at one place, and are not the same. */
    private Optional<Integer> namesake(String name, List<Integer> items) {
        return only(name, items, key -> COORDINATE.matcher(key).replaceAll(""));
    }

    private Optional<Integer> only(String name, List<Integer> items, UnaryOperator<String> aspect) {
        String wanted = aspect.apply(KeyNames.key(name));
        List<Integer> alike = items.stream()
                .filter(item -> aspect.apply(KeyNames.key(names.get(item))).equals(wanted))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }
}
