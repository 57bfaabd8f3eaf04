package sonde.workflow.command;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.answer.Findings;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.problem.Evidence;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.study.MissingOptionException;
import sonde.study.plugin.Kind;
import sonde.workflow.design.CheckedSearch;
import sonde.workflow.design.Lineage;
import sonde.workflow.design.ReachGoal;
import sonde.workflow.design.StudyCriterion;
import sonde.workflow.keys.Defaults;
import sonde.workflow.keys.DesignKeys;
import sonde.workflow.keys.LimitKeys;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.sensors.StudyLimits;

/** Chooses sensors. */
@Component(property = "service.ranking:Integer=70")
@SondePlugin(name = "design", description = "Choose sensors")
@Designate(ocd = DesignKeys.class)
public final class Design implements Command {
    static final String NAME = "design";

    @Override
    public String example() {
        return "--parameters parameters.csv --observations observations.csv --noise 0.05 --sensors 5";
    }

    @Override
    public List<String> usualKeys() {
        return List.of(
                "parameters", "observations", "noise", "sensors", "primary", "candidates", "budget", "existing", "out");
    }

    @Override
    public List<Class<?>> reads() {
        return Scoring.reads(LimitKeys.class);
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        Settings study = scope.study();
        Scoring scoring =
                new Scoring(scope, NAME, ResultFiles.OF_ONE_DESIGN, options -> Optional.of(options.criterion()));
        CheckedSearch search = new CheckedSearch(scope.plugins(), scope.monitor());
        StudyCriterion criterion = scoring.options().criterion();
        Optional<ReachGoal> reach = ReachGoal.of(study);
        if (!study.has("sensors") && !study.has("budget") && reach.isEmpty()) {
            throw new MissingOptionException(
                    "How many sensors? Give --sensors K, --reach 90%, or --budget with a cost for each candidate.");
        }
        OptionalInt count = study.has("sensors") && reach.isEmpty()
                ? OptionalInt.of(study.as(DesignKeys.class).sensors())
                : OptionalInt.empty();
        Function<Sensors, Rules> ruling = sensors -> new Rules(sensors, StudyLimits.of(study, count, sensors.map()));
        BiFunction<Evidence, Rules, int[]> planner =
                (evidence, rules) -> search.choose(criterion.minimized(evidence), rules);
        try (LoadedProblem loaded =
                scoring.loadForPlanning(scoring.options().modelUse(), sensors -> search.check(ruling.apply(sensors)))) {
            Problem problem = loaded.problem();
            Function<Rules, Plan> planning = rules -> new Plan(
                    rules,
                    criterion.analyze(search, rules, choice -> scoring.analyze(problem, choice.andThen(List::of))));
            Plan plan = reach.map(goal -> reaching(goal, scoring.untuned(problem), study, planner, planning))
                    .orElseGet(() -> planning.apply(ruling.apply(problem.sensors())));
            Findings findings = scoring.findings(
                    List.of(new Scoring.Entry(NAME, plan.analysis(), 0, Findings.Origin.THESE_RUNS)),
                    search.name(),
                    plan.rules(),
                    reach.stream().mapToDouble(ReachGoal::share).findAny());
            return scoring.publish(
                    advised(loaded, plan.analysis(), criterion, scope),
                    findings,
                    Lineage.digestsOf(problem, plan.analysis().designs().get(0)));
        }
    }

    private static LoadedProblem advised(
            LoadedProblem loaded, Analysis analysis, StudyCriterion used, CommandScope scope) {
        String curved = Defaults.text("curved-criterion");
        return used.chosen().name().equals(scope.plugins().defaultOf(Kind.CRITERION))
                        && scope.plugins().isInstalled(Kind.CRITERION, curved)
                        && analysis.isClearlyCurved()
                ? loaded.withRemark("A curved estimate does better than a linear one here, so --criterion " + curved
                        + " may find a better design.")
                : loaded;
    }

    private record Plan(Rules rules, Analysis analysis) {}

    private static Plan reaching(
            ReachGoal goal,
            Analysis untuned,
            Settings study,
            BiFunction<Evidence, Rules, int[]> planner,
            Function<Rules, Plan> planning) {
        if (!untuned.estimates()) {
            throw study.invalid(
                    "reach",
                    "is a share of the fall in the targets' variance, which this criterion or metric does not measure. Give --sensors K: the result shows what each of them adds");
        }
        Sensors sensors = untuned.problem().sensors();
        Limits limits = StudyLimits.of(study, OptionalInt.empty(), sensors.map());
        Function<Analysis, Limits> fewest = analysis -> limits.withCount(
                analysis.fewestSensors(goal.share(), limits, rules -> planner.apply(analysis.evidence(), rules)));
        Limits first = fewest.apply(untuned);
        Plan plan = planning.apply(new Rules(sensors, first));
        // Validation may settle on another estimator, under which the count is another.
        Limits second = plan.analysis().estimatesLike(untuned) ? first : fewest.apply(plan.analysis());
        return second.equals(first) ? plan : planning.apply(new Rules(sensors, second));
    }
}
