package sonde.misclassified;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sonde.api.predict.TrainingSet;

/**
 * Runs whose classes are known, a row each.
 *
 * @param labels from 0 up to {@code classes}, of which some may have no run
 */
record Examples(
        double[][] exact, double[][] noisy, double[][] noiseCovariance, int[] labels, int classes, double[] weights) {
    static Examples of(TrainingSet training, int[] labels, int classes) {
        return new Examples(
                training.readings(),
                training.noisyReadings(),
                training.noiseCovariance(),
                labels,
                classes,
                training.weights());
    }

    int size() {
        return labels.length;
    }

    int readings() {
        return noiseCovariance.length;
    }

    Examples where(IntPredicate kept) {
        int[] rows = IntStream.range(0, size()).filter(kept).toArray();
        return new Examples(
                Arrays.stream(rows).mapToObj(i -> exact[i]).toArray(double[][]::new),
                Arrays.stream(rows).mapToObj(i -> noisy[i]).toArray(double[][]::new),
                noiseCovariance,
                Arrays.stream(rows).map(i -> labels[i]).toArray(),
                classes,
                Arrays.stream(rows).mapToDouble(i -> weights[i]).toArray());
    }

    /** Each class's part of the weight. */
    double[] shares() {
        double total = Arrays.stream(weights).sum();
        double[] shares = new double[classes];
        IntStream.range(0, size()).forEach(i -> shares[labels[i]] += weights[i] / total);
        return shares;
    }

    /** How many runs of equal weight would tell as much. */
    double effective() {
        return Math.pow(Arrays.stream(weights).sum(), 2)
                / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }
}
