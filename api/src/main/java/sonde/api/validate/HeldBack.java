package sonde.api.validate;

import org.osgi.annotation.versioning.ProviderType;
import sonde.api.design.RealizationSet;

/**
 * Realizations that a {@link Metric} has not learned from, a row each. The arrays must not be changed.
 *
 * @since 1.2
 */
@ProviderType
public interface HeldBack {
    /** The true targets, in their transformed units. A record has NaN for one that was not measured. */
    double[][] targets();

    /** The design's readings as they might be measured, in the columns of the training set's. */
    double[][] noisyReadings();

    /** The same realizations with every candidate's readings, as the model or the files gave them. */
    RealizationSet realizations();
}
