package sonde.workflow.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.linalg.Workers;
import sonde.text.Json;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.plugin.Pins;
import sonde.workflow.plugin.PluginTables;
import sonde.workflow.study.CommonKeys;
import sonde.workflow.study.Key;

/** One command on one study: its checked settings, its plug-ins, its threads, and a record of what it used. */
public final class Run {
    private final Settings settings;
    private final Pins pins;
    private final Journal journal;
    private final Workers workers;
    private final EnsembleCache cache;
    private final Map<String, String> frameworkBundles;
    private final Inputs inputs = new Inputs();

    /**
     * Starts a run.
     *
     * @param frameworkBundles the version of each bundle that every run uses
     */
    public Run(
            Settings settings, Pins pins, Monitor monitor, EnsembleCache cache, Map<String, String> frameworkBundles) {
        this.settings = settings;
        this.pins = pins;
        this.journal = new Journal(monitor);
        this.cache = cache;
        this.frameworkBundles = frameworkBundles;
        int threads = settings.as(CommonKeys.class).threads();
        this.workers = new Workers(threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** This run's plug-ins and monitor, for another study that has been checked. */
    public Run with(Settings study) {
        return new Run(study, pins, journal, cache, frameworkBundles);
    }

    /** The study. A plug-in's name stands under {@code criterion.name}, never under {@code criterion}. */
    public Settings settings() {
        return settings;
    }

    public Journal monitor() {
        return journal;
    }

    public Workers workers() {
        return workers;
    }

    public long seed() {
        return settings.as(CommonKeys.class).seed();
    }

    /** The folder for the results. */
    public Path out() {
        return settings.path("out")
                .orElseGet(() -> Path.of(settings.as(CommonKeys.class).out()).toAbsolutePath());
    }

    /** The ensemble that the session keeps between runs. */
    public EnsembleCache cache() {
        return cache;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The file that the key names, if it was given. It is listed in the provenance. */
    public Optional<Path> input(String key) {
        return settings.path(key).map(inputs::add);
    }

    /** For plug-ins that a study does not choose, such as formats and writers. */
    public Pins plugins() {
        return pins;
    }

    /** The name that the study gives to its plug-in of this kind. */
    public Optional<String> nameOf(Kind<?> kind) {
        return settings.table(kind.name()).text(PluginTables.NAME);
    }

    /** The plug-in that the study names, or else the one called {@code fallback}, with its settings. */
    public <T> Chosen<T> choose(Kind<T> kind, String fallback) {
        return choose(kind, settings.table(kind.name()), fallback);
    }

    /** As {@link #choose(Kind, String)}, from a table that need not be the study's. */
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

    /** Computes the checksums that {@link #provenance} will need. */
    public void sumUpInputs() {
        List<Path> files = inputs.regularFiles();
        workers.forEach(files.size(), i -> inputs.checksum(files.get(i)));
    }

    /** The settings, the seed, the inputs and the bundles used so far, as a tree for {@link Json#write}. */
    public Map<String, Object> provenance() {
        Map<String, Object> given = new LinkedHashMap<>();
        settings.values()
                .forEach((key, value) ->
                        given.put(key, value.items().size() == 1 ? value.items().get(0) : value.items()));
        List<Path> files = inputs.regularFiles();
        Map<String, String> bundles = new TreeMap<>(frameworkBundles);
        pins.plugins().forEach(plugin -> bundles.put(plugin.bundle(), plugin.version()));

        Map<String, Object> provenance = new LinkedHashMap<>();
        provenance.put("settings", given);
        provenance.put("seed", seed());
        provenance.put("inputs", files.stream().map(this::describe).toList());
        provenance.put("bundles", bundles);
        return provenance;
    }

    private Map<String, Object> describe(Path file) {
        Inputs.Checksum checksum = inputs.checksum(file);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("file", file.toString());
        entry.put("bytes", checksum.bytes());
        entry.put("crc32c", checksum.crc32c());
        return entry;
    }
}
