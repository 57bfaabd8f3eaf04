package sonde.decision;

import sonde.api.design.Threshold;
import sonde.api.predict.TrainingSet;

/** The probability that a threshold is passed, given a design's readings. */
@FunctionalInterface
interface Chance {
    /** Takes a row for each case. */
    double[] of(double[][] readings);

    static Chance learn(TrainingSet training, Threshold threshold) {
        return new Ways(training, threshold).best();
    }
}
