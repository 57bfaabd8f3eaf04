package sonde.api.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Monitor;
import sonde.api.Settings;

/**
 * A control file together with the files that it names. Those are read when asked for, since a study that does not
 * need them may not have them. For one thread.
 *
 * @since 1.1
 */
@ConsumerType
public interface ControlCase {
    ControlFile definitions();

    /** Sentences on what the file holds that is not used, although it was most likely meant to be. */
    default List<String> warnings() {
        return List.of();
    }

    /** The observations that no instrument could measure, such as inequalities and regularization. */
    default List<String> constraints() {
        return List.of();
    }

    /** The noise, for the observations whose weight does not give it. */
    default Covariance noise(Monitor monitor) {
        return Covariance.EMPTY;
    }

    /**
     * The prior of the adjustable parameters, after their transforms and around their values. For one that it leaves
     * out, the bounds lie four standard deviations apart.
     */
    default Covariance prior(Monitor monitor) {
        return Covariance.EMPTY;
    }

    /** The keys of the {@code [model]} table that runs the case; none if no model can. */
    default Settings model() {
        return Settings.EMPTY;
    }

    /** The other files that have been read so far. */
    default List<Path> files() {
        return List.of();
    }

    /**
     * The value that it gives each observation, by its name. One that has none is left out.
     *
     * @since 1.2
     */
    default Map<String, Double> values() {
        return Map.of();
    }
}
