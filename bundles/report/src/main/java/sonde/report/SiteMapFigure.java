package sonde.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import sonde.api.model.Backdrop;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;

/** The map of candidates and sensors. */
final class SiteMapFigure {
    /** A larger design has plain dots, since numbers would hide the map. */
    static final int MOST_NUMBERED = 99;

    private static final int MOST_NUMBERED_IN_PANEL = 20;
    private static final int MOST_DESIGNS = 12;
    private static final int MOST_PLACES = 2500;
    private static final int THINNED_SIDE = 50;
    private static final int BACKDROP_SIDE = 256;
    private static final int MOST_SENSORS = 4000;

    private SiteMapFigure() {}

    static void write(Result result, Geography geography, Html html) {
        List<Site> sites = result.sites().candidates();
        int placed = Geography.places(sites).size();
        if (placed == 0) {
            html.element("p", "There is no map, since the candidates have no x and y.", "class", "aside");
            return;
        }
        List<ScoredDesign> drawn = drawn(result);
        StringBuilder caption = new StringBuilder("They are among ");
        caption.append(Format.count(sites.size(), "candidate"));
        caption.append(isNumbered(drawn) ? ", and are numbered as in the table." : ".");
        if (drawn.size() < result.designs().size()) {
            caption.append(" Only the first ").append(drawn.size()).append(" designs are drawn.");
        }
        if (placed > MOST_PLACES) {
            caption.append(" Candidates that lie close together share a dot.");
        }
        if (longest(drawn) > MOST_SENSORS / drawn.size()) {
            caption.append(" Only the first ").append(Format.count(MOST_SENSORS / drawn.size(), "sensor"));
            caption.append(" of a design are drawn.");
        }
        if (placed < sites.size()) {
            caption.append(" Not drawn, for lack of a place: ");
            caption.append(Format.count(sites.size() - placed, "candidate")).append('.');
        }
        String title = drawn.size() > 1 ? "The sensors of each design" : "Where the sensors are";
        html.figure("site-map", map(result, geography), html.reword(title), html.reword(caption.toString()));
    }

    /** Some candidate must have a place. */
    static Data map(Result result, Geography geography) {
        List<Point> open = new ArrayList<>();
        List<Point> excluded = new ArrayList<>();
        for (Site site : result.sites().candidates()) {
            if (site.place() != null) {
                (site.status() == Site.Status.EXCLUDED ? excluded : open).add(site.place());
            }
        }
        List<Point> places = Geography.places(result.sites().candidates());
        Window window = Window.of(geography.xs(places), Geography.ys(places));
        Backdrop backdrop = result.sites().backdrop();
        Data map = backdrop == null
                        || backdrop.cells().rows() == 0
                        || backdrop.cells().columns() == 0
                ? geography.map(window, 0.07)
                : geography
                        .map(window.with(Window.of(List.of(backdrop.southWest(), backdrop.northEast()))), 0)
                        .child("backdrop", backdrop(backdrop));
        List<ScoredDesign> drawn = drawn(result);
        List<Data> designs = drawn.stream()
                .map(design -> design(design, MOST_SENSORS / drawn.size(), geography))
                .toList();
        return map.children("designs", designs)
                .with("numbered", isNumbered(drawn))
                .child("candidates", geography.points(thinned(open, geography)))
                .child("excluded", geography.points(thinned(excluded, geography)));
    }

    private static List<ScoredDesign> drawn(Result result) {
        return result.designs().stream().limit(MOST_DESIGNS).toList();
    }

    private static int longest(List<ScoredDesign> designs) {
        return designs.stream().mapToInt(design -> design.steps().size()).max().orElse(0);
    }

    private static boolean isNumbered(List<ScoredDesign> designs) {
        return longest(designs) <= (designs.size() == 1 ? MOST_NUMBERED : MOST_NUMBERED_IN_PANEL);
    }

    static Data design(ScoredDesign design, int most, Geography geography) {
        List<Point> places = new ArrayList<>();
        List<Data> sensors = new ArrayList<>();
        for (int i = 0; i < design.steps().size() && i < most; i++) {
            Site site = design.steps().get(i).site();
            if (site.place() != null) {
                places.add(site.place());
                sensors.add(
                        mark(String.valueOf(i + 1), site, site.status() == Site.Status.EXISTING ? "existing" : "new"));
            }
        }
        return geography.points(places).with("name", design.name()).children("sensors", sensors);
    }

    /** {@code badges.js} has the look of each role. */
    static Data mark(String sign, Site site, String role) {
        return new Data().with("sign", sign).with("name", site.name()).with("role", role);
    }

    /** Keeps one place in each cell of a lattice, so that sparse parts of the map lose nothing. */
    private static List<Point> thinned(List<Point> places, Geography geography) {
        if (places.size() <= MOST_PLACES) {
            return places;
        }
        double[] x = geography.xs(places);
        double[] y = Geography.ys(places);
        Span across = Span.of(x);
        Span up = Span.of(y);
        BitSet taken = new BitSet();
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            int cell = up.part(y[i], THINNED_SIDE) * THINNED_SIDE + across.part(x[i], THINNED_SIDE);
            if (!taken.get(cell)) {
                taken.set(cell);
                kept.add(places.get(i));
            }
        }
        return kept;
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
