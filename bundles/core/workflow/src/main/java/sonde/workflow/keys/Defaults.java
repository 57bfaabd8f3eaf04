package sonde.workflow.keys;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import sonde.api.Settings;

/** What holds where a study does not say, from {@code defaults.properties}. */
public final class Defaults {
    private static final Settings ALL = load();

    private Defaults() {}

    private static Settings load() {
        Properties properties = new Properties();
        try (InputStream in = requireNonNull(Defaults.class.getResourceAsStream("defaults.properties"))) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Settings all = Settings.EMPTY;
        for (String key : properties.stringPropertyNames()) {
            all = all.with(key, properties.getProperty(key));
        }
        return all;
    }

    /** With what the study's own keys, such as {@code plain}, bring with them. */
    public static Settings of(Settings study) {
        return study.values().entrySet().stream()
                .filter(key -> !key.getValue().items().equals(List.of("false")))
                .map(key -> with(key.getKey()))
                .reduce(Settings.EMPTY, Settings::orElse)
                .orElse(ALL);
    }

    /** What one key brings with it. */
    public static Settings with(String key) {
        return ALL.table("with." + key);
    }

    /** One that no key changes; empty if there is none. */
    public static String text(String key) {
        return ALL.text(key).orElse("");
    }
}
