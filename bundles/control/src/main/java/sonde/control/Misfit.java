package sonde.control;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import sonde.engine.problem.Problem;
import sonde.engine.problem.RunWeights;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.text.Figures;

/**
 * How closely an ensemble fits measurements, in units of their noise.
 *
 * @param meanSquare of the runs' misses
 * @param widest the runs' variance along the mix of readings that varies most, over what sampling alone gives
 */
record Misfit(double meanSquare, double widest) {
    /** In a posterior both figures are 1 at most. This allows for a fit that stopped a little short. */
    private static final double CLOSE = 1.5;

    /** Below this, the measurements change so little that a prior would fit them as well. */
    private static final double FAINT = 0.05;

    private static final int ITERATIONS = 20;

    /** @param problem with the measured readings alone */
    static Misfit of(Problem problem, double[] values) {
        double[][] misses =
                Rows.less(requireNonNull(problem.ensemble()).readings().toArray(), values);
        double[] perSd = Arrays.stream(problem.noise().variances())
                .map(variance -> 1 / Math.sqrt(variance))
                .toArray();
        Arrays.stream(misses).forEach(row -> Rows.scale(perSd, row));
        RunWeights weights = problem.runs().weights();
        double[] mean = weights.standardize(misses);
        double squares = Rows.dot(mean, mean)
                + Arrays.stream(Rows.columnSquares(misses, values.length)).sum() / misses.length;
        // Marchenko and Pastur: the largest eigenvalue that independent readings of variance 1 show.
        double chance = Math.pow(1 + Math.sqrt((values.length - 1) / weights.effective()), 2);
        return new Misfit(squares / values.length, largestVariance(misses) / chance);
    }

    private static double largestVariance(double[][] anomalies) {
        double[] direction = RandomStream.of(0, "misfit", 0).normals(anomalies[0].length);
        double variance = Math.sqrt(Rows.dot(direction, direction));
        for (int step = 0; step < ITERATIONS && variance > 0; step++) {
            double[] next = new double[direction.length];
            for (double[] row : anomalies) {
                Rows.addScaled(Rows.dot(row, direction) / variance / anomalies.length, row, next);
            }
            direction = next;
            variance = Math.sqrt(Rows.dot(next, next));
        }
        return variance;
    }

    boolean isOfPosterior() {
        return meanSquare <= CLOSE && widest <= CLOSE && widest >= FAINT;
    }

    String describe() {
        if (widest < FAINT) {
            return "its runs vary too little beside the noise to show a fit";
        }
        return meanSquare <= CLOSE && widest > CLOSE
                ? "its runs vary together by more than the calibration data would allow"
                : "its runs miss the calibration data by " + Figures.significant(Math.sqrt(meanSquare), 2)
                        + " times their noise";
    }
}
