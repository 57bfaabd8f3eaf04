package sonde.modflow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sonde.api.Monitor;
import sonde.api.model.Point;

/** The outline of polygons that lie side by side: the edges that no two of them share. */
final class Boundary {
    /** Each corner has an even number of neighbours, so a walk along unused edges ends where it began. */
    private final Map<Point, List<Point>> neighbours = new LinkedHashMap<>();

    void add(List<Point> corners) {
        Monitor.checkCancelled();
        for (int i = 0; i < corners.size(); i++) {
            toggle(corners.get(i), corners.get((i + 1) % corners.size()));
        }
    }

    private void toggle(Point one, Point other) {
        if (!one.equals(other)) {
            toggleEnd(one, other);
            toggleEnd(other, one);
        }
    }

    private void toggleEnd(Point from, Point to) {
        List<Point> ends = neighbours.computeIfAbsent(from, corner -> new ArrayList<>());
        if (!ends.remove(to)) {
            ends.add(to);
        } else if (ends.isEmpty()) {
            neighbours.remove(from);
        }
    }

    /** Uses up the edges. */
    List<List<Point>> rings() {
        List<List<Point>> rings = new ArrayList<>();
        while (!neighbours.isEmpty()) {
            Point start = neighbours.keySet().iterator().next();
            List<Point> ring = new ArrayList<>(List.of(start));
            Point here = start;
            do {
                Point next = requireNonNull(neighbours.get(here)).get(0);
                toggle(here, next);
                ring.add(next);
                here = next;
            } while (!here.equals(start));
            rings.add(ring);
        }
        return rings;
    }
}
