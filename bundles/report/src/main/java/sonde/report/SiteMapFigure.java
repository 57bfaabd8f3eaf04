package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.answer.SummaryTable;
import sonde.api.model.Backdrop;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.result.ScoredDesign;
import sonde.text.Figures;
import sonde.text.Phrases;

/** The map of candidates and sensors, with a panel for each design. */
final class SiteMapFigure {
    /** A larger design has plain dots, since numbers would hide the map. */
    private static final int MOST_NUMBERED = 99;

    private static final int MOST_NUMBERED_IN_PANEL = 20;
    private static final int MOST_APART = 4;
    private static final int MOST_DESIGNS = 12;
    private static final int MOST_PLACES = 2500;
    private static final int THINNED_SIDE = 50;
    private static final int BACKDROP_SIDE = 256;
    private static final int MOST_SENSORS = 4000;

    private SiteMapFigure() {}

    static void write(Subject subject, Html html) {
        List<ScoredDesign> designs = subject.result().designs();
        List<Site> sites = subject.result().sites().candidates();
        int placed = Geography.places(sites).size();
        String sensors = subject.sensor() + "s";
        if (placed == 0 && !subject.compares()) {
            html.element("p", "There is no map, since the candidates have no x and y.", "class", "aside");
            return;
        }
        html.section(subject.compares() ? "The designs" : "The " + sensors);
        if (placed > 0) {
            int drawn = drawn(subject).size();
            int most = MOST_SENSORS / drawn;
            String caption = (isNumbered(subject) ? "They are numbered as in the table." : "")
                    + (drawn < designs.size() ? " Only the first " + drawn + " designs are drawn." : "")
                    + (placed > MOST_PLACES ? " Candidates that lie close together share a dot." : "")
                    + (designs.stream().anyMatch(design -> design.steps().size() > most)
                            ? " Only the first " + Figures.given(most) + " of a design are drawn."
                            : "")
                    + (placed < sites.size()
                            ? " Not drawn, for lack of a place: " + Phrases.count(sites.size() - placed, "candidate")
                                    + "."
                            : "");
            html.figure(
                    "site-map",
                    map(subject),
                    subject.compares() ? "The " + sensors + " of each design" : "Where the " + sensors + " are",
                    caption.strip());
        }
        if (subject.compares()) {
            html.table(
                    new SummaryTable(designs.size())
                            .left("design", row -> designs.get(row).name())
                            .left(
                                    sensors,
                                    row -> names(
                                            subject,
                                            subject.result()
                                                    .findings()
                                                    .designs()
                                                    .get(row)
                                                    .added())),
                    "");
        }
        html.endSection();
    }

    private static String names(Subject subject, List<ScoredDesign.Step> steps) {
        return IntStream.range(0, Math.min(steps.size(), MOST_NUMBERED))
                .mapToObj(i -> (i + 1) + ". " + subject.label(steps.get(i).site()))
                .collect(Collectors.joining(", ", "", steps.size() > MOST_NUMBERED ? ", ..." : ""));
    }

    /** Some candidate must have a place. */
    static Data map(Subject subject) {
        Geography geography = subject.geography();
        List<Site> sites = subject.result().sites().candidates();
        Map<Boolean, List<Site>> excluded =
                sites.stream().collect(Collectors.partitioningBy(site -> site.status() == Site.Status.EXCLUDED));
        List<Point> places = Geography.places(sites);
        Window window = Window.of(geography.xs(places), Geography.ys(places));
        Backdrop backdrop = subject.result().sites().backdrop();
        Data map = backdrop == null
                        || backdrop.cells().rows() == 0
                        || backdrop.cells().columns() == 0
                ? geography.map(window, 0.07)
                : geography
                        .map(window.with(Window.of(List.of(backdrop.southWest(), backdrop.northEast()))), 0)
                        .child("backdrop", backdrop(backdrop));
        List<ScoredDesign> drawn = drawn(subject);
        return map.children(
                        "designs",
                        drawn.stream()
                                .map(design -> design(subject, design, MOST_SENSORS / drawn.size()))
                                .toList())
                .child("candidates", thinned(excluded.getOrDefault(false, List.of()), geography))
                .child("excluded", thinned(excluded.getOrDefault(true, List.of()), geography));
    }

    private static List<ScoredDesign> drawn(Subject subject) {
        return subject.result().designs().stream().limit(MOST_DESIGNS).toList();
    }

    /** The summary of measurements has no table of sensors for numbers to refer to. */
    private static boolean isNumbered(Subject subject) {
        return !subject.infers()
                && subject.result().findings().designs().stream()
                        .allMatch(each ->
                                each.added().size() <= (subject.compares() ? MOST_NUMBERED_IN_PANEL : MOST_NUMBERED));
    }

    static Data design(Subject subject, ScoredDesign design, int most) {
        List<Site> sites =
                design.steps().stream().limit(most).map(ScoredDesign.Step::site).toList();
        SiteDetails details = subject.result().siteDetails();
        int first = isNumbered(subject) ? design.inPlace() : most;
        // A site that is read on many dates would vanish under its badges, so the first stands for them all.
        Map<List<?>, List<Integer>> together = IntStream.range(0, sites.size())
                .filter(i -> sites.get(i).place() != null)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Arrays.asList(
                                details.of(sites.get(i)).shared(),
                                sites.get(i).place(),
                                sites.get(i).status()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Site> marked = new ArrayList<>();
        List<Data> marks = new ArrayList<>();
        for (List<Integer> group : together.values()) {
            SharedSite shared = group.size() > MOST_APART
                    ? details.of(sites.get(group.get(0))).shared()
                    : null;
            for (int i : shared == null ? group : group.subList(0, 1)) {
                Site site = sites.get(i);
                marked.add(site);
                marks.add(mark(
                        i < first ? "" : String.valueOf(i + 1 - first),
                        shared == null
                                ? subject.label(site)
                                : shared.name() + " ("
                                        + subject.result().circumstances().sensors(group.size()) + ")",
                        site.status() == Site.Status.EXISTING ? "existing" : "new"));
            }
        }
        return subject.geography()
                .points(Geography.places(marked))
                .with("name", design.name())
                .children("sensors", marks);
    }

    /** {@code badges.js} has the look of each role. */
    static Data mark(String sign, String name, String role) {
        return new Data().with("sign", sign).with("name", name).with("role", role);
    }

    private static Data thinned(List<Site> sites, Geography geography) {
        List<Point> places = Geography.places(sites);
        return geography.points(
                places.size() <= MOST_PLACES
                        ? places
                        : Arrays.stream(Span.bestOfEachCell(
                                        geography.xs(places), Geography.ys(places), THINNED_SIDE, i -> 0))
                                .mapToObj(places::get)
                                .toList());
    }

    /** Samples the field, a column at a time, since it need not be in memory. */
    private static Data backdrop(Backdrop backdrop) {
        int allRows = backdrop.cells().rows();
        int allColumns = backdrop.cells().columns();
        int rows = Math.min(allRows, BACKDROP_SIDE);
        int columns = Math.min(allColumns, BACKDROP_SIDE);
        double[] values = new double[rows * columns];
        double[][] strip = new double[allRows][1];
        for (int column = 0; column < columns; column++) {
            backdrop.cells().copyColumns((int) ((column + 0.5) * allColumns / columns), 1, strip);
            for (int row = 0; row < rows; row++) {
                values[row * columns + column] = strip[(int) ((row + 0.5) * allRows / rows)][0];
            }
        }
        Point from = backdrop.southWest();
        Point to = backdrop.northEast();
        return new Data()
                .with("label", backdrop.label())
                .series("xEdges", new Span(from.x(), to.x()).edges(columns))
                .series("yEdges", new Span(from.y(), to.y()).edges(rows))
                .series("values", values);
    }
}
