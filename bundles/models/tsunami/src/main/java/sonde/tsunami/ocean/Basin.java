package sonde.tsunami.ocean;

import java.util.List;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.grid.Mesh;

/** The ocean at rest: which cells are water, and how deep. The edges of the domain are open, and land is a wall. */
public final class Basin {
    /** Leaves room for waves to raise the speed by a tenth before a step is unstable. */
    private static final double COURANT = 0.9;

    private final Mesh mesh;
    private final double[] elevations;
    private final double minDepth;

    /** Takes each cell's elevation in m. Cells that are not deeper than {@code minDepth} are land. */
    public Basin(Mesh mesh, double[] elevations, double minDepth) {
        this.mesh = mesh;
        this.elevations = elevations;
        this.minDepth = minDepth;
    }

    public Mesh mesh() {
        return mesh;
    }

    public double elevation(int cell) {
        return elevations[cell];
    }

    public boolean isWater(int cell) {
        return elevations[cell] < -minDepth;
    }

    /** The time step, in s, in which the fastest small wave crosses nine tenths of a cell. */
    public double timeStep() {
        double mostCellsASecond = 0;
        for (int row = 0; row < mesh.rows(); row++) {
            double side = Math.min(side(Direction.EAST, row), side(Direction.NORTH, row));
            for (int column = 0; column < mesh.columns(); column++) {
                double depth = Math.max(0, -elevations[mesh.cell(row, column)]);
                mostCellsASecond = Math.max(mostCellsASecond, Math.sqrt(Earth.GRAVITY * depth) / side);
            }
        }
        return COURANT / mostCellsASecond;
    }

    /** All the water, as lines of cells that run in one direction. */
    public List<Strip> strips(Direction direction) {
        return StripBuilder.strips(this, direction);
    }

    /** The length of a row's cells in a direction, in m. */
    double side(Direction direction, int row) {
        return direction == Direction.EAST
                ? Earth.DEGREE * mesh.longitudes().step() * breadth(row)
                : Earth.DEGREE * mesh.latitudes().step();
    }

    /** The breadth of a row's cells, relative to those on the equator. */
    double breadth(int row) {
        return Earth.cos(mesh.latitudes().centre(row));
    }
}
