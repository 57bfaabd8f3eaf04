package sonde.workflow.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.runner.Runner;
import sonde.machine.Workers;
import sonde.sampling.Cluster;
import sonde.sampling.Experiment;
import sonde.sampling.SampledRuns;
import sonde.sampling.Shard;
import sonde.sampling.Store;
import sonde.sampling.StoreBusyException;
import sonde.sampling.StoreSampler;
import sonde.study.Inputs;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Lists;
import sonde.text.Json;
import sonde.text.Phrases;
import sonde.workflow.keys.ModelKeys;
import sonde.workflow.keys.OutputFolder;

/** The ensemble that a study keeps on disk. */
public final class StudyStore {
    private static final Set<String> NOT_FOR_TASKS = Set.of("shard", "threads", "retry-failed");

    private final StudyPlugins plugins;
    private final Settings settings;
    private final Inputs inputs;
    private final Workers workers;
    private final Monitor monitor;
    private final Path folder;

    public StudyStore(StudyPlugins plugins, Inputs inputs, Workers workers, Monitor monitor) {
        this(plugins, inputs, folder(plugins.study()), workers, monitor);
    }

    private StudyStore(StudyPlugins plugins, Inputs inputs, Path folder, Workers workers, Monitor monitor) {
        this.plugins = plugins;
        this.settings = plugins.study();
        this.inputs = inputs;
        this.workers = workers;
        this.monitor = monitor;
        this.folder = folder;
    }

    /** For a design, whose results may go to a folder with the user's files or its own inputs in a store's way. */
    static StudyStore asCache(StudyPlugins plugins, Inputs inputs, Workers workers, Monitor monitor) {
        Path folder = folder(plugins.study());
        boolean taken = !plugins.study().has("ensemble")
                && (Store.fileInTheWay(folder).isPresent()
                        || Lists.joined(Store.records(folder), Store.exports(folder)).stream()
                                .anyMatch(inputs::includes));
        return new StudyStore(plugins, inputs, taken ? folder.resolve("stored-runs") : folder, workers, monitor);
    }

    /** The one that {@code ensemble} names, or else that of the results. */
    private static Path folder(Settings study) {
        return study.path("ensemble").orElseGet(() -> OutputFolder.of(study));
    }

    public Path folder() {
        return folder;
    }

    /** Where a model may keep the files of its runs. A task has its own, since tasks run on many machines at once. */
    static Path modelFolder(Settings study) {
        return study.path("task").orElse(folder(study)).resolve("sonde-runs");
    }

    /** Runs what the store lacks of the shard. */
    public StoreSampler.Filled fill(Experiment experiment, Shard shard) {
        return fill(experiment, samples(), shard);
    }

    private StoreSampler.Filled fill(Experiment experiment, int samples, Shard shard) {
        inputs.keepApartFrom(Store.exports(folder));
        warnOfUnrecordedLibraries(experiment);
        StoreSampler.PastFailures failed = settings.as(ModelKeys.class).retryFailed()
                ? StoreSampler.PastFailures.RETRY
                : StoreSampler.PastFailures.KEEP;
        StoreSampler.Request request = new StoreSampler.Request(experiment, folder, samples, shard, failed);
        StoreSampler sampler = new StoreSampler(monitor);
        return plugins.nameOf(Kind.RUNNER).isPresent()
                ? sampler.sample(request, cluster())
                : sampler.sample(request, workers.threads());
    }

    private void warnOfUnrecordedLibraries(Experiment experiment) {
        List<String> libraries = Store.holds(folder, experiment)
                ? CodeFacts.unrecordedLibraries(Store.identity(folder), experiment.identity())
                : List.of();
        if (!libraries.isEmpty()) {
            monitor.warn("The Sonde that began " + folder + " did not record the libraries beneath the model and the"
                    + " prior, so these are taken to be unchanged: " + Phrases.some(libraries) + ".");
        }
    }

    /** The study's realizations, of which those that the store lacks are run first. One that is full or busy is only read. */
    SampledRuns cached(Experiment experiment, int samples) {
        return finishedByOtherCode(experiment, samples).orElseGet(() -> completed(experiment, samples));
    }

    /** A new build of a plug-in changes its code, and must not shut a study out of the runs that it has. */
    private Optional<SampledRuns> finishedByOtherCode(Experiment experiment, int samples) {
        SortedMap<String, String> stored = Store.exists(folder) ? Store.identity(folder) : experiment.identity();
        Experiment earlier = new Experiment(experiment.simulator(), experiment.prior(), experiment.seed(), stored);
        List<String> differing = experiment.differences(stored);
        if (differing.isEmpty()
                || !differing.stream().allMatch(CodeFacts::isCode)
                || !earlier.identity().equals(stored)) {
            return Optional.empty();
        }
        Optional<SampledRuns> runs =
                Store.read(folder, earlier, samples, monitor).filter(found -> found.missing() == 0);
        if (runs.isPresent()) {
            monitor.warn("The runs in " + folder
                    + " were made by another version of the model's or the prior's bundle, or of one beneath them."
                    + " They are used as they are; to run this version, choose another folder.");
        }
        return runs;
    }

    private SampledRuns completed(Experiment experiment, int samples) {
        Optional<SampledRuns> stored = Store.read(folder, experiment, samples, monitor);
        if (stored.isPresent()
                && stored.get().missing() == 0
                && !settings.as(ModelKeys.class).retryFailed()) {
            return stored.get();
        }
        try {
            return fill(experiment, samples, Shard.WHOLE).runs();
        } catch (StoreBusyException e) {
            return stored.orElseThrow(() -> e);
        }
    }

    /** As many as the study says, or else as many as the store was begun with. */
    int samples() {
        int samples = settings.as(ModelKeys.class).samples();
        return settings.has("samples") ? samples : Store.samples(folder).orElse(samples);
    }

    private Cluster cluster() {
        Chosen<Runner> runner = plugins.choose(Kind.RUNNER);
        Settings study = settings.with("out", OutputFolder.of(settings).toString());
        for (String key : settings.values().keySet()) {
            if (NOT_FOR_TASKS.contains(key) || key.startsWith(Kind.RUNNER.name() + ".")) {
                study = study.without(key);
            }
        }
        List<String> command = new ArrayList<>(ownCommand());
        command.addAll(List.of("sample", "--task"));
        return new Cluster(runner.guarded(Runner.class, runner.service()), runner.settings(), study, command);
    }

    private static List<String> ownCommand() {
        Bundle bundle = FrameworkUtil.getBundle(StudyStore.class);
        String json = bundle == null ? null : bundle.getBundleContext().getProperty("sonde.command");
        if (json == null || !(Json.parse(json) instanceof List<?> words)) {
            throw new InputException("A runner must know how to start Sonde. Set the framework property sonde.command"
                    + " to that command, as a JSON list of its words.");
        }
        return words.stream().map(String::valueOf).toList();
    }
}
