package sonde.workflow.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.answer.Findings;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.text.Names;
import sonde.workflow.design.CheckedSearch;
import sonde.workflow.design.GivenDesigns;
import sonde.workflow.design.Lineage;
import sonde.workflow.design.StudyCriterion;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.sensors.StudyLimits;

/** Scores designs that the user gives, and does not flatter one that these same runs have chosen. */
record GivenScoring(CommandScope scope, Scoring scoring) {
    /** For {@code evaluate} and {@code compare}. */
    Outcome publish(Function<GivenDesigns, List<GivenDesigns.Given>> reader) {
        Function<Sensors, List<GivenDesigns.Given>> read =
                sensors -> reader.apply(new GivenDesigns(scope.files(), sensors));
        try (LoadedProblem loaded =
                scoring.loadForPlanning(scoring.options().modelUse().unlessStored(scope.study()), sensors -> {
                    var unused = read.apply(sensors);
                })) {
            Problem problem = loaded.problem();
            List<GivenDesigns.Given> given = read.apply(problem.sensors());
            List<int[]> designs =
                    given.stream().map(GivenDesigns.Given::sensors).toList();
            IdentityHashMap<Problem, Analysis> once = new IdentityHashMap<>();
            Supplier<Analysis> together =
                    () -> once.computeIfAbsent(problem, same -> scoring.analyze(same, evidence -> designs));
            List<Scoring.Entry> entries = IntStream.range(0, given.size())
                    .mapToObj(i -> entry(problem, given.get(i), together, i))
                    .toList();
            Rules rules = rules(
                    problem.sensors(), Collections.max(designs, Comparator.comparingInt(design -> design.length)));
            return scoring.publish(loaded, scoring.findings(entries, null, rules, OptionalDouble.empty()), List.of());
        }
    }

    /** The design in an analysis of its own if these runs chose it, and else as number {@code index} of the other. */
    Scoring.Entry entry(Problem problem, GivenDesigns.Given given, Supplier<Analysis> other, int index) {
        Lineage lineage = given.file().flatMap(Lineage::beside).orElse(null);
        if (lineage == null || !lineage.isOf(problem, given.sensors())) {
            boolean bare = lineage == null && added(problem.sensors(), given.sensors()) > 0;
            return new Scoring.Entry(
                    given.name(), other.get(), index, bare ? Findings.Origin.UNKNOWN : Findings.Origin.INDEPENDENT);
        }
        try {
            return new Scoring.Entry(
                    given.name(),
                    chosenAgain(problem, given.sensors(), lineage.study()),
                    0,
                    Findings.Origin.THESE_RUNS);
        } catch (InputException e) {
            scope.monitor()
                    .warn("These runs chose " + Names.quoted(given.name())
                            + ", and the folds cannot repeat that choice, so its gain is too high. " + e.getMessage());
            return new Scoring.Entry(given.name(), other.get(), index, Findings.Origin.INDEPENDENT);
        }
    }

    /** Each fold chooses as {@code design} did, so the figures are those that it gave. */
    private Analysis chosenAgain(Problem problem, int[] design, Settings study) {
        StudyPlugins plugins = scope.plugins(study);
        StudyCriterion criterion = new StudyCriterion(plugins.choose(Kind.CRITERION));
        CheckedSearch search = new CheckedSearch(plugins, Monitor.SILENT);
        SiteMap map = problem.sensors().map();
        boolean counted = study.has("sensors") || study.has("reach");
        Rules rules = new Rules(
                problem.sensors(),
                StudyLimits.of(
                        study, counted ? OptionalInt.of(added(problem.sensors(), design)) : OptionalInt.empty(), map));
        return criterion.analyze(
                search,
                rules,
                choice -> scoring.analyze(problem, evidence -> {
                    int[] own = choice.apply(evidence);
                    return List.of(evidence.isWhole() ? design : own);
                }));
    }

    private static int added(Sensors sensors, int[] design) {
        return (int) Arrays.stream(design)
                .filter(i -> sensors.sites().get(i).status() != Site.Status.EXISTING)
                .count();
    }

    /** The rules for random designs of the same size. A given design is scored whether it keeps to them or not. */
    private @Nullable Rules rules(Sensors sensors, int[] design) {
        if (added(sensors, design) == 0) {
            return null;
        }
        Limits limits = StudyLimits.of(scope.study(), OptionalInt.of(added(sensors, design)), sensors.map());
        try {
            Rules rules = new Rules(sensors, limits);
            if (rules.fault(design).isPresent()) {
                scope.monitor()
                        .warn(
                                "A given design has an excluded sensor, or breaks --budget, --min-distance or a group's limit. It is scored all the same.");
            }
            return rules;
        } catch (InputException e) {
            scope.monitor()
                    .warn("No design of this size keeps to the constraints, so there are no random ones. "
                            + e.getMessage());
            return null;
        }
    }
}
