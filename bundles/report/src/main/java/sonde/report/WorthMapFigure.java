package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.answer.Summary;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.api.result.TargetSpread;

/** The candidates on a map, colored by what each would remove. */
final class WorthMapFigure {
    /** More candidates than its cells share those of a lattice, which keeps the page small. */
    private static final int LATTICE_SIDE = 128;

    private static final int LONGEST_NAME = 40;

    private WorthMapFigure() {}

    static void write(Subject subject, CandidateWorth worth, Html html) {
        List<Site> sites = subject.result().sites().candidates();
        int[] placed = IntStream.range(0, sites.size())
                .filter(s -> sites.get(s).place() != null)
                .toArray();
        if (placed.length == 0) {
            return;
        }
        List<Point> places = Geography.places(sites);
        double[] x = subject.geography().xs(places);
        double[] y = Geography.ys(places);
        CandidateWorth.Changes total = worth.total();
        boolean crowded = placed.length > LATTICE_SIDE * LATTICE_SIDE;
        int[] kept = crowded
                ? Span.bestOfEachCell(
                        x,
                        y,
                        LATTICE_SIDE,
                        i -> Double.isNaN(total.lost()[placed[i]]) ? total.alone()[placed[i]] : Double.MAX_VALUE)
                : IntStream.range(0, placed.length).toArray();
        int[] shown = Arrays.stream(kept).map(i -> placed[i]).toArray();
        List<Data> panels = new ArrayList<>();
        panels.add(panel("Alone", total.alone(), shown, subject.share(1)));
        panels.add(panel("Added to these", total.added(), shown, subject.share(1)));
        TargetSpread spread = subject.result().spread();
        for (int j = 0; j < worth.byTarget().size(); j++) {
            // The targets' variances today add up to the answer's, and these figures to the trace.
            double perUnit = subject.share(subject.lead().answer().today()) / (spread.today()[j] * spread.today()[j]);
            panels.add(panel(
                    "Alone, for " + spread.labels().get(j),
                    worth.byTarget().get(j).alone(),
                    shown,
                    perUnit));
        }
        List<Site> drawn = Arrays.stream(shown).mapToObj(sites::get).toList();
        Data map = subject.geography()
                .map(Window.of(x, y), 0.05)
                .series("x", crowded ? centered(x, kept) : x)
                .series("y", crowded ? centered(y, kept) : y)
                .with(
                        "names",
                        drawn.stream()
                                .map(subject::label)
                                .map(WorthMapFigure::shortened)
                                .toList())
                .with(
                        "statuses",
                        drawn.stream().map(site -> letter(site.status())).collect(Collectors.joining()))
                .child("lost", panel("Lost without it", total.lost(), shown, subject.share(1)))
                .children("panels", panels);
        html.figure(
                "worth-map",
                map,
                "What each candidate would remove",
                "As the only new " + subject.sensor() + ", and as one more. Gains are shares of "
                        + Summary.whole(subject.result()) + "."
                        + (crowded
                                ? " Each cell stands for the chosen candidate in it, or else for the one that removes most alone."
                                : Set.copyOf(places).size() < places.size()
                                        ? " Of more than four at one place, the best shows."
                                        : ""));
    }

    private static Data panel(String title, double[] changes, int[] shown, double sharePerUnit) {
        return new Data()
                .with("title", title)
                .series(
                        "values",
                        Arrays.stream(shown)
                                .mapToDouble(s -> 100 * Math.min(1, changes[s] * sharePerUnit))
                                .toArray());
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
