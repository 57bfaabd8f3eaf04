package sonde.tsunami.fault;

import java.util.List;
import sonde.api.model.Point;
import sonde.tsunami.grid.Earth;

/**
 * A rectangle of a fault. Lengths are in m and angles in degrees.
 *
 * @param top the middle of the top edge
 * @param depth of the top edge, below the sea floor
 * @param length along strike
 * @param width down dip
 * @param strike clockwise from north; the patch dips to the right of it
 */
public record Patch(String id, Point top, double depth, double length, double width, double strike, double dip) {
    public String slipName() {
        return "slip_" + id;
    }

    public String rakeName() {
        return "rake_" + id;
    }

    public double centroidDepth() {
        return depth + width * Earth.sin(dip) / 2;
    }

    public double bottomDepth() {
        return depth + width * Earth.sin(dip);
    }

    /** The place above the middle. */
    public Point centroid() {
        return above(0, width / 2);
    }

    /** The places above the corners. */
    public List<Point> outline() {
        double half = length / 2;
        return List.of(above(-half, 0), above(half, 0), above(half, width), above(-half, width));
    }

    private Point above(double alongStrike, double downDip) {
        double across = downDip * Earth.cos(dip);
        double east = alongStrike * Earth.sin(strike) + across * Earth.cos(strike);
        double north = alongStrike * Earth.cos(strike) - across * Earth.sin(strike);
        return new Point(top.x() + east / (Earth.DEGREE * Earth.cos(top.y())), top.y() + north / Earth.DEGREE);
    }
}
