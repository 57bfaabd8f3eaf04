package sonde.engine.estimate;

import sonde.engine.problem.Twins;

/**
 * Cases to score an estimate on. In a record they have NaN for each value that was not measured.
 *
 * @param weights the factor on each working coordinate's squared error
 */
public record HeldOut(Cases cases, double[] weights, Twins twins) {
    /** How far an estimate misses the targets of one case; 0 for those that were not measured. */
    public double[] miss(int row, double[] estimate) {
        double[] targets = cases.targets()[row];
        double[] miss = new double[targets.length];
        for (int j = 0; j < miss.length; j++) {
            miss[j] = Double.isNaN(targets[j]) ? 0 : estimate[j] - targets[j];
        }
        return miss;
    }

    /** The same where the case's readings are at hand, so that their twins are known. */
    public double[] missWithReadings(int row, double[] estimate) {
        double[] miss = miss(row, estimate);
        for (int i = 0; i < twins.targets().length; i++) {
            if (twins.of(i) >= 0 && !Double.isNaN(cases.readings()[row][i])) {
                miss[twins.of(i)] = 0;
            }
        }
        return miss;
    }
}
