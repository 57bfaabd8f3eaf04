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
}
