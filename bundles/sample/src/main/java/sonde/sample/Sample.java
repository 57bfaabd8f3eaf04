package sonde.sample;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.Distribution;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.sampling.Experiment;
import sonde.sampling.JobTask;
import sonde.sampling.SampledRuns;
import sonde.sampling.Shard;
import sonde.sampling.StoreSampler;
import sonde.study.plugin.Kind;
import sonde.text.CsvWriter;
import sonde.text.Names;
import sonde.text.OutputFiles;
import sonde.text.Phrases;
import sonde.workflow.command.CommandScope;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.ModelKeys;
import sonde.workflow.keys.OutputFolder;
import sonde.workflow.model.StudyContext;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyPrior;
import sonde.workflow.model.StudyStore;
import sonde.workflow.problem.Setup;

/** Draws from the prior, runs the model, and stores the ensemble. */
@Component(property = "service.ranking:Integer=30")
@SondePlugin(
        name = "sample",
        description = "Draw from the prior, run the model, and store the ensemble; the same command resumes")
@Designate(ocd = SamplingKeys.class)
public final class Sample implements Command {
    private static final String PARAMETERS = "parameters.csv";
    private static final String OBSERVATIONS = "observations.csv";

    @Override
    public String example() {
        return "study.toml --samples 200 --out runs";
    }

    @Override
    public List<String> usualKeys() {
        return List.of("samples", "out", "ensemble", "threads");
    }

    @Override
    public List<Class<?>> reads() {
        return List.of(ModelKeys.class, Setup.Reader.class, CommonKeys.class);
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        Path task = scope.study().path("task").orElse(null);
        if (task != null) {
            return perform(scope, JobTask.read(task));
        }
        Shard shard = shard(scope.study());
        if (scope.study().as(SamplingKeys.class).parametersOnly()) {
            return draw(scope, shard);
        }
        try (StudyModel model = scope.openModel()) {
            if (scope.study().has("results")) {
                return tabulate(scope, model, shard);
            }
            StudyStore store = scope.store();
            StoreSampler.Filled result = store.fill(model.experiment(), shard);
            return StoreSummary.of(
                    "Ran " + Phrases.count(result.added(), "realization") + ".", store.folder(), result.runs());
        }
    }

    /** The runs as tables. As in a design, a quick model is stored only where the study asks for that. */
    private static Outcome tabulate(CommandScope scope, StudyModel model, Shard shard) {
        StudyStore store = scope.store();
        Path folder = OutputFolder.usable(scope.results());
        scope.willWrite(List.of(folder.resolve(PARAMETERS), folder.resolve(OBSERVATIONS)));
        SampledRuns runs = Stream.of("out", "ensemble", "shard").anyMatch(scope.study()::has)
                ? store.fill(model.experiment(), shard).runs()
                : scope.runs().of(model);
        try (OutputFiles files = new OutputFiles(folder)) {
            double[][] parameters = runs.parameters().toArray();
            table(files, PARAMETERS, runs.parameterNames(), runs.indices(), row -> parameters[row]);
            double[][] observations = runs.observations().toArray();
            table(files, OBSERVATIONS, runs.observationNames(), runs.indices(), row -> observations[row]);
            return new Outcome(
                    StoreSummary.of("", store.folder(), runs).summary().stripLeading(), files.commit());
        }
    }

    private static Shard shard(Settings study) {
        return study.text("shard")
                .map(text -> Shard.parse(text)
                        .orElseThrow(() -> study.invalid(
                                "shard", "must be I/N with I from 1 to N, such as 3/10, not " + Names.quoted(text))))
                .orElse(Shard.WHOLE);
    }

    private static Outcome perform(CommandScope given, JobTask task) {
        CommandScope scope = given.with(task.study().orElse(given.study()));
        try (StudyModel model = scope.openModel()) {
            StoreSampler.Filled result = new StoreSampler(scope.monitor())
                    .perform(task, model.experiment(), scope.workers().threads());
            return new Outcome("Ran " + Phrases.count(result.added(), "realization") + ".\n", List.of());
        } finally {
            task.markEnded();
        }
    }

    /** One who runs the model by other means needs only a prior. */
    private static Outcome draw(CommandScope scope, Shard shard) {
        scope.willWrite(List.of(scope.results().resolve(PARAMETERS)));
        if (scope.plugins().nameOf(Kind.MODEL).isEmpty() && StudyPrior.isGiven(scope.study(), Settings.EMPTY)) {
            StudyContext context = StudyContext.of(scope.study(), List.of(), List.of(), scope.monitor());
            return write(
                    scope,
                    StudyPrior.create(scope.plugins(), context, Settings.EMPTY).distribution(),
                    shard);
        }
        try (StudyModel model = scope.openModel()) {
            return write(scope, model.prior(), shard);
        }
    }

    private static Outcome write(CommandScope scope, Distribution prior, Shard shard) {
        int[] indices = shard.among(scope.study().as(ModelKeys.class).samples()).toArray();
        try (OutputFiles files = new OutputFiles(scope.results())) {
            table(files, PARAMETERS, prior.names(), indices, row -> {
                double[] values = Experiment.draw(prior, scope.seed(), indices[row]);
                scope.monitor().progress("Drawing from the prior", row + 1L, indices.length);
                return values;
            });
            return new Outcome(
                    "Drew " + Phrases.count(indices.length, "realization") + " of "
                            + Phrases.count(prior.names().size(), "parameter") + ".\n",
                    files.commit());
        }
    }

    private static void table(
            OutputFiles files, String name, List<String> columns, int[] indices, IntFunction<double[]> rows) {
        files.text(name, out -> {
            CsvWriter csv = new CsvWriter(out).text("realization");
            columns.forEach(csv::text);
            csv.endRow();
            for (int row = 0; row < indices.length; row++) {
                Monitor.checkCancelled();
                csv.text(SampledRuns.name(indices[row]));
                Arrays.stream(rows.apply(row)).forEach(csv::number);
                csv.endRow();
            }
        });
    }
}
