package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Result;

/** The candidates on a map, colored by what each is worth. */
final class WorthMapFigure {
    /** More candidates than this share the cells of a lattice, which keeps the page small. */
    private static final int MOST_PLACES = 16_384;

    private static final int LATTICE_SIDE = 128;
    private static final int LONGEST_NAME = 40;

    private WorthMapFigure() {}

    static void write(Result result, CandidateWorth worth, Geography geography, Html html) {
        List<Site> sites = result.sites().candidates();
        int[] placed = IntStream.range(0, sites.size())
                .filter(s -> sites.get(s).place() != null)
                .toArray();
        if (placed.length == 0) {
            return;
        }
        List<Point> places = Geography.places(sites);
        double[] x = geography.xs(places);
        double[] y = Geography.ys(places);
        boolean crowded = placed.length > MOST_PLACES;
        int[] kept = crowded
                ? bestOfEachCell(
                        x,
                        y,
                        pick(worth.total().alone(), placed),
                        pick(worth.total().lost(), placed))
                : IntStream.range(0, placed.length).toArray();
        int[] shown = Arrays.stream(kept).map(i -> placed[i]).toArray();

        double prior = result.priorTrace();
        List<Data> panels = new ArrayList<>();
        panels.add(panel("As the only new sensor", worth.total().alone(), shown, prior));
        panels.add(panel("Added to the design", worth.total().added(), shown, prior));
        for (int j = 0; j < worth.byTarget().size(); j++) {
            double sd = result.targets().priorSd()[j];
            panels.add(panel(
                    "Alone, for " + result.targets().names().get(j),
                    worth.byTarget().get(j).alone(),
                    shown,
                    sd * sd));
        }
        Data map = geography
                .map(Window.of(x, y), 0.05)
                .series("x", crowded ? centered(x, kept) : pick(x, kept))
                .series("y", crowded ? centered(y, kept) : pick(y, kept))
                .with(
                        "names",
                        Arrays.stream(shown)
                                .mapToObj(s -> shortened(sites.get(s).name()))
                                .toList())
                .with(
                        "statuses",
                        Arrays.stream(shown)
                                .mapToObj(s -> sites.get(s).status())
                                .map(WorthMapFigure::letter)
                                .collect(Collectors.joining()))
                .series("lost", percent(worth.total().lost(), shown, prior))
                .children("panels", panels);
        html.figure(
                "worth-map",
                map,
                "What each candidate would gain",
                "The share of the prior variance that it would remove."
                        + (crowded
                                ? " Each cell stands for the chosen candidate in it, or else for the one that is worth most alone."
                                : ""));
    }

    private static Data panel(String title, double[] falls, int[] shown, double whole) {
        return new Data().with("title", title).series("values", percent(falls, shown, whole));
    }

    private static double[] percent(double[] values, int[] shown, double whole) {
        return Arrays.stream(shown).mapToDouble(s -> 100 * values[s] / whole).toArray();
    }

    private static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
    }

    private static int[] bestOfEachCell(double[] x, double[] y, double[] alone, double[] lost) {
        Span across = Span.of(x);
        Span up = Span.of(y);
        IntToDoubleFunction rank = i -> Double.isNaN(lost[i]) ? alone[i] : Double.MAX_VALUE;
        int[] best = new int[LATTICE_SIDE * LATTICE_SIDE];
        Arrays.fill(best, -1);
        for (int i = 0; i < x.length; i++) {
            int cell = up.part(y[i], LATTICE_SIDE) * LATTICE_SIDE + across.part(x[i], LATTICE_SIDE);
            if (best[cell] < 0 || rank.applyAsDouble(i) > rank.applyAsDouble(best[cell])) {
                best[cell] = i;
            }
        }
        return Arrays.stream(best).filter(i -> i >= 0).toArray();
    }

    /** Moves each to the middle of its cell, so that the cells tile the map. */
    private static double[] centered(double[] values, int[] kept) {
        Span span = Span.of(values);
        return Arrays.stream(kept)
                .mapToDouble(i -> span.low() + span.width() * (span.part(values[i], LATTICE_SIDE) + 0.5) / LATTICE_SIDE)
                .toArray();
    }

    private static String letter(Site.Status status) {
        return switch (status) {
            case CANDIDATE -> "c";
            case EXISTING -> "e";
            case EXCLUDED -> "x";
        };
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : "…" + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST_NAME));
    }
}
