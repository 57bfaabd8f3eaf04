package sonde.workflow.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.machine.Workers;
import sonde.study.Inputs;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Pins;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.Defaults;
import sonde.workflow.keys.OutputFolder;
import sonde.workflow.model.EnsembleCache;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyRuns;
import sonde.workflow.model.StudyStore;
import sonde.workflow.output.Provenance;
import sonde.workflow.problem.Demands;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Loader;
import sonde.workflow.problem.Setup;
import sonde.workflow.problem.Source;

/** One command on one study. It makes the command's steps, and gives each the part of the study that it needs. */
public final class CommandScope implements Command.Context {
    private final Settings study;
    private final Pins pins;
    private final Transcript transcript;
    private final Workers workers;
    private final EnsembleCache cache;
    private final Map<String, String> frameworkBundles;
    private final Session session;
    private final Inputs inputs = new Inputs();
    private @Nullable List<Setup> setups;

    /** @param frameworkBundles the version of each bundle that every run uses */
    public CommandScope(
            Settings study,
            Pins pins,
            Monitor monitor,
            EnsembleCache cache,
            Map<String, String> frameworkBundles,
            Session session) {
        this.study = study;
        this.pins = pins;
        this.transcript = new Transcript(monitor);
        this.cache = cache;
        this.frameworkBundles = frameworkBundles;
        this.session = session;
        int threads = study.as(CommonKeys.class).threads();
        this.workers = new Workers(threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** This run's plug-ins and monitor, for another study that has been checked. */
    public CommandScope with(Settings other) {
        return new CommandScope(other, pins, transcript, cache, frameworkBundles, session);
    }

    @Override
    public Settings study() {
        return study;
    }

    @Override
    public Transcript monitor() {
        return transcript;
    }

    @Override
    public Outcome run(String command, Settings other) {
        return session.run(command, other, transcript);
    }

    public Workers workers() {
        return workers;
    }

    public UnusedOptions unused() {
        return new UnusedOptions(study, pins, transcript);
    }

    public long seed() {
        return study.as(CommonKeys.class).seed();
    }

    public Path out() {
        return OutputFolder.of(study);
    }

    /** Says that the command will write these files, so that it refuses to read any of them. */
    public void willWrite(List<Path> files) {
        inputs.keepApartFrom(files);
    }

    /** Where the result files go. Stored runs may be elsewhere. */
    public Path results() {
        return study.path("results").orElseGet(this::out);
    }

    public StudyPlugins plugins() {
        return plugins(study);
    }

    StudyPlugins plugins(Settings other) {
        return new StudyPlugins(other, Defaults.of(other), pins, inputs);
    }

    public StudyFiles files() {
        return new StudyFiles(study, pins, inputs, transcript);
    }

    /** They are read once, since they keep what they learn of the problem. */
    List<Setup> setups() {
        setups = setups == null ? Setup.of(plugins(), files()) : setups;
        return setups;
    }

    Map<String, Double> measured() {
        Map<String, Double> all = new HashMap<>();
        setups().forEach(setup -> all.putAll(setup.measured()));
        return all;
    }

    public StudyModel openModel() {
        return StudyModel.open(plugins(Setup.withModel(setups(), study)), inputs, transcript);
    }

    public StudyStore store() {
        return new StudyStore(plugins(), inputs, workers, transcript);
    }

    public StudyRuns runs() {
        return new StudyRuns(plugins(), inputs, cache, workers, transcript.keepingOnlyWarnings());
    }

    /** Of the study's problem. */
    public Source source() {
        List<Chosen<Source>> engaged = plugins().engaged(Source.KIND);
        return (engaged.isEmpty() ? plugins().choose(Source.KIND) : engaged.get(0)).service();
    }

    /** The study's problem, as a command demands it. */
    public LoadedProblem load(Demands demands) {
        Source source = source();
        Settings amended = study.orElse(source.defaults());
        source.check(study);

        return source.load(new Loader(
                plugins(amended),
                new StudyFiles(amended, pins, inputs, transcript),
                runs(),
                setups(),
                this::openModel,
                demands,
                workers));
    }

    public Provenance provenance() {
        return new Provenance(study, inputs, pins, frameworkBundles);
    }
}
