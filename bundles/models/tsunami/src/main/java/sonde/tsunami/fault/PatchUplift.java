package sonde.tsunami.fault;

import sonde.tsunami.fault.Okada.Uplift;
import sonde.tsunami.grid.Earth;

/** Okada's solution for one patch, laid on the sphere as GeoClaw does: east distances use the observer's latitude. */
final class PatchUplift {
    /** From this many cell sides away from the rim, the centre stands for the cell to about a part in a thousand. */
    private static final double MIDPOINT_FROM = 12;

    /** And from this many, four Gauss points do. */
    private static final double GAUSS_FROM = 1.5;

    /** Where the patch breaks the floor the uplift jumps, and halving never makes it smooth. */
    private static final int MOST_HALVINGS = 4;

    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    private final Patch patch;
    private final Okada okada;
    private final double sinStrike;
    private final double cosStrike;
    private final double breadth;

    PatchUplift(Patch patch, double poissonRatio) {
        this.patch = patch;
        this.okada = new Okada(patch.length(), patch.width(), patch.bottomDepth(), patch.dip(), poissonRatio);
        this.sinStrike = Earth.sin(patch.strike());
        this.cosStrike = Earth.cos(patch.strike());
        this.breadth = patch.width() * Earth.cos(patch.dip());
    }

    /** The mean over a cell with this centre and these sides, all in degrees. */
    Uplift mean(double longitude, double latitude, double eastSide, double northSide) {
        double parallel = Earth.DEGREE * Earth.cos(latitude);
        return mean(
                parallel * Earth.longitudeNear(longitude - patch.top().x(), 0),
                Earth.DEGREE * (latitude - patch.top().y()),
                parallel * eastSide,
                Earth.DEGREE * northSide,
                MOST_HALVINGS);
    }

    private Uplift mean(double east, double north, double dx, double dy, int halvings) {
        double distance = okada.distanceToRim(x(east, north), y(east, north));
        double side = Math.max(dx, dy);
        if (distance >= MIDPOINT_FROM * side) {
            return at(east, north);
        }
        boolean gauss = halvings == 0 || distance >= GAUSS_FROM * side;
        double offset = gauss ? GAUSS_OFFSET : 0.25;
        Uplift sum = Uplift.NONE;
        for (int quarter = 0; quarter < 4; quarter++) {
            double e = east + (quarter % 2 == 0 ? -offset : offset) * dx;
            double n = north + (quarter < 2 ? -offset : offset) * dy;
            sum = sum.plus(0.25, gauss ? at(e, n) : mean(e, n, dx / 2, dy / 2, halvings - 1));
        }
        return sum;
    }

    private Uplift at(double east, double north) {
        return okada.at(x(east, north), y(east, north));
    }

    private double x(double east, double north) {
        return east * sinStrike + north * cosStrike + patch.length() / 2;
    }

    private double y(double east, double north) {
        return north * sinStrike - east * cosStrike + breadth;
    }
}
