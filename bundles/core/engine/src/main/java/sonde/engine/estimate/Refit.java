package sonde.engine.estimate;

import java.util.stream.IntStream;
import sonde.engine.problem.Regressors;
import sonde.machine.Workers;

/** The change in a trend where it is fitted to some of the rows alone. */
record Refit(Regressors terms, double[][] ofTargets, double[][] ofReadings) {
    static Refit of(Regressors terms, Cases all, int[] rows, Workers workers) {
        return new Refit(
                terms, terms.slopes(all.targets(), rows, workers), terms.slopes(all.readings(), rows, workers));
    }

    /** Cases less that change, given the row of each. */
    Cases removed(Cases cases, int[] rows) {
        return new Cases(removed(cases.targets(), rows, ofTargets), removed(cases.readings(), rows, ofReadings));
    }

    private double[][] removed(double[][] values, int[] rows, double[][] slopes) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> terms.residual(rows[i], values[i], slopes))
                .toArray(double[][]::new);
    }
}
