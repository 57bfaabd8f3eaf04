package sonde.study.plugin;

import java.util.Map;
import java.util.Optional;
import sonde.api.Settings;
import sonde.study.Declaration;

/** An installed plug-in. Its classes are not loaded until it is acquired. */
public interface Plugin {
    Kind<?> kind();

    String name();

    String description();

    /** Its bundle's symbolic name. */
    String bundle();

    /** Its bundle's version. */
    String version();

    int ranking();

    /** Rises with the time at which its bundle was installed. */
    long bundleId();

    /** Differs for each time that a plug-in is registered. */
    long serial();

    Declaration declaration();

    /** The version of its results, or else a digest of its bundle. See {@link BundleCode}. */
    String code();

    /** The same of each bundle beneath it, by name. It must have been acquired, since its services count too. */
    default Map<String, String> libraries() {
        return Map.of();
    }

    /** Whether a new run may choose it. One whose jar has gone stays only for the runs that hold it. */
    default boolean isOffered() {
        return true;
    }

    /** The service, which must be released once for each time that it is given; empty if it has gone or is broken. */
    Optional<Object> acquire();

    void release();

    /** Such as {@code the model 'command'}. */
    default String title() {
        return "the " + kind().name() + " '" + name() + "'";
    }

    /** Checks its table, which may be incomplete. */
    default Settings check(Settings table) {
        return declaration().check(table, title(), "sonde describe " + name());
    }
}
