package sonde.api.model;

/** A place: longitude and latitude in degrees where coordinates are geographic, else any one unit of length. */
public record Point(double x, double y) {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("A place needs finite coordinates, not " + x + ", " + y);
        }
    }
}
