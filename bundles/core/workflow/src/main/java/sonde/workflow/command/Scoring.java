package sonde.workflow.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sonde.answer.Circumstances;
import sonde.answer.Details;
import sonde.answer.Doubts;
import sonde.answer.Findings;
import sonde.answer.ResultValue;
import sonde.answer.Summary;
import sonde.answer.TargetRows;
import sonde.api.Monitor;
import sonde.api.design.Objective;
import sonde.api.format.TableFormat;
import sonde.api.result.Answer;
import sonde.api.result.Ceiling;
import sonde.api.result.ResultWriter;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.api.validate.Metric;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.DesignPosterior;
import sonde.engine.problem.AtRandom;
import sonde.engine.problem.Evidence;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.engine.rules.Rules;
import sonde.study.table.Lists;
import sonde.text.ShortNames;
import sonde.workflow.design.GivenDesigns;
import sonde.workflow.design.ProcedureChoices;
import sonde.workflow.design.StudyCriterion;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.EnsembleKeys;
import sonde.workflow.keys.ModelKeys;
import sonde.workflow.keys.ProcedureKeys;
import sonde.workflow.keys.RowKeys;
import sonde.workflow.keys.SensorKeys;
import sonde.workflow.keys.TargetKeys;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.problem.Demands;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;
import sonde.workflow.problem.Source;
import sonde.workflow.source.ModelUse;

/** The steps that the commands share, from a study to its files. They are the same for every criterion and metric. */
final class Scoring {
    private static final Set<String> FOR_TARGETS =
            Set.of("estimator", "shrinkage", "ridge", "parameter-info", "scale", "transform");

    private final CommandScope scope;
    private final String command;
    private final ProcedureChoices options;
    private final Optional<StudyCriterion> criterion;
    private final Optional<NamedMetric> namedMetric;
    private NamedMetric metric;
    private final Set<Metric.Need> needs;
    private final List<NamedPredictor> predictors;
    private final ResultFiles files;

    /** One of an analysis's designs. */
    record Entry(String name, Analysis analysis, int index, Findings.Origin origin) {}

    /** @param tables the names of the tables that the command is sure to write */
    Scoring(
            CommandScope scope,
            String command,
            List<String> tables,
            Function<ProcedureChoices, Optional<StudyCriterion>> choice) {
        this.scope = scope;
        this.command = command;
        options = new ProcedureChoices(scope.plugins(), scope.source().defaults(), scope.monitor());
        criterion = choice.apply(options);
        // Estimates are judged by their squared error, whatever chose the sensors.
        namedMetric = tables.contains(ResultFiles.POSTERIOR) && !tables.contains(ResultFiles.DESIGN)
                ? Optional.of(NamedMetric.SQUARED_ERROR)
                : options.namedMetric(criterion);
        metric = namedMetric.orElseGet(options::defaultMetric);
        needs = ProcedureChoices.needs(criterion, metric);
        // Asking for the name lets the metric refuse its settings before any model is run.
        String reason = "the " + metric.name() + " takes the simulated readings as they are";
        scope.unused().warn(key -> !needs.contains(Metric.Need.TARGETS) && FOR_TARGETS.contains(key), reason);
        scope.unused().warn(key -> !needs.contains(Metric.Need.NOISE) && key.startsWith("noise"), reason);
        predictors = needs.contains(Metric.Need.TARGETS) ? options.predictors() : List.of();
        files = new ResultFiles(scope.results(), options.writers(), scope.provenance(), scope.workers());
        tables.forEach(files::expect);
        if (tables.contains(ResultFiles.DESIGN) && !options.isPlain()) {
            files.expect(ResultFiles.WORTH);
        }
    }

    /** What a command reads, beside these. */
    static List<Class<?>> reads(Class<?>... own) {
        return Lists.joined(
                List.of(own),
                List.of(
                        EnsembleKeys.class,
                        RowKeys.class,
                        SensorKeys.class,
                        TargetKeys.class,
                        Source.class,
                        Setup.Reader.class,
                        TableFormat.class,
                        ModelKeys.class,
                        ProcedureKeys.class,
                        ResultWriter.class,
                        CommonKeys.class));
    }

    ResultFiles files() {
        return files;
    }

    ProcedureChoices options() {
        return options;
    }

    @Nullable
    String criterionName() {
        return criterion.map(each -> each.chosen().name()).orElse(null);
    }

    /** @param check may refuse the sensors before any model is run */
    LoadedProblem load(ModelUse use, Consumer<Sensors> check) {
        LoadedProblem loaded = scope.load(new Demands(
                use,
                needs,
                metric.name().equals(NamedMetric.SQUARED_ERROR.name()),
                scope.study().has("budget") && command.equals(Design.NAME),
                files::check,
                check));
        if (namedMetric.isEmpty()) {
            scope.setups().stream()
                    .map(setup -> setup.metric(loaded.problem()))
                    .filter(table -> !table.values().isEmpty())
                    .findFirst()
                    .ifPresent(table -> metric = options.metric(table));
        }
        return loaded;
    }

    /** The problem in which sensors are chosen or scored. */
    LoadedProblem loadForPlanning(ModelUse use, Consumer<Sensors> check) {
        LoadedProblem loaded = load(use, check);
        for (Setup setup : scope.setups()) {
            loaded = setup.beforePlanning(loaded, scope.measured());
        }
        return loaded;
    }

    Analysis analyze(Problem problem, Function<Evidence, List<int[]>> planner) {
        return Analysis.run(
                problem,
                options.procedure(problem),
                metric,
                options.suited(predictors, problem),
                planner,
                scope.workers(),
                scope.monitor());
    }

    /** An analysis of no sensors and with no validation, for the sake of its Gaussian. */
    Analysis untuned(Problem problem) {
        return Analysis.run(
                problem,
                options.procedure(problem).untuned(),
                metric,
                List.of(),
                evidence -> List.of(new int[0]),
                scope.workers(),
                Monitor.SILENT);
    }

    DesignPosterior posterior(Analysis analysis) {
        return options.calibrates() ? analysis.posterior() : analysis.uncalibratedPosterior();
    }

    /**
     * Of designs that are yet to be measured. The first one leads.
     *
     * @param rules for random designs and stand-ins; null where there can be none
     * @param reach the share that the design was to give, if any
     */
    Findings findings(List<Entry> entries, @Nullable String search, @Nullable Rules rules, OptionalDouble reach) {
        Analysis lead = entries.get(0).analysis();
        boolean looksBeyond = !options.isPlain() && entries.size() == 1 && lead.estimates();
        Ceiling ceiling = lead.goesByTrace() && (reach.isPresent() || (looksBeyond && lead.hasCheapCeiling()))
                ? lead.ceiling()
                : null;
        AtRandom random = rules == null || options.randomDesigns() == 0
                ? null
                : lead.randomDesigns(rules, options.randomDesigns());
        List<Findings.Judged> designs = entries.stream()
                .map(entry -> entries.size() == 1 ? judged(entry, random, ceiling) : judged(entry, null, null))
                .toList();
        Findings.Estimates estimates =
                lead.estimates() ? expected(lead, designs.get(0).gains().answer()) : Findings.Estimates.NONE;
        lead.doubts().forEach(scope.monitor()::warn);
        Findings found = findings(
                lead,
                search,
                designs,
                new Findings.Outlook(
                        random == null ? null : random.designs(),
                        looksBeyond ? lead.candidateWorth(rules) : null,
                        ceiling,
                        reach),
                estimates);
        return scope.setups().stream().reduce(found, (each, setup) -> setup.afterPlanning(each), (a, b) -> b);
    }

    Findings findings(
            Analysis lead,
            @Nullable String search,
            List<Findings.Judged> designs,
            Findings.Outlook outlook,
            Findings.Estimates estimates) {
        return new Findings(
                lead.approach(criterionName(), search),
                lead.measure(),
                lead.priorTrace(),
                designs,
                lead.learningCurve(),
                outlook,
                estimates,
                null);
    }

    Findings.Judged judged(Entry entry, @Nullable AtRandom random, @Nullable Ceiling ceiling) {
        Analysis analysis = entry.analysis();
        Objective objective =
                criterion.map(each -> each.scores(analysis.evidence())).orElse(analysis::claimed);
        return new Findings.Judged(
                analysis.score(entry.index(), entry.name(), objective),
                analysis.gains(entry.index(), random == null ? List.of() : random.gains(), ceiling),
                entry.origin(),
                analysis.wildRun(entry.index()),
                analysis.refinement().map(outcome -> new Findings.Kept(outcome.refined(), outcome.errorRatio())));
    }

    private Findings.Estimates expected(Analysis analysis, Answer answer) {
        DesignPosterior posterior = posterior(analysis);
        TargetSummary summary = posterior.expected();
        int existing = analysis.today();
        double[] today = existing == 0 ? summary.priorSd() : posterior.sdWith(existing);
        Targets targets = analysis.problem().targets();
        double[] shown = targets.addingUpTo(answer.today(), today, existing == 0 ? null : summary.priorSd());
        return new Findings.Estimates(
                summary,
                today,
                new TargetSpread(
                        ShortNames.of(targets.names()),
                        targets.units(),
                        shown,
                        targets.addingUpTo(answer.withDesign(), summary.sd(), shown)),
                List.of());
    }

    /** Puts the findings into words, and writes them. */
    Outcome publish(LoadedProblem loaded, Findings findings, List<String> digests, TargetRows... tables) {
        Problem problem = loaded.problem();
        if (loaded.model().isEmpty()) {
            scope.unused().warn(Set.of("samples", "retry-failed")::contains, "no model is run");
        }
        scope.unused().ofIdlePlugins();
        Circumstances circumstances = new Circumstances(
                command,
                loaded.realizations(),
                problem.runs().words(),
                problem.runs().weights().effective(),
                problem.sensors().map(),
                problem.sensors().details(),
                loaded.isExact(),
                namedMetric.isPresent(),
                loaded.known(),
                loaded.remarks(),
                GivenDesigns.withAbsolutePaths(scope.study()));
        new Doubts(findings, circumstances).all().forEach(scope.monitor()::warn);
        ResultValue result = new ResultValue(
                findings,
                circumstances,
                scope.monitor().warnings(),
                scope.monitor().notes());
        List<Path> written = files.write(result, digests, List.of(tables));
        scope.monitor().detail(Details.of(result).toString());
        return new Outcome(Summary.of(result).toString(), written);
    }
}
