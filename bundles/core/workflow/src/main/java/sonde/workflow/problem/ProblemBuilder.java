package sonde.workflow.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Backdrop;
import sonde.api.model.Distribution;
import sonde.api.model.ModelDescription;
import sonde.api.model.Parameter;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.results.Result;
import sonde.text.Names;
import sonde.workflow.model.StudyContext;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyPrior;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;
import sonde.workflow.study.ModelKeys;
import sonde.workflow.study.Phrases;
import sonde.workflow.study.SensorKeys;
import sonde.workflow.table.Lists;

/** Chooses targets and sensors among a source's columns, leaves out what is bad, and checks what remains. */
final class ProblemBuilder {
    private static final Damage.Policy OVER_HALF = (column, badRuns, runs) -> 2L * badRuns > runs;
    private static final Damage.Policy NEVER = (column, badRuns, runs) -> false;

    private final Run run;
    private final Source source;
    private final Control control;
    private final @Nullable StudyModel model;
    private final Readings readings;
    private final Noises noises;
    private final boolean geographic;
    private TargetChoice targets;
    private SensorChoice sensors;

    ProblemBuilder(Run run, Source source, Control control, @Nullable StudyModel model) {
        this.run = run;
        this.source = source;
        this.control = control;
        this.model = model;
        targets = TargetChoice.of(run, source, control);
        readings = Readings.of(run, source, control, targets.forecasts());
        sensors = SensorChoice.of(run.settings(), readings, run.monitor());
        noises = Noises.read(run, readings);
        geographic = run.settings().has("geographic")
                ? run.settings().as(SensorKeys.class).geographic()
                : readings.isGeographic()
                        || targets.geographic()
                        || source.description().isGeographic();
        if (geographic) {
            sensors.requireDegrees();
        }
    }

    /** Throws for whatever is wrong with a study that shows without an ensemble, and gives its sensors. */
    static Sensors rehearse(Run run, Source described, Control control) {
        ProblemBuilder builder = new ProblemBuilder(run, described, control, null);
        builder.noises.of(builder.sensors.columns());
        TargetWeights.requireSome(builder.targets.targets());
        return builder.sensors();
    }

    private void warnOfGarbledNames() {
        Stream.of(source.parameters(), source.observations())
                .filter(names -> !names.isNumbered())
                .flatMap(names -> names.names().stream())
                .filter(Names::looksGarbled)
                .findFirst()
                .ifPresent(name -> run.monitor()
                        .warn("Names such as " + Names.quoted(name) + " look garbled. Save the files as UTF-8, or"
                                + " name their code page, as in SONDE_JAVA_OPTS=-Dsonde.encoding=windows-1251."));
    }

    private Sensors sensors() {
        return new Sensors(
                new Result.SiteMap(sensors.sites(), geographic, backdrop()),
                Lists.pick(source.observations().names(), sensors.columns()),
                sensors.firstReading());
    }

    LoadedProblem build() {
        Distribution prior = gaussianPrior().orElse(null);
        int[] inputs = prior == null ? new int[0] : source.parameters().find(prior.names());
        if (source.ensemble() != null && Arrays.stream(inputs).anyMatch(column -> column < 0)) {
            prior = null;
            inputs = new int[0];
        }
        Screened screened = source.ensemble() == null ? null : screen(source.ensemble(), inputs);
        if (screened != null && Lists.without(inputs, screened.droppedParameters()).length < inputs.length) {
            prior = null;
            inputs = new int[0];
        }
        Problem.LazyLinearModel linear = linear(prior);
        Noise noise = noises.of(sensors.columns());
        Targets weighted = targets.targets();
        TargetWeights.requireSome(weighted);
        warnOfGarbledNames();
        double[] variances = variances(screened, linear).orElse(null);
        Problem problem = new Problem(
                variances == null ? weighted : TargetWeights.settle(run, weighted, variances),
                sensors(),
                noise,
                screened == null
                        ? null
                        : Layout.of(source, targets, sensors, inputs).view(screened.ensemble()),
                Sources.test(run).map(this::test).orElse(null),
                linear);
        return new LoadedProblem(
                problem,
                screened == null ? new Result.Realizations(0, List.of(), List.of()) : screened.realizations(),
                model);
    }

    private @Nullable Backdrop backdrop() {
        return source.description().backdrop().orElse(null);
    }

    private Optional<Distribution> gaussianPrior() {
        return prior().filter(Distribution::isGaussian);
    }

    private Optional<Distribution> prior() {
        if (model != null) {
            return model.hasPrior() ? Optional.of(model.prior()) : Optional.empty();
        }
        ModelDescription description = source.description();
        boolean isAlone = source.linearization() != null;
        if (run.settings().has(JacobianFile.KEY) && !StudyPrior.isGiven(run, Settings.EMPTY)) {
            return Optional.of(StudyPrior.held(run, JacobianFile.priorFromBounds(control, source)));
        }
        // Keys that amend the prior of a model that is not installed make no prior.
        boolean isOrphan =
                run.nameOf(Kind.MODEL).isPresent() && run.nameOf(Kind.PRIOR).isEmpty();
        if (!isAlone && (isOrphan || source.parameters().size() == 0 || !StudyPrior.isGiven(run, Settings.EMPTY))) {
            if (run.settings().has("fix") && run.nameOf(Kind.MODEL).isEmpty()) {
                throw run.settings()
                        .invalid(
                                "fix",
                                "holds parameters while a model is run, and cannot change a finished ensemble."
                                        + " To leave parameters out of the targets, name the others with --primary");
            }
            return Optional.empty();
        }
        List<Parameter> parameters = targets.parameterTraits().asParameters(targets.unknowns());
        StudyContext context = StudyContext.of(run, parameters, description.observations());
        return Optional.of(
                StudyPrior.create(run, context, description.defaultPrior()).distribution());
    }

    private Screened screen(Paired ensemble, int[] inputs) {
        Layout layout = Layout.of(source, targets, sensors, inputs);
        BitSet excluded = sensors.excludedColumns();
        Screened screened = Screened.of(
                run,
                ensemble,
                layout.parameterPart(ensemble),
                OVER_HALF,
                layout.observationPart(ensemble, Rows.pick(readings.noise(), sensors.columns())),
                // A sensor that cannot be chosen is not worth a single realization.
                (column, badRuns, runs) -> excluded.get(column) || OVER_HALF.dropsColumn(column, badRuns, runs));
        screened.report("realization", run.monitor());
        targets = targets.without(screened.droppedParameters(), screened.droppedObservations());
        sensors = sensors.without(screened.droppedObservations(), run.monitor());
        if (!screened.droppedColumns().isEmpty()
                && (targets.count() == 0 || sensors.sites().isEmpty())) {
            List<String> names =
                    screened.droppedColumns().stream().map(Result.Dropped::name).toList();
            throw new InputException("No " + (targets.count() == 0 ? "target" : "candidate") + " is left, because these"
                    + " columns have no usable value in over half of the runs: " + Phrases.some(names) + ".");
        }
        if (targets.count() == 0) {
            throw new InputException("There are no targets: the control file holds those parameters fixed. Choose"
                    + " others with --primary.");
        }
        return screened;
    }

    private Ensemble test(Paired given) {
        Paired ensemble = given.orNamed(source.parameters(), source.observations());
        Layout layout = Layout.matching(ensemble, source, targets, sensors);
        Survey.Part observations = layout.observationPart(ensemble, Rows.pick(readings.noise(), sensors.columns()));
        Screened screened = Screened.of(run, ensemble, layout.parameterPart(ensemble), NEVER, observations, NEVER);
        screened.report("test realization", run.monitor());
        return layout.view(screened.ensemble());
    }

    private Problem.@Nullable LazyLinearModel linear(@Nullable Distribution prior) {
        String fallback = run.settings().as(ModelKeys.class).surrogate();
        String named = run.nameOf(Kind.SURROGATE).orElse(null);
        if (prior == null) {
            if (source.linearization() != null) {
                throw new InputException("A linear study needs a Gaussian prior, and this one is not. Choose a normal"
                        + " prior, or give an ensemble.");
            }
            if (named != null && !named.equals(fallback)) {
                run.monitor()
                        .note("The surrogate '" + named
                                + "' is not used: it needs a Gaussian prior for the ensemble's parameters.");
            }
            return null;
        }
        if (named == null && source.linearization() == null && !run.plugins().isInstalled(Kind.SURROGATE, fallback)) {
            return null;
        }
        return new Problem.LazyLinearModel(
                prior.dimension(), new Once(new LinearModels(run, source, prior, targets, sensors.columns())));
    }

    /** The targets' prior variances, unless they would take a linear model that nothing else may need. */
    private Optional<double[]> variances(@Nullable Screened screened, Problem.@Nullable LazyLinearModel linear) {
        if (screened != null) {
            return Optional.of(TargetChoice.joined(
                    Rows.pick(screened.parameters().variances(), targets.parameters()),
                    Rows.pick(screened.observations().variances(), targets.forecasts())));
        }
        if (linear != null && (source.linearization() != null || TargetWeights.isScaled(run.settings()))) {
            return Optional.of(Rows.columnSquares(linear.model().get().targets().slopes(), targets.count()));
        }
        return Optional.empty();
    }

    private static final class Once implements Supplier<LinearModel> {
        private final LinearModels builder;
        private @Nullable LinearModel model;

        Once(LinearModels builder) {
            this.builder = builder;
        }

        @Override
        public synchronized LinearModel get() {
            if (model == null) {
                model = builder.build();
            }
            return model;
        }
    }
}
