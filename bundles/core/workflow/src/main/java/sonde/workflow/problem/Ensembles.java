package sonde.workflow.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.engine.problem.Estimator;
import sonde.sampling.SampledRuns;
import sonde.sampling.Store;
import sonde.study.MissingOptionException;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Plugin;
import sonde.study.plugin.PluginTables;
import sonde.study.plugin.StudyPlugins;
import sonde.workflow.model.StudyContext;
import sonde.workflow.model.StudyModel;
import sonde.workflow.source.EnsembleFiles;
import sonde.workflow.source.ModelUse;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.Supply;

/** The default source: an ensemble from files, from a store or from a model, or else a linear map in its place. */
@Component
@SondePlugin(
        name = "ensemble",
        description =
                "An ensemble (--parameters FILE --observations FILE, or --ensemble DIR), or a study with a [model]")
public final class Ensembles implements Source {
    private static final String OBSERVATIONS = "observations";
    private static final String ENSEMBLE = "ensemble";

    @Override
    public LoadedProblem load(Loader loader) {
        StudyModel model = model(loader);
        try {
            Optional<PairedTables> test = test(loader);
            if (model != null
                    && loader.demands().modelUse() == ModelUse.AS_NEEDED
                    && !loader.study().has(OBSERVATIONS)) {
                new Preflight(loader).check(model, test);
            }
            return loader.load(supply(loader, model), test, Optional.ofNullable(model));
        } catch (RuntimeException | Error e) {
            // Otherwise the problem takes over the model.
            try (model) {
                throw e;
            }
        }
    }

    /** The held-out ensemble, if the study gives one. */
    public static Optional<PairedTables> test(Loader loader) {
        requireOneOf(loader.study(), "test-observations", "test-ensemble");
        return EnsembleFiles.read(loader.files(), "test-parameters", "test-observations", loader.monitor())
                .or(() -> loader.study()
                        .path("test-ensemble")
                        .map(folder -> PairedTables.of(loader.runs().stored("test-ensemble"), folder.toString())));
    }

    public static void requireOneOf(Settings study, String... keys) {
        List<String> given = Arrays.stream(keys).filter(study::has).toList();
        if (given.size() > 1) {
            throw study.invalid(given.get(1), "cannot be given together with '" + given.get(0) + "'. Remove one");
        }
    }

    /** Opened, if the study has a use for one. */
    private static @Nullable StudyModel model(Loader loader) {
        Settings study = loader.study();
        StudyPlugins plugins = loader.plugins();
        boolean mayRun = loader.demands().modelUse() == ModelUse.AS_NEEDED;
        String named = plugins.nameOf(Kind.MODEL).orElse(null);
        if (named != null) {
            // It is left alone only where it is not installed and something can stand in.
            boolean replaceable = study.has(OBSERVATIONS) || study.has(ENSEMBLE) || !mayRun;
            return !replaceable || plugins.isInstalled(Kind.MODEL, named)
                    ? loader.modelOpener().get()
                    : null;
        }
        String offered = Setup.withModel(loader.setups(), study)
                .table(Kind.MODEL.name())
                .text(PluginTables.NAME)
                .orElse("");
        if (study.has("parameters")
                || study.has(OBSERVATIONS)
                || plugins.nameOf(Kind.SURROGATE).isPresent()
                || !plugins.isInstalled(Kind.MODEL, offered)) {
            return null;
        }
        Path store = study.path(ENSEMBLE).filter(Store::exists).orElse(null);
        if (store == null) {
            return mayRun ? loader.modelOpener().get() : null;
        }
        try {
            return offered.equals(Store.identity(store).get("model.name"))
                    ? loader.modelOpener().get()
                    : null;
        } catch (InputException e) {
            // People take a store and its setup to a machine that lacks the model.
            loader.monitor()
                    .note("The runs in " + store + " are used as they are, without their model: " + e.getMessage());
            return null;
        }
    }

    private static Supply supply(Loader loader, @Nullable StudyModel model) {
        Settings study = loader.study();
        requireOneOf(study, OBSERVATIONS, ENSEMBLE);
        PairedTables given = EnsembleFiles.read(loader.files(), "parameters", OBSERVATIONS, loader.monitor())
                .orElse(null);
        if (given != null) {
            for (Setup setup : loader.setups()) {
                given = setup.checked(given);
            }
            if (model == null) {
                return Supply.OfEnsemble.of(given, Outline.UNDESCRIBED);
            }
            Outline outline = Outline.of(model);
            return Supply.OfEnsemble.of(
                    given.orNamed(outline.parameters(), outline.observations()), outline.description());
        }
        if (model == null) {
            return study.has(ENSEMBLE) ? sampled(loader.runs().stored(ENSEMBLE), study) : surrogateAlone(loader);
        }
        Linearization exact = exactMap(loader, model);
        if (exact == null && loader.demands().modelUse() == ModelUse.AS_NEEDED) {
            return sampled(loader.runs().of(model), study);
        }
        return exact == null && study.path(ENSEMBLE).filter(Store::exists).isPresent()
                ? sampled(loader.runs().stored(model), study)
                : new Supply.Linear(Outline.of(model), exact, null);
    }

    /** The map of a linear model, unless the study asks for runs or its prior needs them. */
    private static @Nullable Linearization exactMap(Loader loader, StudyModel model) {
        Linearization map = model.simulator().exactMap().orElse(null);
        boolean asksForRuns = Stream.of(ENSEMBLE, "samples").anyMatch(loader.study()::has)
                || loader.plugins().nameOf(Kind.SURROGATE).isPresent()
                || EstimatorNeeds.named(loader.study())
                        .filter(Estimator::needsEnsemble)
                        .isPresent();
        if (map == null || asksForRuns) {
            return null;
        }
        if (!model.prior().isGaussian()) {
            loader.monitor()
                    .note(
                            "The prior is not Gaussian, so it is sampled. For a log-normal field, leave out its transform: the design is then exact, for the logarithm.");
            return null;
        }
        return map;
    }

    private static Supply sampled(SampledRuns runs, Settings study) {
        String title = study.path(ENSEMBLE).map(Path::toString).orElse("the model's ensemble");
        return Supply.OfEnsemble.of(PairedTables.of(runs, title), runs.description());
    }

    private static Supply surrogateAlone(Loader loader) {
        StudyPlugins plugins = loader.plugins();
        if (plugins.nameOf(Kind.SURROGATE).isEmpty()) {
            // A model that is named here is not installed, and choosing it says so.
            plugins.nameOf(Kind.MODEL).ifPresent(name -> plugins.choose(Kind.MODEL));
            throw new MissingOptionException("There is nothing to learn from. Give one of these. "
                    + plugins.installed(KIND).stream()
                            .map(Plugin::description)
                            .sorted()
                            .collect(Collectors.joining(". ", "", ".")));
        }
        Chosen<LinearSurrogate> surrogate = plugins.choose(Kind.SURROGATE);
        Linearization map = StudyContext.of(loader.study(), List.of(), List.of(), loader.monitor())
                .linearize(surrogate);
        return new Supply.Linear(
                Outline.of(surrogate.plugin().title(), map.description(), Outline.Values.RAW), map, null);
    }
}
