package sonde.workflow.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.answer.Findings;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Observation;
import sonde.api.posterior.ChainSummary;
import sonde.api.posterior.PosteriorSampler;
import sonde.api.result.Answer;
import sonde.api.result.Approach;
import sonde.api.result.Gain;
import sonde.api.result.Gains;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.plugin.Chosen;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.text.ShortNames;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.InferKeys;
import sonde.workflow.model.StudyModel;
import sonde.workflow.problem.LoadedProblem;

/** The targets' part of a posterior that was sampled with the model itself. */
public record SampledPosterior(
        String method, Problem problem, TargetSummary targets, double[][] draws, ChainSummary chains) {
    public static SampledPosterior run(
            Chosen<PosteriorSampler> sampler,
            LoadedProblem loaded,
            Problem problem,
            double[] values,
            Settings study,
            Workers workers,
            Monitor monitor) {
        String subject = "--method " + sampler.name();
        StudyModel model = loaded.model()
                .orElseThrow(() ->
                        new InputException(subject + " runs the model, so it needs a study with a [model] table."));
        Problem.LazyLinearModel lazy = problem.linear();
        if (lazy == null) {
            throw new InputException(
                    subject + " needs a Gaussian prior. Change the [prior] table, or leave out --method.");
        }
        LinearModel linear = lazy.model().get();
        List<String> names = problem.targets().names();
        int inexact = linear.exactTargets().nextClearBit(0);
        if (inexact < names.size()) {
            throw new InputException(subject + " gives parameters as the model takes them, and the target "
                    + Names.quoted(names.get(inexact)) + " is a forecast or is transformed. Change --primary or"
                    + " --parameter-info, or run 'simulate' on the draws.");
        }
        List<String> observations = model.description().observations().stream()
                .map(Observation::name)
                .toList();
        int[] measured = positions(observations, problem.sensors().readingNames());
        int[] columns = positions(model.prior().names(), names);
        PosteriorSampler.InverseProblem inverse = new PosteriorSampler.InverseProblem(
                model.simulator(),
                model.prior(),
                measured,
                values,
                problem.noise().block(IntStream.range(0, values.length).toArray()),
                study.as(InferKeys.class).draws(),
                study.as(CommonKeys.class).seed(),
                workers.threads());
        PosteriorSampler.Samples posterior =
                sampler.call(service -> service.sample(inverse, sampler.settings(), monitor));
        TargetSummary targets = new TargetSummary(
                names,
                problem.targets().x(),
                problem.targets().y(),
                linear.targets().offset(),
                Arrays.stream(Rows.columnSquares(linear.targets().slopes(), names.size()))
                        .map(Math::sqrt)
                        .toArray(),
                Rows.pick(posterior.mean(), columns),
                Rows.pick(posterior.sd(), columns));
        return new SampledPosterior(
                sampler.name(), problem, targets, Rows.pickColumns(posterior.draws(), columns), posterior.chains());
    }

    private static int[] positions(List<String> all, List<String> wanted) {
        int[] found = NameIndex.of(all, "The model", "inputs or outputs").find(wanted);
        for (int i = 0; i < found.length; i++) {
            if (found[i] < 0) {
                throw new InputException("The model knows nothing called " + Names.quoted(wanted.get(i))
                        + ". Use the study that made the ensemble.");
            }
        }
        return found;
    }

    /** A chain says nothing of single sensors, so only the whole design has a trace. */
    public Findings findings(@Nullable String criterion) {
        Targets all = problem.targets();
        List<ScoredDesign.Step> steps = problem
                .sensors()
                .details()
                .charged(problem.sensors().sites())
                .stream()
                .map(site -> new ScoredDesign.Step(site, Double.NaN, Double.NaN, Double.NaN))
                .toList();
        double before = Rows.weightedSquares(all.weights(), targets.priorSd());
        double after = Rows.weightedSquares(all.weights(), targets.sd());
        Gains gains = new Gains(
                new Answer(
                        NamedMetric.SQUARED_ERROR.name(),
                        all.varianceUnit(),
                        before,
                        after,
                        Gain.of(1 - after / before),
                        null),
                List.of(),
                null,
                List.of(),
                Double.NaN);
        return new Findings(
                new Approach(criterion, null, method, 0, null, null),
                null,
                before,
                List.of(new Findings.Judged(
                        new ScoredDesign("measured", steps, after, null, null),
                        gains,
                        Findings.Origin.INDEPENDENT,
                        Optional.empty())),
                List.of(),
                Findings.Outlook.NONE,
                new Findings.Estimates(
                        targets,
                        targets.priorSd(),
                        new TargetSpread(ShortNames.of(all.names()), all.units(), targets.priorSd(), targets.sd()),
                        List.of()),
                chains);
    }
}
