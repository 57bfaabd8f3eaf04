package sonde.api.model;

import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/**
 * A family of prior distributions. A study chooses one with its {@code [prior]} table, or several independent ones
 * with tables {@code [prior.LABEL]}, each with a {@code parameters} key that selects its part of the model's.
 */
@ConsumerType
public interface Prior {
    /**
     * Makes the distribution. It must name each of the context's parameters, in any order and letter case.
     *
     * @throws sonde.api.InputException if the settings are wrong or do not fit those parameters
     */
    Distribution create(Settings settings, ModelContext context);
}
