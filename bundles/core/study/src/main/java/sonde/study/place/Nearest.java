package sonde.study.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.model.Point;
import sonde.text.Figures;
import sonde.text.Names;

/** Finds what lies nearest to a place, and tells the user how near. For one thread. */
public final class Nearest {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** Single precision rounds a coordinate by less than this share of it. */
    private static final double ROUNDING = 5e-7;

    /** Beyond so many times the distance between neighbours, a place is outside the area. */
    private static final double FAR = 2;

    /**
     * What lies nearest to a place.
     *
     * @param items all that lie at the nearest place, rising
     * @param distance in kilometres on a globe
     * @param same whether only rounding, or the way that longitudes are counted, tells the places apart
     */
    public record Hit(List<Integer> items, Point place, double distance, boolean same) {}

    /** @param along its position on a slanted line, on which a grid's cells do not coincide */
    private record Spot(Point place, double[] at, double along, List<Integer> items) {}

    private record Use(String asked, String found, Hit hit) {}

    private final boolean geographic;
    private final Spot[] spots;
    private final double[] alongs;
    private final List<Use> uses = new ArrayList<>();

    /** @param places of each item, or null for one that has none */
    public Nearest(int count, IntFunction<@Nullable Point> places, boolean geographic) {
        this.geographic = geographic;
        Map<Point, Spot> distinct = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Point place = places.apply(i);
            if (place != null) {
                distinct.computeIfAbsent(place, this::spot).items().add(i);
            }
        }
        spots = distinct.values().stream()
                .sorted(Comparator.comparingDouble(Spot::along))
                .toArray(Spot[]::new);
        alongs = Arrays.stream(spots).mapToDouble(Spot::along).toArray();
    }

    /** As {@link Hit#same}. */
    public static boolean areSame(Point one, Point other, boolean geographic) {
        return one.equals(other)
                || new Nearest(1, item -> one, geographic)
                        .to(other)
                        .filter(Hit::same)
                        .isPresent();
    }

    private Spot spot(Point place) {
        double east = Math.toRadians(place.x());
        double north = Math.toRadians(place.y());
        // A grid's cells at a pole stay apart.
        double ring = EARTH_RADIUS_KM * Math.max(1e-4, Math.abs(Math.cos(north)));
        double[] at = geographic
                ? new double[] {ring * Math.cos(east), ring * Math.sin(east), EARTH_RADIUS_KM * Math.sin(north)}
                : new double[] {place.x(), place.y(), 0};
        return new Spot(place, at, 0.7314 * at[0] + 0.5927 * at[1] + 0.3313 * at[2], new ArrayList<>(1));
    }

    /** Nothing if no item has a place. */
    public Optional<Hit> to(Point place) {
        return nearest(place, other -> true);
    }

    private Optional<Hit> nearest(Point place, Predicate<Point> fits) {
        Spot asked = spot(place);
        int found = Arrays.binarySearch(alongs, asked.along());
        int start = found >= 0 ? found : -found - 1;
        Spot best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step : new int[] {1, -1}) {
            // No spot is nearer than it is along the line.
            for (int i = Math.min(start, start + step);
                    i >= 0 && i < spots.length && Math.abs(alongs[i] - asked.along()) < least;
                    i += step) {
                double squares = 0;
                for (int k = 0; k < 3; k++) {
                    squares += (spots[i].at()[k] - asked.at()[k]) * (spots[i].at()[k] - asked.at()[k]);
                }
                if (squares < least * least && fits.test(spots[i].place())) {
                    least = Math.sqrt(squares);
                    best = spots[i];
                }
            }
        }
        double size = geographic ? EARTH_RADIUS_KM : Math.max(Math.abs(place.x()), Math.abs(place.y()));
        double distance = geographic ? 2 * size * Math.asin(Math.min(1, least / (2 * size))) : least;
        return best == null
                ? Optional.empty()
                : Optional.of(new Hit(best.items(), best.place(), distance, distance <= ROUNDING * size));
    }

    /** Keeps for the note that what the user called {@code asked} was taken for {@code found}. */
    public void use(String asked, String found, Hit hit) {
        uses.add(new Use(asked, found, hit));
    }

    /** Tells what the places in a file were taken for, the farthest first. */
    public void report(Object file, Monitor monitor) {
        uses.sort(Comparator.comparingDouble(use -> -use.hit().distance()));
        if (!uses.isEmpty()) {
            monitor.note("In " + file + ", places stand for the nearest columns: " + some(uses) + ".");
        }
        List<Use> far = uses.stream().filter(use -> isFar(use.hit())).toList();
        if (!far.isEmpty()) {
            monitor.warn("In " + file + ", places lie far from every column: " + some(far)
                    + ". Check that the coordinates are of the same kind, and not swapped.");
        }
        Map<String, Long> counts = uses.stream().collect(Collectors.groupingBy(Use::found, Collectors.counting()));
        List<Use> sharing = uses.stream()
                .filter(use -> counts.getOrDefault(use.found(), 0L) > 1)
                .toList();
        if (!sharing.isEmpty()) {
            monitor.warn("In " + file + ", several places have one nearest column, and count as one: " + some(sharing)
                    + ".");
        }
        uses.clear();
    }

    private boolean isFar(Hit hit) {
        return !hit.same()
                && nearest(hit.place(), other -> !other.equals(hit.place()))
                        .filter(next -> hit.distance() > FAR * next.distance())
                        .isPresent();
    }

    private String some(List<Use> some) {
        String listed = some.stream()
                .limit(5)
                .map(use -> use.asked() + " is " + Names.quoted(use.found())
                        + (use.hit().same()
                                ? " (the same place)"
                                : " (" + Figures.significant(use.hit().distance(), 3) + (geographic ? " km" : "")
                                        + " away)"))
                .collect(Collectors.joining(", "));
        return listed
                + (some.size() > 5 ? String.format(Locale.ROOT, ", and %,d more, none farther", some.size() - 5) : "");
    }
}
