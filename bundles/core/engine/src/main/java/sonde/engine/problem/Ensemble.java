package sonde.engine.problem;

import sonde.api.Matrix;
import sonde.linalg.Rows;

/**
 * Realizations, a row each, with finite values only. The matrices may be views of files.
 *
 * @param targets in their transformed units
 * @param readings free of noise
 * @param parameters the columns of {@link LinearModel#parameters}; read only where there is a linear model
 */
public record Ensemble(Matrix targets, Matrix readings, Matrix parameters) {
    public int size() {
        return readings.rows();
    }

    Ensemble withReadings(int[] columns) {
        return new Ensemble(targets, Matrix.of(Rows.pickColumns(readings.toArray(), columns)), parameters);
    }
}
