package sonde.shallowwater;

import sonde.tsunami.ocean.Direction;

/**
 * The state of each cell. It holds the surface and not the depth, so that a level sea is exactly level.
 *
 * @param uplift how far the floor stands above that of the basin, in m
 * @param surface in m above sea level
 * @param eastward the discharge in m²/s, times the cosine of the latitude; so is {@code northward}
 */
record Sea(double[] uplift, double[] surface, double[] eastward, double[] northward) {
    /** Still water, just after floor and surface have risen together. */
    static Sea lifted(double[] uplift) {
        return new Sea(uplift, uplift.clone(), new double[uplift.length], new double[uplift.length]);
    }

    double[] discharge(Direction direction) {
        return direction == Direction.EAST ? eastward : northward;
    }
}
