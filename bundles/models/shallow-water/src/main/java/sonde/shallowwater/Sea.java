package sonde.shallowwater;

import sonde.tsunami.ocean.Direction;

/**
 * The state of each cell. It holds the surface and not the depth, so that a level sea is exactly level. A cell's
 * fields lie side by side, so that a sweep down a column loads one cache line a cell and not four.
 */
record Sea(double[] state) {
    static final int FIELDS = 4;

    /** In m above sea level. */
    static final int SURFACE = 0;

    /** How far the floor stands above that of the basin, in m. */
    static final int UPLIFT = 1;

    /** The field of a discharge, which is in m²/s, times the cosine of the latitude. */
    static int discharge(Direction direction) {
        return direction == Direction.EAST ? 2 : 3;
    }

    /** Water that does not yet move. */
    static Sea still(double[] surface, double[] uplift) {
        double[] state = new double[FIELDS * surface.length];
        for (int cell = 0; cell < surface.length; cell++) {
            state[FIELDS * cell + SURFACE] = surface[cell];
            state[FIELDS * cell + UPLIFT] = uplift[cell];
        }
        return new Sea(state);
    }

    double surface(int cell) {
        return state[FIELDS * cell + SURFACE];
    }
}
