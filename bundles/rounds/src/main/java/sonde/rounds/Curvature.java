package sonde.rounds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.model.Site;
import sonde.api.numeric.Dense;
import sonde.engine.problem.Problem;
import sonde.engine.problem.RunWeights;
import sonde.engine.problem.Sensors;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.study.table.Views;

/**
 * Tells whether weights would pay. In a Gaussian, what the measured readings leave open of another reading is the same
 * whatever they read. So this sets that variance near the measurements beside the one over all runs.
 */
final class Curvature {
    /** The root mean square of their ratio's logarithm. At this, they usually differ about twofold. */
    private static final double ENOUGH = 0.65;

    /** Weights in a random order show how far the two differ by chance. */
    private static final int SHUFFLES = 8;

    private static final int MOST_READINGS = 300;

    private Curvature() {}

    static boolean matters(Problem problem, Likelihood likelihood, RunWeights near) {
        Sensors sensors = problem.sensors();
        int[] open = sensors.readings(IntStream.range(0, sensors.count())
                .filter(s -> sensors.sites().get(s).status() == Site.Status.CANDIDATE)
                .toArray());
        int count = Math.min(open.length, MOST_READINGS);
        int[] some = IntStream.range(0, count)
                .map(i -> open[(int) ((long) i * open.length / count)])
                .toArray();
        double[][] measured = Rows.copy(likelihood.misses());
        // With about as many readings as runs, a linear fit leaves nothing to compare.
        if (count == 0 || 2 * measured[0].length > measured.length) {
            return false;
        }
        double[][] residuals = Views.columns(requireNonNull(problem.ensemble()).readings(), some)
                .toArray();
        RunWeights all = problem.runs().weights();
        all.center(measured);
        all.center(residuals);
        removeFit(measured, residuals, all.values());
        double[] noise = Rows.pick(problem.noise().variances(), some);
        double[] overall = variances(residuals, all.values(), noise);
        double chance = IntStream.range(0, SHUFFLES)
                .mapToDouble(i -> {
                    int[] order = RandomStream.of(0, "curvature", i).permutation(measured.length);
                    double[] shuffled = all.values().clone();
                    Arrays.setAll(
                            shuffled, run -> shuffled[run] * near.values()[order[run]] / all.values()[order[run]]);
                    return difference(variances(residuals, shuffled, noise), overall);
                })
                .average()
                .orElseThrow();
        return difference(variances(residuals, near.values(), noise), overall) - chance > ENOUGH * ENOUGH;
    }

    /** @param measured has noise of variance 1 */
    private static void removeFit(double[][] measured, double[][] others, double[] weights) {
        double[][] weighted = Rows.copy(measured);
        IntStream.range(0, weights.length).forEach(i -> Rows.scale(weights[i], weighted[i]));
        double[][] factor = Dense.factor(Dense.plus(
                Dense.transposeTimes(weighted, measured), weights.length, Rows.identity(measured[0].length)));
        double[][] slopes = Dense.transposeTimes(weighted, others);
        double[][] whitened = Dense.transpose(measured);
        Dense.solve(factor, slopes);
        Dense.solve(factor, whitened);
        double[][] fit = Dense.transposeTimes(whitened, slopes);
        IntStream.range(0, fit.length).forEach(i -> Rows.addScaled(-1, fit[i], others[i]));
    }

    private static double[] variances(double[][] rows, double[] weights, double[] noise) {
        RunWeights counts = RunWeights.of(weights);
        double[] variances = counts.variances(Rows.less(rows, counts.mean(rows)), noise.length);
        Rows.addScaled(1, noise, variances);
        return variances;
    }

    private static double difference(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(j -> Math.pow(StrictMath.log(one[j] / other[j]), 2))
                .average()
                .orElseThrow();
    }
}
