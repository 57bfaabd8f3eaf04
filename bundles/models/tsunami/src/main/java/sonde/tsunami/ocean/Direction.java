package sonde.tsunami.ocean;

import java.util.List;

/** The direction of a sweep over the mesh. */
public enum Direction {
    EAST,
    NORTH;

    public Direction other() {
        return this == EAST ? NORTH : EAST;
    }

    /** The sweeps of a step. Their order alternates, which makes the splitting second order over each pair of steps. */
    public static List<Direction> ofStep(int step) {
        return step % 2 == 0 ? List.of(EAST, NORTH) : List.of(NORTH, EAST);
    }
}
