package sonde.engine;

import java.util.List;
import java.util.function.IntConsumer;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Regressors;
import sonde.engine.problem.Trend;
import sonde.engine.problem.Twins;
import sonde.linalg.Rows;

/** Takes a problem's trend off the readings of new cases, and puts it and their twins into the estimates. */
final class CaseLevels {
    private final Twins twins;
    private final int[] readings;
    private final Regressors terms;
    private final double[][] ofReadings;
    private final double[][] ofTargets;

    /** @param readings those that each case has a value or NaN for */
    CaseLevels(Problem problem, int[] readings, List<String> names) {
        Trend trend = problem.trend();
        this.readings = readings;
        twins = problem.twins();
        terms = trend == null
                ? new Regressors(new double[0][])
                : trend.ofCases().apply(names);
        ofReadings = trend == null ? new double[0][] : Rows.pickColumns(trend.ofReadings(), readings);
        ofTargets = trend == null ? new double[0][] : Rows.scaled(-1, trend.ofTargets());
    }

    /** A case's readings as the problem has them. */
    double[] removed(int row, double[] measured) {
        return ofReadings.length == 0 ? measured : terms.residual(row, measured, ofReadings);
    }

    /** Readings as they would be measured in a case. */
    double[] readings(int row, double[] values) {
        return terms.residual(row, values, Rows.scaled(-1, ofReadings));
    }

    /** Values of the targets in a case. */
    double[] targets(int row, double[] values) {
        return ofTargets.length == 0 ? values : terms.residual(row, values, ofTargets);
    }

    /** Puts each measured reading in the place of its twin, and tells of each such target. */
    void pin(double[] measured, double[] estimate, IntConsumer pinned) {
        for (int i = 0; i < readings.length; i++) {
            int target = twins.of(readings[i]);
            double value =
                    target < 0 ? Double.NaN : twins.transforms().apply(target).applyAsDouble(measured[i]);
            if (Double.isFinite(value)) {
                estimate[target] = value;
                pinned.accept(target);
            }
        }
    }
}
