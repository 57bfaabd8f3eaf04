package sonde.workflow.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.answer.Findings;
import sonde.answer.TargetRows;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.posterior.PosteriorSampler;
import sonde.api.result.Reading;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.DesignPosterior;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Measurements;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.study.MissingOptionException;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.table.Lists;
import sonde.text.ShortNames;
import sonde.workflow.design.GivenDesigns;
import sonde.workflow.design.MeasurementFile;
import sonde.workflow.design.ProcedureChoices;
import sonde.workflow.design.SampledPosterior;
import sonde.workflow.keys.InferKeys;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.problem.Inferred;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.ModelUse;

/** The posterior from measurements. */
@Component(property = "service.ranking:Integer=40")
@SondePlugin(name = "infer", description = "Estimate the targets from measurements")
@Designate(ocd = InferKeys.class)
public final class Infer implements Command {
    private static final String MEASURED = "measured";

    @Override
    public String example() {
        return "--parameters parameters.csv --observations observations.csv --noise 0.05 --data measured.csv";
    }

    @Override
    public List<String> usualKeys() {
        return List.of("data", "design", "parameters", "observations", "noise", "primary", "candidates", "out");
    }

    @Override
    public List<Class<?>> reads() {
        return Scoring.reads();
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        Settings study = scope.study();
        if (!study.has("data") && scope.measured().isEmpty()) {
            throw noData();
        }
        int draws = study.as(InferKeys.class).draws();
        Scoring scoring = new Scoring(
                scope,
                "infer",
                draws > 0 ? List.of(ResultFiles.POSTERIOR, ResultFiles.DRAWS) : List.of(ResultFiles.POSTERIOR),
                ProcedureChoices::criterionIfAny);
        Optional<Chosen<PosteriorSampler>> sampler =
                scope.plugins().nameOf(Kind.METHOD).map(name -> scope.plugins().choose(Kind.METHOD));
        ModelUse use = sampler.isPresent()
                ? ModelUse.NEVER
                : scoring.options().modelUse().unlessStored(study);
        try (LoadedProblem opened = scoring.load(use, sensors -> read(scope, scoring, sensors, sensors, null))) {
            Problem first = opened.problem();
            int[] picked = MeasurementFile.isNarrowedToDesign(scope.source(), study)
                    ? first.sensors().readings(given(scope, first).sensors())
                    : null;
            UnaryOperator<Problem> offered = all -> picked == null ? all : all.withReadings(picked);
            Problem some = offered.apply(first);
            Measurements measured = read(scope, scoring, some.sensors(), first.sensors(), some.ensemble());
            LoadedProblem loaded = opened.forCases(measured.names(), scope.monitor());
            Problem whole = loaded.problem();
            Problem problem = measured.narrow(offered.apply(whole));
            double[][] cases = measured.cases();
            Publisher publisher = new Publisher(scope, scoring, loaded, problem, measured);
            if (sampler.isPresent()) {
                SampledPosterior sampled = SampledPosterior.run(
                        sampler.get(), loaded, problem, cases[0], study, scope.workers(), scope.monitor());
                return publisher.one(sampled.findings(scoring.criterionName()), sampled.draws());
            }
            Analysis analysis = scoring.analyze(
                    problem, evidence -> List.of(Lists.range(problem.sensors().count())));
            Scoring.Entry own = new Scoring.Entry(MEASURED, analysis, 0, Findings.Origin.UNKNOWN);
            Scoring.Entry judge = study.has("design")
                    ? new GivenScoring(scope, scoring).entry(whole, given(scope, whole), () -> analysis, 0)
                    : own;
            boolean same = Set.copyOf(names(judge.analysis())).equals(Set.copyOf(names(analysis)));
            Findings.Judged judged = scoring.judged(
                    same ? new Scoring.Entry(MEASURED, judge.analysis(), 0, judge.origin()) : own, null, null);
            DesignPosterior posterior =
                    scoring.posterior(analysis).widened(same ? judge.analysis().errorOver(analysis) : 1);
            if (cases.length > 1) {
                double[][] estimates = posterior.estimates(cases, measured.names(), scope.monitor());
                return publisher.all(
                        findings(scoring, analysis, judged, posterior.expected(), List.of()),
                        estimates,
                        new double[0][]);
            }
            DesignPosterior.Inference inference = posterior.given(cases[0], measured.names(), draws, scope.monitor());
            return publisher.one(
                    findings(
                            scoring,
                            analysis,
                            judged,
                            inference.targets(),
                            posterior.beside(cases[0], measured.names())),
                    inference.draws());
        }
    }

    private static GivenDesigns.Given given(CommandScope scope, Problem problem) {
        return new GivenDesigns(scope.files(), problem.sensors()).together();
    }

    /** Of the readings that its design takes. */
    private static List<String> names(Analysis analysis) {
        Sensors sensors = analysis.problem().sensors();
        return Lists.pick(
                sensors.readingNames(), sensors.readings(analysis.designs().get(0)));
    }

    private static Findings findings(
            Scoring scoring, Analysis analysis, Findings.Judged judged, TargetSummary summary, List<Reading> measured) {
        int existing = analysis.today();
        double[] today =
                existing == 0 ? summary.priorSd() : scoring.posterior(analysis).sdWith(existing);
        Targets targets = analysis.problem().targets();
        return scoring.findings(
                analysis,
                null,
                List.of(judged),
                Findings.Outlook.NONE,
                new Findings.Estimates(
                        summary,
                        today,
                        new TargetSpread(ShortNames.of(targets.names()), targets.units(), today, summary.sd()),
                        measured));
    }

    private static Measurements read(
            CommandScope scope, Scoring scoring, Sensors sensors, Sensors all, @Nullable Ensemble known) {
        int[] design = scope.study().has("design")
                ? all.readings(new GivenDesigns(scope.files(), all).together().sensors())
                : new int[0];
        // A column for every observation is in their own order.
        List<String> order =
                design.length < all.readingNames().size() ? Lists.pick(all.readingNames(), design) : List.of();
        Measurements measured = (scope.study().has("data")
                        ? MeasurementFile.read(scope.files(), scope.source(), sensors, all, order, known)
                        : Measurements.NONE)
                .with(scope.measured(), sensors)
                .ledBy(Lists.pick(all.readingNames(), design), sensors);
        if (measured.readings().length == 0) {
            throw noData();
        }
        if (!measured.names().isEmpty()) {
            scoring.files().expect(ResultFiles.ESTIMATES);
        }
        boolean sampled = scope.plugins().nameOf(Kind.METHOD).isPresent();
        if (measured.cases().length > 1
                && (sampled || scope.study().as(InferKeys.class).draws() > 0)) {
            throw scope.study()
                    .invalid(
                            "data",
                            "has " + measured.cases().length + " cases, and " + (sampled ? "--method" : "--draws")
                                    + " is for one. Leave that out, or give one case at a time");
        }
        return measured;
    }

    private static MissingOptionException noData() {
        return new MissingOptionException(
                "'infer' needs measurements. Give --data FILE, a table of observation and value.");
    }

    private record Publisher(
            CommandScope scope, Scoring scoring, LoadedProblem loaded, Problem problem, Measurements measured) {
        Outcome one(Findings findings, double[][] draws) {
            return all(
                    findings,
                    new double[][] {
                        requireNonNull(findings.estimates().summary().mean())
                    },
                    draws);
        }

        /** A table with one case gets its estimates.csv too, so that a script need not count the rows. */
        Outcome all(Findings findings, double[][] estimates, double[][] draws) {
            List<String> names = measured.names();
            Inferred inferred = new Inferred(
                    problem, measured.cases(), names, findings, estimates, draws, other -> Fit.fitted(scope, other));
            for (Setup setup : scope.setups()) {
                inferred = setup.afterInference(inferred);
            }
            return scoring.publish(
                    loaded,
                    inferred.findings(),
                    List.of(),
                    TargetRows.draws(inferred.draws()),
                    TargetRows.estimates(names, names.isEmpty() ? new double[0][] : inferred.estimates()));
        }
    }
}
