package sonde.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Point;
import sonde.text.Json;

/** The world's land at 1:50 million, from the TopoJSON of world-atlas. */
final class Coasts {
    /** Its coasts are off by a few kilometers, so a map of fewer degrees might put a well in the sea. */
    static final double FEWEST_DEGREES = 1.5;

    private Coasts() {}

    static Layer read() {
        Object world = Json.parse(Assets.read("land-50m.json"));
        Object transform = member(world, "transform");
        Point scale = point(member(transform, "scale"));
        Point origin = point(member(transform, "translate"));
        List<List<Point>> arcs = new ArrayList<>();
        for (Object steps : list(member(world, "arcs"))) {
            List<Point> arc = new ArrayList<>();
            Point at = origin;
            for (Object pair : list(steps)) {
                Point step = point(pair);
                at = new Point(at.x() + scale.x() * step.x(), at.y() + scale.y() * step.y());
                arc.add(at);
            }
            arcs.add(arc);
        }
        Object land = list(member(member(member(world, "objects"), "land"), "geometries"))
                .get(0);
        List<List<Point>> rings = list(member(land, "arcs")).stream()
                .flatMap(polygon -> list(polygon).stream())
                .map(indices -> ring(list(indices), arcs))
                .toList();
        return Layer.ofRings(Layer.Style.LAND, "Land (Natural Earth)", "", rings);
    }

    /** The file's rings lie on a sphere: they jump at the date line, and Antarctica's goes round the pole. */
    private static List<Point> ring(List<?> indices, List<List<Point>> arcs) {
        List<Point> ring = new ArrayList<>();
        for (Object number : indices) {
            int index = ((Number) number).intValue();
            List<Point> arc = new ArrayList<>(arcs.get(index < 0 ? ~index : index));
            if (index < 0) {
                Collections.reverse(arc);
            }
            for (Point at : arc) {
                double before =
                        ring.isEmpty() ? at.x() : ring.get(ring.size() - 1).x();
                ring.add(new Point(before + Math.IEEEremainder(at.x() - before, 360), at.y()));
            }
        }
        double start = ring.get(0).x();
        double end = ring.get(ring.size() - 1).x();
        if (Math.abs(end - start) > 180) {
            ring.addAll(List.of(new Point(end, -90), new Point(start, -90)));
        }
        return ring;
    }

    private static Object member(@Nullable Object object, String name) {
        return Objects.requireNonNull(((Map<?, ?>) Objects.requireNonNull(object)).get(name));
    }

    private static List<?> list(Object list) {
        return (List<?>) list;
    }

    private static Point point(Object pair) {
        return new Point(
                ((Number) list(pair).get(0)).doubleValue(), ((Number) list(pair).get(1)).doubleValue());
    }
}
