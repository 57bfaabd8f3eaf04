package sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sonde.api.model.Point;

/** The part of the plane that a map shows. */
record Window(double west, double south, double east, double north) {
    /** A geographic map that is longer than this for its breadth gains land to either side. */
    private static final double MOST_ELONGATED = 3;

    static Window of(double[] x, double[] y) {
        Span across = Span.of(x);
        Span up = Span.of(y);
        return new Window(across.low(), up.low(), across.high(), up.high());
    }

    static Window of(List<Point> places) {
        return of(places.stream().mapToDouble(Point::x).toArray(), Geography.ys(places));
    }

    double width() {
        return east - west;
    }

    double height() {
        return north - south;
    }

    double longest() {
        return Math.max(width(), height());
    }

    Window grown(double across, double up) {
        return new Window(west - across, south - up, east + across, north + up);
    }

    /** With a margin that is a share of each side, and some room about a side that has no length. */
    Window padded(double share) {
        double least = (longest() > 0 ? longest() : 1) / 8;
        return grown(width() > 0 ? share * width() : least, height() > 0 ? share * height() : least);
    }

    /** For longitudes and latitudes, whose scale must not be stretched. */
    Window rounder() {
        double squeeze = Math.max(0.05, Math.cos(Math.toRadians((south + north) / 2)));
        double wider = Math.min(360, height() / MOST_ELONGATED / squeeze) - width();
        double taller = squeeze * width() / MOST_ELONGATED - height();
        return grown(Math.max(0, wider / 2), Math.max(0, taller / 2));
    }

    Window with(Window other) {
        return new Window(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }

    Window moved(double eastward) {
        return new Window(west + eastward, south, east + eastward, north);
    }

    boolean holds(Window other) {
        return west <= other.west && other.east <= east && south <= other.south && other.north <= north;
    }

    boolean meets(Window other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    /** Sutherland and Hodgman's method. What lies outside is laid along the edge, so draw a smaller window. */
    List<Point> clipped(List<Point> line) {
        List<ToDoubleFunction<Point>> depths =
                List.of(at -> at.x() - west, at -> east - at.x(), at -> at.y() - south, at -> north - at.y());
        List<Point> left = line;
        for (ToDoubleFunction<Point> depth : depths) {
            List<Point> kept = new ArrayList<>();
            for (int i = 0; i < left.size(); i++) {
                Point from = left.get(i);
                Point to = left.get(Math.min(i + 1, left.size() - 1));
                double start = depth.applyAsDouble(from);
                double end = depth.applyAsDouble(to);
                if (start >= 0) {
                    kept.add(from);
                }
                if ((start >= 0) != (end >= 0)) {
                    double share = start / (start - end);
                    kept.add(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
                }
            }
            // A ring that starts outside must be closed again, or the next side would miss its last edge.
            if (!kept.isEmpty() && line.get(0).equals(line.get(line.size() - 1))) {
                kept.add(kept.get(0));
            }
            left = kept;
        }
        return left;
    }
}
