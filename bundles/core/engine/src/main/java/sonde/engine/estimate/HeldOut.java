package sonde.engine.estimate;

import java.util.Arrays;

/**
 * Cases to score an estimate on. In a record they have NaN for each value that was not measured.
 *
 * @param weights the factor on each working coordinate's squared error
 */
public record HeldOut(Cases cases, double[] weights) {
    static HeldOut ofShare(Cases cases, double[] weights, double measuredShare) {
        return new HeldOut(
                cases,
                Arrays.stream(weights).map(weight -> weight / measuredShare).toArray());
    }

    /** How far an estimate misses the targets of one case; 0 for those that were not measured. */
    public double[] miss(int row, double[] estimate) {
        double[] targets = cases.targets()[row];
        double[] miss = new double[targets.length];
        for (int j = 0; j < miss.length; j++) {
            miss[j] = Double.isNaN(targets[j]) ? 0 : estimate[j] - targets[j];
        }
        return miss;
    }

    /** For each target, the sum of these weights over the cases in which it was measured. */
    public double[] counts(double[] ofCases) {
        double[] counts = new double[weights.length];
        for (int i = 0; i < ofCases.length; i++) {
            for (int j = 0; j < counts.length; j++) {
                counts[j] += Double.isNaN(cases.targets()[i][j]) ? 0 : ofCases[i];
            }
        }
        return counts;
    }
}
