package sonde.text.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.model.Observation;
import sonde.api.model.Point;
import sonde.text.KeyNames;
import sonde.text.table.LongLines.Groups;

/** The sites of a long table: which lines belong to each, what it is called, and where it is. */
final class LongSites {
    private static final long LINES_A_SLIP = 5;

    private final LongLines lines;
    private final List<Integer> keys;
    private final Groups sites;

    /** The columns of x and y, or none. */
    private final List<Integer> place;

    private final Map<Integer, Point> places = new HashMap<>();

    /** @param keys the columns that tell sites apart */
    LongSites(LongLines lines, List<Integer> keys) {
        this.lines = lines;
        this.keys = keys;
        sites = lines.groups(keys);
        List<Integer> planar = pair(KeyNames::isX, KeyNames::isY);
        place = planar.isEmpty() ? pair(KeyNames::isLongitude, KeyNames::isLatitude) : planar;
        for (int line = 0; line < lines.size() && !place.isEmpty(); line++) {
            double x = lines.value(line, place.get(0));
            double y = lines.value(line, place.get(1));
            if (Double.isFinite(x) && Double.isFinite(y)) {
                places.putIfAbsent(sites.of()[line], new Point(x, y));
            }
        }
    }

    /** Two columns so called that describe the sites. Where they differ on many lines they are results, such as a path. */
    private List<Integer> pair(Predicate<String> first, Predicate<String> second) {
        List<Integer> found = Stream.of(first, second)
                .flatMap(test -> lines.labelled()
                        .filter(j -> test.test(lines.name(j)))
                        .limit(1)
                        .boxed())
                .filter(j -> !keys.isEmpty() && !lines.holdsWords(j))
                .filter(j -> LINES_A_SLIP * strays(j).length <= lines.size())
                .toList();
        if (found.size() < 2) {
            return List.of();
        }
        for (int column : found) {
            int[] strays = strays(column);
            if (strays.length > 0) {
                throw lines.invalid(strays[0], column, "earlier lines put this site elsewhere. Give it one place");
            }
        }
        return found;
    }

    /** The lines whose value differs from the last that their site had. A gap differs from nothing. */
    private int[] strays(int column) {
        double[] last = new double[sites.count()];
        Arrays.fill(last, Double.NaN);
        IntStream.Builder strays = IntStream.builder();
        for (int line = 0; line < lines.size(); line++) {
            double value = lines.value(line, column);
            int site = sites.of()[line];
            if (Double.isFinite(value)) {
                if (!Double.isNaN(last[site]) && last[site] != value) {
                    strays.add(line);
                }
                last[site] = value;
            }
        }
        return strays.build().toArray();
    }

    Groups groups() {
        return sites;
    }

    List<Integer> place() {
        return place;
    }

    boolean isGeographic() {
        return !place.isEmpty() && KeyNames.isLongitude(lines.name(place.get(0)));
    }

    /** Whether a column of numbers only describes the sites, as their elevation does. */
    boolean isDescribedBy(int column) {
        return !keys.isEmpty() && sites.count() < lines.size() && strays(column).length == 0;
    }

    /** The reading of a quantity at a line's site. The quantity and the time may be empty. */
    Observation describe(String quantity, int line, String time) {
        StringJoiner site = new StringJoiner("_");
        for (int column : keys) {
            String label = lines.label(line, column);
            String name = lines.name(column);
            // A well's number is its name, but a depth or a coordinate says nothing alone.
            boolean bare = !DecimalMark.isNumber(label) || (keys.size() == 1 && !KeyNames.isDepth(name));
            site.add(bare ? label : KeyNames.position(name, label));
        }
        String sensor = KeyNames.sensor(quantity, site.toString());
        return new Observation(
                time.isEmpty() ? sensor : KeyNames.reading(sensor, time),
                sensor,
                OptionalDouble.empty(),
                places.get(sites.of()[line]));
    }
}
