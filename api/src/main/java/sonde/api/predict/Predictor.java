package sonde.api.predict;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/**
 * Learns from an ensemble how to estimate the targets from the readings of given sensors. A study chooses one with
 * {@code --predictor} or a {@code [predictor]} table. Otherwise cross-validation chooses among all that are installed.
 */
@ConsumerType
public interface Predictor {
    /**
     * Learns. Validation calls this for each fold, variant and number of sensors, from several threads. The same
     * arguments must give the same fit.
     *
     * @param settings one of the {@link #variants}
     */
    FittedPredictor fit(TrainingSet training, Settings settings);

    /**
     * The settings among which cross-validation is to choose: at least one, and the safest guess first. The others are
     * not tried where that one clearly has nothing to offer.
     *
     * @param given what the user set
     */
    default List<Settings> variants(Settings given) {
        return List.of(given);
    }

    /** Of two predictors, the one with the lower number is kept unless the other is clearly better. 0 is linear. */
    default int complexity() {
        return 100;
    }

    /**
     * Whether it heeds {@link TrainingSet#weights}. One that does not is left out where the runs have weights.
     *
     * @since 1.2
     */
    default boolean heedsRunWeights() {
        return false;
    }
}
