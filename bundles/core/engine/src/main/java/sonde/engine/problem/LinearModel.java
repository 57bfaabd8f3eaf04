package sonde.engine.problem;

import java.util.BitSet;
import sonde.linalg.Rows;

/**
 * A Gaussian prior and a linear surrogate, as functions of the prior's standard normal numbers.
 *
 * @param parameters the prior itself
 * @param targets the prior for an untransformed parameter, the surrogate for a forecast, and else zero
 * @param exactTargets the targets that {@code targets} gives without error: the untransformed parameters
 */
public record LinearModel(Affine parameters, Affine targets, BitSet exactTargets, Affine readings) {
    LinearModel withReadings(int[] columns) {
        Affine some = new Affine(Rows.pick(readings.offset(), columns), Rows.pickColumns(readings.slopes(), columns));
        return new LinearModel(parameters, targets, exactTargets, some);
    }

    /**
     * The values {@code offset + normals * slopes}.
     *
     * @param slopes a row for each standard normal number; rows may be shared, and are never changed
     */
    public record Affine(double[] offset, double[][] slopes) {}
}
