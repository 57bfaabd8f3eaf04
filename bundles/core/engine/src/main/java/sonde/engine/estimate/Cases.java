package sonde.engine.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.gaussian.Factors;
import sonde.linalg.Rows;

/** Realizations as anomalies from a common origin, a row each, with the targets in working coordinates. */
public record Cases(double[][] targets, double[][] readings) {
    static final Cases NONE = new Cases(new double[0][], new double[0][]);

    public int size() {
        return readings.length;
    }

    /** Some of the rows, shared and not copied. */
    public Cases pick(int[] rows) {
        return new Cases(Rows.pick(targets, rows), Rows.pick(readings, rows));
    }

    Cases withReadings(int[] columns) {
        return new Cases(targets, Rows.pickColumns(readings, columns));
    }

    Cases withTargets(int[] columns) {
        return new Cases(Rows.pickColumns(targets, columns), readings);
    }

    Factors weighted(double weight) {
        return Factors.of(weight, targets, readings);
    }

    Factors weighted(double[] weights) {
        return new Factors(weights, targets, readings);
    }

    /** The rows that are not among these, which rise. */
    int[] outside(int[] rows) {
        return IntStream.range(0, size())
                .filter(i -> Arrays.binarySearch(rows, i) < 0)
                .toArray();
    }
}
