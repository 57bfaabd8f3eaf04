package sonde.workflow.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.Posterior;
import sonde.engine.problem.Problem;
import sonde.results.PosteriorSampler;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Problems;
import sonde.workflow.run.Command;
import sonde.workflow.run.Run;
import sonde.workflow.study.InferKeys;

/** The posterior from measurements. */
public final class Infer implements Command {
    private static final String NAME = "infer";

    @Override
    public CommandInfo info() {
        return new CommandInfo(NAME, "Estimate the targets from measurements", Options.keys("data", "draws", "method"));
    }

    @Override
    public Outcome run(Run run) {
        Path file = run.input("data")
                .orElseThrow(() -> new InputException(
                        "'infer' needs measurements. Give --data FILE, a table of observation and value."));
        int draws = run.settings().as(InferKeys.class).draws();
        Scoring scoring = new Scoring(run, NAME);
        Optional<Chosen<PosteriorSampler>> sampler = run.nameOf(Kind.METHOD).map(name -> run.choose(Kind.METHOD, name));
        Problems.Runs runs = sampler.isPresent()
                ? Problems.Runs.NONE
                : scoring.options().runs().unlessStored(run);
        try (LoadedProblem loaded = Problems.load(run, runs, sensors -> Measurements.read(run, file, sensors))) {
            Measurements measured =
                    Measurements.read(run, file, loaded.problem().sensors());
            Problem problem = loaded.problem().withReadings(measured.readings());
            if (sampler.isPresent()) {
                SampledPosterior sampled =
                        SampledPosterior.run(run, sampler.get(), loaded, problem, measured.values(), draws);
                return scoring.publish(
                        loaded, sampled.findings(scoring.criterion().name()), null, sampled.draws());
            }
            int[] all = IntStream.range(0, problem.sensors().count()).toArray();
            Analysis analysis = scoring.analyze(problem, gaussian -> List.of(all));
            Posterior.Inference inference =
                    analysis.posterior().given(measured.values(), draws, run.seed(), run.monitor());
            Findings findings = scoring.findings(analysis, List.of("measured"), null, inference.targets());
            return scoring.publish(loaded, findings, null, inference.draws());
        }
    }
}
