package sonde.study.plugin;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import sonde.api.Settings;
import sonde.study.Inputs;
import sonde.study.Key;

/** The plug-ins that one study names, each with its settings. */
public final class StudyPlugins {
    private final Settings study;
    private final Settings defaults;
    private final Pins pins;
    private final Inputs inputs;

    /**
     * @param defaults under the name of each kind, the plug-in that serves unless the study names another; under
     *     {@code unnamed.NAME}, the settings that it then has
     * @param inputs is told of the files that the plug-ins' settings name
     */
    public StudyPlugins(Settings study, Settings defaults, Pins pins, Inputs inputs) {
        this.defaults = defaults;
        this.study = study;
        this.pins = pins;
        this.inputs = inputs;
    }

    /** A plug-in's name stands under {@code criterion.name}, never under {@code criterion}. */
    public Settings study() {
        return study;
    }

    /** The name that the study gives to its plug-in of this kind. */
    public Optional<String> nameOf(Kind<?> kind) {
        return study.table(kind.name()).text(PluginTables.NAME);
    }

    /** The plug-in that the study names, or else the default. */
    public <T> Chosen<T> choose(Kind<T> kind) {
        Settings table = study.table(kind.name());
        Settings unasked = nameOf(kind).isPresent() ? Settings.EMPTY : defaults.table("unnamed." + defaultOf(kind));
        return choose(kind, table.orElse(unasked), defaultOf(kind));
    }

    /** Empty where the kind has no default. */
    public String defaultOf(Kind<?> kind) {
        return defaults.text(kind.name()).orElse("");
    }

    /** Whether {@link #choose(Kind)} has been asked for a plug-in, or has a default to give. */
    public boolean offers(Kind<?> kind) {
        return !study.table(kind.name()).values().isEmpty() || isInstalled(kind, defaultOf(kind));
    }

    /** Those of a kind that has no table, of whose keys the study gives any, in falling order of ranking. */
    public <T> List<Chosen<T>> engaged(Kind<T> kind) {
        return whose(kind, keys -> keys.stream().anyMatch(study::has));
    }

    /** The same, and those that have no keys. */
    public <T> List<Chosen<T>> engagedOrKeyless(Kind<T> kind) {
        return whose(kind, keys -> keys.isEmpty() || keys.stream().anyMatch(study::has));
    }

    private <T> List<Chosen<T>> whose(Kind<T> kind, Predicate<Collection<String>> keys) {
        return installed(kind).stream()
                .filter(plugin -> keys.test(plugin.declaration().names()))
                .flatMap(plugin -> find(kind, plugin.name()).stream())
                .toList();
    }

    /** The plug-in that a table names, or else the one called {@code fallback}. */
    public <T> Chosen<T> choose(Kind<T> kind, Settings table, String fallback) {
        Chosen<T> chosen = pins.choose(kind, table, fallback);
        for (Key key : chosen.plugin().declaration().keys()) {
            Settings.Value value = chosen.settings().values().get(key.name());
            if (value != null && key.type() == Key.Type.PATH) {
                value.items().forEach(item -> inputs.add(Path.of(item)));
            }
        }
        return chosen;
    }

    /** The plug-in of this name, with no settings. */
    public <T> Optional<Chosen<T>> find(Kind<T> kind, String name) {
        return pins.find(kind, name);
    }

    public List<Plugin> installed(Kind<?> kind) {
        return pins.installed(kind);
    }

    public boolean isInstalled(Kind<?> kind, String name) {
        return pins.isInstalled(kind, name);
    }
}
