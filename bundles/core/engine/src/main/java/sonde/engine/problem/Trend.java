package sonde.engine.problem;

import java.util.List;
import java.util.function.Function;
import sonde.linalg.Rows;

/**
 * What has been taken off an ensemble's values because it is known without any sensor. It was fitted to all the rows, so
 * each fold fits it again.
 *
 * @param ofTargets a row of slopes for each term, as is {@code ofReadings}
 * @param ofCases gives the terms of new cases from their names
 */
public record Trend(
        Regressors rows, double[][] ofTargets, double[][] ofReadings, Function<List<String>, Regressors> ofCases) {
    Trend withReadings(int[] columns) {
        return new Trend(rows, ofTargets, Rows.pickColumns(ofReadings, columns), ofCases);
    }
}
