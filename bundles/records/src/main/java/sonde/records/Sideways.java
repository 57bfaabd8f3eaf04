package sonde.records;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Observation;
import sonde.api.model.Point;
import sonde.linalg.Rows;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;
import sonde.text.KeyNames;
import sonde.text.Phrases;
import sonde.text.time.Times;

/** Turns a table that has a row for each station and a column for each date. */
final class Sideways {
    private Sideways() {}

    /** Any other table stays as it is. */
    static NamedTable turned(NamedTable table, Monitor monitor) {
        List<String> names = table.columns().names();
        // A grid's many names need not be parsed.
        if (!Times.isTime(names.get(names.size() / 2))
                || Times.of(table.rowNames()).areDates()) {
            return table;
        }
        int[] dates = IntStream.range(0, names.size())
                .filter(j -> Times.isTime(names.get(j)))
                .toArray();
        if (2 * dates.length <= names.size()) {
            return table;
        } else if (Lists.pick(names, dates).stream()
                .allMatch(name -> name.matches("[\\d.]+") && !name.matches(".*\\..*\\..*"))) {
            monitor.warn("The columns of " + table.source()
                    + " are taken for stations, though their names may be times: "
                    + Phrases.some(Lists.pick(names, dates)) + ". If they are, write them as 2021-03 or 2021-03-31.");
            return table;
        } else if (table.rowNames().isEmpty()) {
            throw new InputException(
                    table.source()
                            + " has a column for each date, and no names for its rows. Give the stations in a first column called 'id'.");
        }
        int[] planar = pair(names, KeyNames::isX, KeyNames::isY);
        int[] place = planar.length > 0 ? planar : pair(names, KeyNames::isLongitude, KeyNames::isLatitude);
        List<String> unused = IntStream.range(0, names.size())
                .filter(j -> !Times.isTime(names.get(j)) && IntStream.of(place).noneMatch(k -> k == j))
                .mapToObj(names::get)
                .toList();
        monitor.note(table.source() + " has a column for each date, so its rows are taken for the stations."
                + (unused.isEmpty() ? "" : " Not used: " + Phrases.some(unused) + "."));
        return new NamedTable(
                table.source(),
                Lists.pick(names, dates),
                NameIndex.of(table.rowNames(), table.source(), "stations"),
                Matrix.of(Rows.transpose(Views.columns(table.values(), dates).toArray())),
                place.length == 0
                        ? ColumnSites.NONE
                        : new ColumnSites(placed(table, place), planar.length == 0, List.of()));
    }

    /** The first column that passes each test, or none. */
    private static int[] pair(List<String> names, Predicate<String> x, Predicate<String> y) {
        int[] found = Stream.of(x, y)
                .flatMap(test -> names.stream().filter(test).limit(1))
                .mapToInt(names::indexOf)
                .toArray();
        return found.length == 2 ? found : new int[0];
    }

    private static List<Observation> placed(NamedTable table, int[] place) {
        double[][] points = Views.columns(table.values(), place).toArray();
        return Lists.of(points.length, i -> {
            String name = table.rowNames().get(i);
            return Double.isFinite(points[i][0] + points[i][1])
                    ? new Observation(name, name, OptionalDouble.empty(), new Point(points[i][0], points[i][1]))
                    : Observation.named(name);
        });
    }
}
