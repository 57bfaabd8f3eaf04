package sonde.darcy;

import java.util.Arrays;

/** Turns the value of the level set field into a permeability. */
final class LevelSet {
    private final double[] thresholds;
    private final double[] permeabilities;

    /** Takes rising thresholds, and one more log-permeability. A value on a threshold has the level below it. */
    LevelSet(double[] thresholds, double[] levels) {
        this.thresholds = thresholds.clone();
        this.permeabilities = Arrays.stream(levels).map(StrictMath::exp).toArray();
    }

    double permeability(double field) {
        int zone = 0;
        for (double threshold : thresholds) {
            zone += field > threshold ? 1 : 0;
        }
        return permeabilities[zone];
    }
}
