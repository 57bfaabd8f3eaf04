package sonde.engine.gaussian;

import java.util.Arrays;
import sonde.linalg.Rows;

/**
 * The errors of cases in which some targets were not measured. Each such target counts with the variance that the case's
 * readings leave it, times the ratio of errors to variances among the measured ones. So a station that is down is
 * estimated too, which its own errors never show.
 *
 * <p>The three tables have a row a case, whose element k holds with the first k sensors.
 *
 * @param measured the weighted squared error of the measured targets
 * @param expected their weighted variance
 * @param unmeasured that of the others
 * @param variances for each case, of each target with all the sensors
 */
public record GappedScores(double[][] measured, double[][] expected, double[][] unmeasured, double[][] variances) {
    /** Where the measured targets have no more than about this share of the variance, the ratio tends to 1. */
    private static final double LEAST_SHARE = 0.01;

    /** Of all the targets. */
    public double[][] errors() {
        double[][] bySize = Rows.transpose(measured);
        for (int size = 0; size < bySize.length; size++) {
            complete(bySize[size], size);
        }
        return Rows.transpose(bySize);
    }

    /** Adds the unmeasured targets to any estimate's errors with so many sensors, and returns the ratio. */
    public double complete(double[] errors, int size) {
        double prior = LEAST_SHARE
                * Arrays.stream(unmeasured).mapToDouble(row -> row[size]).sum();
        double variance =
                prior + Arrays.stream(expected).mapToDouble(row -> row[size]).sum();
        double ratio = variance > 0 ? (prior + Arrays.stream(errors).sum()) / variance : 1;
        Arrays.setAll(errors, i -> errors[i] + ratio * unmeasured[i][size]);
        return ratio;
    }
}
