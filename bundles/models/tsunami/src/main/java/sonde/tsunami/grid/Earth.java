package sonde.tsunami.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import sonde.api.model.Point;

/** The sphere that GeoClaw uses. Functions are those of {@link StrictMath}, so every machine gives the same bits. */
public final class Earth {
    /** In m/s². */
    public static final double GRAVITY = 9.81;

    /** In m. */
    public static final double RADIUS = 6_367_500;

    /** Metres in a degree of latitude. */
    public static final double DEGREE = RADIUS * Math.PI / 180;

    private Earth() {}

    public static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    public static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    /** The same meridian, written within half a turn of {@code reference}. */
    public static double longitudeNear(double longitude, double reference) {
        return longitude - 360 * Math.rint((longitude - reference) / 360);
    }

    /** Along the great circle, in m. */
    public static double distance(Point a, Point b) {
        double north = sin((b.y() - a.y()) / 2);
        double east = sin((b.x() - a.x()) / 2);
        double haversine = north * north + cos(a.y()) * cos(b.y()) * east * east;
        return 2 * RADIUS * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** A place as a message shows it, such as {@code 143.11E 38.73N}. */
    public static String text(Point place) {
        return text(Math.abs(place.x()))
                + (place.x() < 0 ? "W " : "E ")
                + text(Math.abs(place.y()))
                + (place.y() < 0 ? "S" : "N");
    }

    /** A finite number to four decimals at most. */
    public static String text(double value) {
        return Math.abs(value) >= 1e15
                ? Double.toString(value)
                : BigDecimal.valueOf(value)
                        .setScale(4, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
