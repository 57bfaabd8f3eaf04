package sonde.api.design;

import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/** Says how good a set of sensors is. A study chooses one with {@code --criterion} or a {@code [criterion]} table. */
@ConsumerType
public interface Criterion {
    /** Which way a score improves. */
    enum Goal {
        MINIMIZE,
        MAXIMIZE
    }

    /** Binds the criterion to a problem. Validation calls this once for each fold, from several threads. */
    Objective objective(JointGaussian gaussian, Settings settings);

    default Goal goal() {
        return Goal.MINIMIZE;
    }

    /**
     * The {@code [metric]} table by which its designs are to be judged, with the metric under the key {@code name}. A
     * study's own keys win. With none, they are judged by squared error.
     *
     * @since 1.2
     */
    default Settings metric(Settings settings) {
        return Settings.EMPTY;
    }

    /**
     * Whether it heeds {@link RealizationSet#weights}. Where the runs have weights, the Gaussian has them already, and
     * Sonde weights the losses of a {@link RealizationCriterion} that does not. Any other is refused the realizations.
     *
     * @since 1.2
     */
    default boolean heedsRunWeights() {
        return false;
    }
}
