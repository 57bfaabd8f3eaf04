package sonde.nonlinear;

import java.util.Arrays;
import java.util.List;

/**
 * Corrects a linear estimate by the weighted mean of its residuals in the other runs. With k signals, a run whose own lie
 * at a distance d from a trial's has the weight (k + 4 + d^2)^-4. Unlike a Gaussian's, those tails let several runs
 * speak however small the noise is.
 *
 * <p>The loops are over floats, and short in their bodies, so that the compiler makes vector code of them.
 */
final class Neighbors {
    private static final int SOFTENING = 4;

    /** Weights are taken relative to that of this many times the least squared distance, so that no power leaves a float's range. */
    private static final float REFERENCE = 1e4f;

    private final Sample sample;
    private final int signals;

    /** A row a run, and a column a trial. */
    private final float[][] squares;

    /** @param identities equal for runs that repeat each other, which must not speak for each other either */
    Neighbors(Sample sample, long[] identities, List<Quantity> chosen) {
        this.sample = sample;
        signals = chosen.size();
        int[] trials = sample.trials();
        squares = new float[identities.length][trials.length];
        float[][] measured = measured(chosen);
        for (int run = 0; run < squares.length; run++) {
            for (int i = 0; i < trials.length; i++) {
                squares[run][i] = identities[run] == identities[trials[i]] ? Float.POSITIVE_INFINITY : 0;
            }
            addSquares(chosen, measured, run, squares[run]);
        }
    }

    /** The mean squared miss over the trials, with these signals beside the chosen ones and the residuals that all leave. */
    double miss(List<Quantity> added, List<Quantity> residuals) {
        int trials = sample.trials().length;
        float[][] measured = measured(added);
        float[] weights = new float[trials];
        float[] totals = new float[trials];
        float[][] sums = new float[residuals.size()][trials];
        for (int run = 0; run < squares.length; run++) {
            System.arraycopy(squares[run], 0, weights, 0, trials);
            addSquares(added, measured, run, weights);
            toWeights(signals + added.size() + SOFTENING, weights);
            double share = sample.shares()[run] * squares.length;
            addScaled((float) share, weights, totals);
            for (int t = 0; t < sums.length; t++) {
                addScaled((float) (share * residuals.get(t).inRuns()[run]), weights, sums[t]);
            }
        }
        double squared = 0;
        for (int t = 0; t < sums.length; t++) {
            double[] truth = residuals.get(t).inTrials();
            for (int i = 0; i < trials; i++) {
                double miss = truth[i] - (totals[i] > 0 ? sums[t][i] / totals[i] : 0);
                squared += miss * miss;
            }
        }
        return squared / trials;
    }

    private static float[][] measured(List<Quantity> signals) {
        float[][] measured = new float[signals.size()][];
        Arrays.setAll(measured, k -> {
            double[] values = signals.get(k).inTrials();
            float[] floats = new float[values.length];
            for (int i = 0; i < floats.length; i++) {
                floats[i] = (float) values[i];
            }
            return floats;
        });
        return measured;
    }

    private static void addSquares(List<Quantity> signals, float[][] measured, int run, float[] sums) {
        for (int k = 0; k < measured.length; k++) {
            addSquares(measured[k], (float) signals.get(k).inRuns()[run], sums);
        }
    }

    private static void addSquares(float[] values, float center, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            float difference = values[i] - center;
            sums[i] += difference * difference;
        }
    }

    private static void toWeights(float least, float[] squares) {
        float reference = REFERENCE * least;
        for (int i = 0; i < squares.length; i++) {
            float ratio = reference / (least + squares[i]);
            float square = ratio * ratio;
            squares[i] = square * square;
        }
    }

    private static void addScaled(float factor, float[] values, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
