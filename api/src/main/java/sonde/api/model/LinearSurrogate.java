package sonde.api.model;

import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/** A cheap affine stand-in for a model. A study chooses one with {@code --surrogate} or a {@code [surrogate]} table. */
@ConsumerType
public interface LinearSurrogate {
    /**
     * Computes the map. Sonde matches its parameters and observations to the model's by name.
     *
     * @throws sonde.api.InputException if the settings are wrong, or it has no answer for this model
     */
    Linearization linearize(Settings settings, ModelContext context);
}
