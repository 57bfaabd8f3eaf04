package sonde.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.model.Point;

/**
 * Shapes that are drawn alike, to give a map its context.
 *
 * @param label their entry in the key, which layers may share
 * @param name written on the map where there is room, unless it is empty
 * @param parts single points, lines, or rings that end where they start
 */
record Layer(Style style, String label, String name, List<List<Point>> parts) {
    /** In the order of drawing. {@code layers.js} has their looks. */
    enum Style {
        LAND,
        OUTLINE,
        AREA,
        REGION,
        LINE,
        POINT
    }

    static Layer ofRings(Style style, String label, String name, List<List<Point>> rings) {
        List<List<Point>> closed = rings.stream()
                .filter(ring -> !ring.isEmpty())
                .map(ring ->
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
                .toList();
        return new Layer(style, label, name, closed);
    }

    Layer withParts(List<List<Point>> others) {
        return new Layer(style, label, name, others);
    }

    List<Point> corners() {
        return parts.stream().flatMap(List::stream).toList();
    }

    /** Each part at every whole turn of the globe that brings it into a window of longitudes. */
    Layer turnedInto(Window window) {
        List<List<Point>> turned = new ArrayList<>();
        for (List<Point> part : parts) {
            Window extent = Window.of(part);
            IntStream.of(-720, -360, 0, 360, 720)
                    .filter(shift -> window.meets(extent.moved(shift)))
                    .forEach(shift -> turned.add(part.stream()
                            .map(at -> new Point(at.x() + shift, at.y()))
                            .toList()));
        }
        return withParts(turned);
    }

    Layer clipped(Window window) {
        return withParts(parts.stream()
                .map(window::clipped)
                .filter(part -> !part.isEmpty())
                .toList());
    }

    /** Without the detail that is finer than {@code grain}: near corners, tiny parts, and points that crowd. */
    Layer thinned(double grain) {
        Set<Point> cells = new HashSet<>();
        List<List<Point>> thinned = new ArrayList<>();
        for (List<Point> part : parts) {
            Point first = part.get(0);
            List<Point> kept = new ArrayList<>(List.of(first));
            for (Point at : part) {
                Point last = kept.get(kept.size() - 1);
                if (Math.abs(at.x() - last.x()) > grain || Math.abs(at.y() - last.y()) > grain) {
                    kept.add(at);
                }
            }
            if (kept.size() > 1) {
                kept.add(part.get(part.size() - 1));
                thinned.add(kept);
            } else if (cells.add(new Point(Math.floor(first.x() / grain), Math.floor(first.y() / grain)))) {
                thinned.add(style == Style.POINT ? kept : List.of(first, first));
            }
        }
        return withParts(thinned);
    }

    Data data() {
        List<Point> corners = corners();
        return new Data()
                .with("style", style.name().toLowerCase(Locale.ROOT))
                .with("label", label)
                .with("name", name)
                .with("sizes", parts.stream().map(List::size).toList())
                .series("x", corners.stream().mapToDouble(Point::x).toArray())
                .series("y", Geography.ys(corners));
    }
}
