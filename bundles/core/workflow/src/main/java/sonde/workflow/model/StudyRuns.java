package sonde.workflow.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.machine.Workers;
import sonde.sampling.EarlierRuns;
import sonde.sampling.Experiment;
import sonde.sampling.Failure;
import sonde.sampling.SampledRuns;
import sonde.sampling.Sampler;
import sonde.sampling.Store;
import sonde.study.Inputs;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.text.Phrases;
import sonde.workflow.keys.ModelKeys;

/** Gets a study's runs: from its model, from a store, or from both. */
public record StudyRuns(StudyPlugins plugins, Inputs inputs, EnsembleCache cache, Workers workers, Monitor monitor) {
    private static final String ENSEMBLE = "ensemble";

    /** As many as the study asks for. A store is their cache if the study names one, or if they are costly. */
    public SampledRuns of(StudyModel model) {
        StudyStore store = StudyStore.asCache(plugins, inputs, workers, monitor);
        Path folder = store.folder();
        Experiment experiment = model.experiment();
        if (plugins.study().has(ENSEMBLE)) {
            return used(folder, store.cached(experiment, store.samples()));
        }
        if (plugins.nameOf(Kind.RUNNER).isPresent()) {
            return used(folder, withResults(store, experiment, store.samples()));
        }
        if (model.simulator().isCostly() || Store.holds(folder, experiment)) {
            // Not among the inputs, since the result is the same as if the model had just been run.
            return checked(
                    folder,
                    withResults(
                            store,
                            experiment,
                            plugins.study().as(ModelKeys.class).samples()));
        }
        if (Store.exists(folder)) {
            monitor.note(
                    "The ensemble stored in " + folder + " is of another model, prior or seed, so it is not used.");
        }
        return inMemory(model, experiment, folder);
    }

    /** The realizations that {@link #of} would give, as far as is known before it runs any. */
    public IntStream planned(StudyModel model) {
        StudyStore store = StudyStore.asCache(plugins, inputs, workers, monitor);
        Set<Integer> failed = Store.holds(store.folder(), model.experiment())
                ? Store.read(store.folder(), Monitor.SILENT).failures().stream()
                        .map(Failure::index)
                        .collect(Collectors.toSet())
                : Set.of();
        boolean storeIsAskedFor =
                plugins.study().has(ENSEMBLE) || plugins.nameOf(Kind.RUNNER).isPresent();
        int samples = storeIsAskedFor
                ? store.samples()
                : plugins.study().as(ModelKeys.class).samples();
        return IntStream.range(0, samples).filter(index -> !failed.contains(index));
    }

    /** From the store in the folder of the results, which the user has not named and so must be told of. */
    private SampledRuns withResults(StudyStore store, Experiment experiment, int samples) {
        Path folder = store.folder();
        EarlierRuns.setAside(folder, experiment, monitor);
        monitor.note(
                Store.holds(folder, experiment)
                        ? "The runs stored in " + folder + " are used. To run the model afresh, choose another --out;"
                                + " --retry-failed runs only those again that failed."
                        : "The runs are stored in " + folder + ", for the next command to use.");
        return store.cached(experiment, samples);
    }

    /** None that the session has kept is run again. */
    private SampledRuns inMemory(StudyModel model, Experiment experiment, Path folder) {
        int samples = plugins.study().as(ModelKeys.class).samples();
        Sampler sampler = new Sampler(workers.threads(), folder, monitor);
        SampledRuns kept = cache.get(experiment, model.serials()).orElse(null);
        SampledRuns runs =
                kept == null ? sampler.sample(experiment, samples) : sampler.extend(kept, experiment, samples);
        if (kept == null || samples > kept.samples()) {
            cache.put(runs, model.serials());
        }
        return runs;
    }

    /** Those in the store that a key names, finished or not. No model is run. */
    public SampledRuns stored(String key) {
        Path folder = plugins.study().path(key).orElseThrow();
        return used(folder, Store.read(folder, monitor));
    }

    /** Those in the study's store, which may have another seed, but should be of the study's model and prior. */
    public SampledRuns stored(StudyModel model) {
        SampledRuns runs = stored(ENSEMBLE);
        List<String> differing = model.hasPrior() ? model.experiment().differences(runs.identity()) : List.of();
        if (!differing.isEmpty()) {
            monitor.warn("The stored ensemble was not made with this study's model and prior. They differ in "
                    + Phrases.some(differing) + ".");
        }
        return runs;
    }

    private SampledRuns used(Path folder, SampledRuns runs) {
        Store.records(folder).forEach(inputs::add);
        return checked(folder, runs);
    }

    private SampledRuns checked(Path folder, SampledRuns runs) {
        if (runs.indices().length == 0) {
            String first = runs.failures().stream()
                    .findFirst()
                    .map(failure -> " In " + failure.name() + ", " + failure.reason())
                    .orElse(" Let 'sonde sample' run first.");
            throw new InputException(folder + " holds no successful run." + first);
        }
        if (runs.missing() > 0) {
            monitor.warn(String.format(
                    Locale.ROOT,
                    "%s is unfinished: %,d of its %,d runs have ended, and only those are used.",
                    folder,
                    runs.samples() - runs.missing(),
                    runs.samples()));
        }
        return runs;
    }
}
