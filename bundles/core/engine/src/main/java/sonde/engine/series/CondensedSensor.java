package sonde.engine.series;

import java.util.function.Supplier;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * A sensor as a few sums of its readings that say all that the readings do, and have independent noise of variance 1.
 * There are never more than there are runs, and a smooth series needs far fewer.
 */
public final class CondensedSensor {
    private final Supplier<double[][]> readings;
    private final SensorNoise noise;
    private final Workers workers;
    private final boolean isShort;
    private final double[][] rows;

    /** Takes the readings, a row each and a column a run. They are asked for again rather than kept. */
    public CondensedSensor(Supplier<double[][]> readings, SensorNoise noise, Workers workers) {
        this.readings = readings;
        this.noise = noise;
        this.workers = workers;
        double[][] whitened = noise.whiten(readings.get());
        isShort = !isLong(whitened.length, whitened[0].length);
        rows = isShort ? whitened : Triangles.root(Products.gram(whitened, workers));
    }

    /** Whether so many readings of one sensor cost less in the space of so many runs than in their own. */
    public static boolean isLong(int readings, int runs) {
        return readings > Math.max(16, runs / 4);
    }

    /** A row for each sum, and a column for each run. */
    public double[][] rows() {
        return rows;
    }

    public SensorNoise noise() {
        return noise;
    }

    /** The factor on each reading, a row each, in each of the sums. */
    public double[][] filter() {
        if (isShort) {
            return noise.whitenTransposed(Rows.identity(rows.length));
        }
        // The rows fall off in size as a pivoted factor's do, so these normal equations lose no digits.
        double[][] inverse = Triangles.invert(Triangles.factor(Products.timesTranspose(rows, rows, workers)));
        double[][] lift = Products.transposeTimes(Products.times(inverse, rows, workers), inverse, workers);
        return noise.whitenTransposed(Products.times(noise.whiten(readings.get()), lift, workers));
    }
}
