package sonde.workflow.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.problem.Problem;
import sonde.engine.rules.Rules;
import sonde.results.RandomDesigns;
import sonde.results.Result;
import sonde.results.TargetSummary;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.output.Summary;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.run.Run;

/** The steps that the commands share, from a problem to the files. */
final class Scoring {
    private final Run run;
    private final String command;
    private final Options options;
    private final Chosen<Criterion> criterion;
    private final ResultFiles files;

    Scoring(Run run, String command) {
        this.run = run;
        this.command = command;
        this.options = new Options(run);
        this.criterion = options.criterion();
        this.files = new ResultFiles(run, options.wantsReport() ? ResultFiles.findReport(run) : Optional.empty());
    }

    Options options() {
        return options;
    }

    Chosen<Criterion> criterion() {
        return criterion;
    }

    Analysis analyze(Problem problem, Function<JointGaussian, List<int[]>> planner) {
        return Analysis.run(problem, options.method(problem), planner, run.workers(), run.monitor());
    }

    /** Scores the analysis's designs, which have these names. */
    Findings findings(Analysis analysis, List<String> names, @Nullable String search, TargetSummary targets) {
        Objective objective = CheckedObjective.of(criterion, analysis.gaussian());
        return new Findings(
                analysis.recipe(criterion.name(), search),
                analysis.priorTrace(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> analysis.score(i, names.get(i), objective))
                        .toList(),
                analysis.learningCurve(),
                targets,
                null);
    }

    @Nullable
    RandomDesigns baseline(Analysis analysis, Rules rules) {
        return options.randomDesigns() == 0 ? null : analysis.randomDesigns(rules, options.randomDesigns());
    }

    /** Judges the findings, and writes them. */
    Outcome publish(LoadedProblem loaded, Findings findings, @Nullable RandomDesigns baseline, double[][] draws) {
        Verdict verdict = new Verdict(findings, baseline, loaded.realizations().used());
        verdict.warnings().forEach(run.monitor()::warn);
        Result result = new Result(
                command,
                findings.recipe(),
                loaded.realizations(),
                loaded.problem().sensors().map(),
                findings.priorTrace(),
                findings.designs(),
                baseline,
                findings.learningCurve(),
                findings.targets(),
                findings.chains(),
                verdict.sentences(),
                run.monitor().warnings(),
                run.monitor().notes(),
                GivenDesigns.withAbsolutePaths(run.settings()));
        return new Outcome(Summary.of(result), files.write(result, draws));
    }
}
