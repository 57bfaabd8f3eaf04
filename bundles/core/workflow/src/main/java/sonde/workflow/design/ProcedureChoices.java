package sonde.workflow.design;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.predict.Predictor;
import sonde.api.validate.Metric;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.FoldOrder;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Plugin;
import sonde.study.plugin.PluginTables;
import sonde.study.plugin.StudyPlugins;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.Defaults;
import sonde.workflow.keys.LimitKeys;
import sonde.workflow.keys.ProcedureKeys;
import sonde.workflow.output.Writers;
import sonde.workflow.problem.EstimatorNeeds;
import sonde.workflow.source.ModelUse;

/** A study's choices of criterion, metric, predictors and validation, with the defaults filled in. */
public final class ProcedureChoices {
    private static final String PLAIN = "plain";

    private final StudyPlugins plugins;
    private final Monitor monitor;
    private final Settings settings;
    private final ProcedureKeys keys;
    private final OptionalDouble shrinkage;
    private final OptionalDouble ridge;

    /** Checks what can be checked before any file is read or any model is run. */
    public ProcedureChoices(StudyPlugins plugins, Settings ofSource, Monitor monitor) {
        this.plugins = plugins;
        this.monitor = monitor;
        settings = plugins.study().orElse(Defaults.of(plugins.study())).orElse(ofSource);
        keys = settings.as(ProcedureKeys.class);
        shrinkage = numberOrAuto("shrinkage", keys.shrinkage());
        ridge = numberOrAuto("ridge", keys.ridge());
        if (ridge.orElse(1) == 0) {
            throw settings.invalid("ridge", "must be above 0, or auto");
        }
        if (keys.folds() == 1) {
            throw settings.invalid("folds", "must be at least 2, or 0 for no validation");
        }
    }

    private OptionalDouble numberOrAuto(String key, String text) {
        if (Names.key(text).equals(ProcedureKeys.AUTO)) {
            return OptionalDouble.empty();
        }
        OptionalDouble number = Numbers.parse(text);
        if (!(number.orElse(-1) >= 0 && Double.isFinite(number.orElse(0)))) {
            throw settings.invalid(key, "must be auto or a number that is not negative, not " + Names.quoted(text));
        }
        return number;
    }

    public StudyCriterion criterion() {
        return new StudyCriterion(plugins.choose(Kind.CRITERION));
    }

    /** For scoring given sensors, which needs none. A metric that the study names does not bring the default with it. */
    public Optional<StudyCriterion> criterionIfAny() {
        boolean wanted = plugins.nameOf(Kind.METRIC).isEmpty()
                ? plugins.offers(Kind.CRITERION)
                : plugins.nameOf(Kind.CRITERION).isPresent();
        return wanted ? Optional.of(criterion()) : Optional.empty();
    }

    /** The one that the study or else its criterion names, if either does. */
    public Optional<NamedMetric> namedMetric(Optional<StudyCriterion> criterion) {
        Settings table = plugins.study().table(Kind.METRIC.name());
        Settings offered = criterion
                .map(StudyCriterion::chosen)
                .map(chosen -> chosen.<Settings>call(service -> service.metric(chosen.settings())))
                .orElse(Settings.EMPTY);
        if (!table.has(PluginTables.NAME)
                || table.text(PluginTables.NAME).map(Names::key).equals(offered.text(PluginTables.NAME))) {
            table = table.orElse(offered);
        }
        return table.values().isEmpty()
                ? criterion.flatMap(StudyCriterion::asMetric).map(own -> new NamedMetric(own, Settings.EMPTY))
                : Optional.of(metric(table));
    }

    public NamedMetric defaultMetric() {
        return plugins.offers(Kind.METRIC) ? metric(Settings.EMPTY) : NamedMetric.SQUARED_ERROR;
    }

    public NamedMetric metric(Settings table) {
        Chosen<Metric> chosen = plugins.choose(Kind.METRIC, table, plugins.defaultOf(Kind.METRIC));
        return new NamedMetric(new CheckedMetric(chosen), chosen.settings());
    }

    /** What the two need together. A criterion that is given the Gaussian needs all. */
    public static Set<Metric.Need> needs(Optional<StudyCriterion> criterion, NamedMetric metric) {
        return criterion.filter(each -> each.asMetric().isEmpty()).isPresent()
                ? EnumSet.allOf(Metric.Need.class)
                : metric.metric().needs(metric.settings());
    }

    /** The predictors to choose among: the one that the study names, or else all that are installed. */
    public List<NamedPredictor> predictors() {
        Settings table = settings.table(Kind.PREDICTOR.name());
        boolean weighted = settings.has("run-weights");
        if (namesPredictor()) {
            Chosen<Predictor> named = plugins.choose(Kind.PREDICTOR);
            if (weighted && !named.call(Predictor::heedsRunWeights)) {
                throw unweighted(named);
            }
            return List.of(CheckedPredictor.of(named));
        }
        Set<String> stray = table.without(PluginTables.NAME).values().keySet();
        if (!stray.isEmpty()) {
            throw table.invalid(
                    stray.iterator().next(), "sets up a predictor, but none is named. Give --predictor NAME too");
        }
        if (keys.plain() && !table.has(PluginTables.NAME)) {
            return plainPredictor();
        }
        List<NamedPredictor> all = new ArrayList<>();
        for (Plugin each : plugins.installed(Kind.PREDICTOR)) {
            try {
                Chosen<Predictor> chosen = plugins.choose(Kind.PREDICTOR, Settings.EMPTY, each.name());
                if (weighted && !chosen.call(Predictor::heedsRunWeights)) {
                    throw unweighted(chosen);
                }
                all.add(CheckedPredictor.of(chosen));
            } catch (InputException e) {
                monitor.note("The predictor " + Names.quoted(each.name()) + " is not tried. " + e.getMessage());
            }
        }
        return all;
    }

    static InputException unweighted(Chosen<?> plugin) {
        return new InputException("--run-weights cannot be used with "
                + plugin.plugin().title() + ", which would let all runs count alike.");
    }

    /** That of {@code --plain}, if it is installed. Without it the engine gives the same estimate by itself. */
    private List<NamedPredictor> plainPredictor() {
        return Defaults.with(PLAIN)
                .text(Kind.PREDICTOR.name())
                .flatMap(name -> plugins.find(Kind.PREDICTOR, name))
                .map(CheckedPredictor::of)
                .stream()
                .toList();
    }

    /** Those of the {@link #predictors} that suit the problem: {@code auto} has no choice where there are no runs. */
    public List<NamedPredictor> suited(List<NamedPredictor> predictors, Problem problem) {
        return namesPredictor() || problem.ensemble() != null ? predictors : plainPredictor();
    }

    private boolean namesPredictor() {
        return !plugins.nameOf(Kind.PREDICTOR)
                .map(Names::key)
                .orElse(ProcedureKeys.AUTO)
                .equals(ProcedureKeys.AUTO);
    }

    /** Whether standard deviations are calibrated on held-out runs, which is no part of the paper's algorithm. */
    public boolean calibrates() {
        return !keys.plain() || plugins.nameOf(Kind.PREDICTOR).isPresent();
    }

    public boolean isPlain() {
        return keys.plain();
    }

    public Writers writers() {
        return new Writers(plugins, settings, monitor);
    }

    public ModelUse modelUse() {
        return EstimatorNeeds.named(settings).map(Estimator::needsEnsemble).orElse(true)
                ? ModelUse.AS_NEEDED
                : ModelUse.NEVER;
    }

    public int randomDesigns() {
        return settings.as(LimitKeys.class).randomDesigns();
    }

    /** The procedure, once it is known to suit the problem. */
    public Procedure procedure(Problem problem) {
        Optional<Estimator> estimator = EstimatorNeeds.named(settings);
        if (problem.ensemble() == null && !plugins.study().has("estimator")) {
            estimator = Optional.of(Estimator.SURROGATE_ONLY);
        }
        Estimator used = estimator.orElse(problem.ensemble() == null ? Estimator.SURROGATE_ONLY : Estimator.SAMPLE);

        if (used.needsEnsemble() && problem.ensemble() == null) {
            throw settings.invalid(
                    "estimator",
                    "is " + used.label() + ", which needs an ensemble or a model. Give one, or use surrogate-only");
        }
        EstimatorNeeds.require(used, problem.linear(), settings);
        if (estimator.equals(Optional.of(Estimator.SAMPLE))
                && plugins.nameOf(Kind.SURROGATE).isPresent()) {
            monitor.note("A linear surrogate cancels out of the sample estimator, so it changes nothing here.");
        }
        return new Procedure(
                estimator,
                shrinkage,
                ridge,
                keys.folds(),
                FoldOrder.valueOf(keys.foldOrder().toUpperCase(Locale.ROOT)),
                keys.learningCurve(),
                settings.as(CommonKeys.class).seed());
    }
}
