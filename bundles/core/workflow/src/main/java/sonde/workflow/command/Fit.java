package sonde.workflow.command;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.answer.TargetRows;
import sonde.api.InputException;
import sonde.engine.DesignPosterior;
import sonde.engine.problem.Measurements;
import sonde.engine.problem.Problem;
import sonde.study.table.Lists;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.design.MeasurementFile;
import sonde.workflow.design.ProcedureChoices;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.problem.LoadedProblem;

/** The estimates of {@code infer} for one design, from a fit that serves later runs of the same study too. */
public final class Fit {
    private final Problem problem;
    private final LoadedProblem loaded;
    private final int[] readings;
    private final Map<String, Double> known;
    private final IdentityHashMap<Problem, DesignPosterior> fits = new IdentityHashMap<>();

    /** The study's files must stay as they are, since large ones are read again. */
    public Fit(CommandScope scope, List<String> sensors) {
        this(scope, scoring(scope), sensors);
    }

    private Fit(CommandScope scope, Scoring scoring, List<String> sensors) {
        try (LoadedProblem opened = scoring.load(scoring.options().modelUse().unlessStored(scope.study()), all -> {})) {
            loaded = opened;
            known = scope.measured();
            Problem whole = loaded.problem();
            List<String> names = Lists.of(
                    whole.sensors().count(), i -> whole.sensors().sites().get(i).name());
            int[] design = new int[sensors.size()];
            for (int i = 0; i < design.length; i++) {
                design[i] = names.indexOf(sensors.get(i));
                if (design[i] < 0) {
                    throw new InputException(
                            "The study no longer has the sensor " + Names.quoted(sensors.get(i)) + ".");
                }
            }
            readings = whole.sensors().readings(design);
            problem = whole.withReadings(readings);
        }
    }

    /** As {@link #readings()}, but the study need have no targets. */
    public static List<String> readings(CommandScope scope, List<String> sensors) {
        Scoring judging = new Scoring(scope, "evaluate", ResultFiles.OF_ONE_DESIGN, ProcedureChoices::criterionIfAny);
        return new Fit(scope, judging, sensors).readings();
    }

    /** In the order in which a table without a header is to have them. */
    public List<String> readings() {
        return problem.sensors().readingNames();
    }

    public List<String> targets() {
        return problem.targets().names();
    }

    /** Fits, unless it has. */
    public DesignPosterior prepare(CommandScope scope) {
        return prepare(scope, loaded.problem());
    }

    private DesignPosterior prepare(CommandScope scope, Problem whole) {
        return fits.computeIfAbsent(whole, any -> fitted(scope, whole.withReadings(readings)));
    }

    /** From the study's {@code data}. A list of single values has one row, and no labels. */
    public TargetRows estimates(CommandScope scope) {
        Measurements given = MeasurementFile.read(
                scope.files(), scope.source(), problem.sensors(), problem.sensors(), readings(), problem.ensemble());
        Measurements measured =
                given.with(known, problem.sensors()).among(readings().size());
        int[] lacking = IntStream.range(0, readings().size())
                .filter(j -> Arrays.stream(measured.cases()).allMatch(row -> Double.isNaN(row[j])))
                .toArray();
        if (lacking.length > 0) {
            scope.monitor()
                    .warn("The estimates are made without " + Phrases.some(Lists.pick(readings(), lacking)) + ".");
        }
        boolean ownNoise = !Arrays.stream(measured.noise()).allMatch(Double::isNaN);
        Problem whole = loaded.forCases(measured.names(), scope.monitor()).problem();
        DesignPosterior fit =
                ownNoise ? fitted(scope, measured.narrow(whole.withReadings(readings))) : prepare(scope, whole);
        List<String> labels = measured.names().isEmpty() ? List.of("data") : measured.names();
        return TargetRows.estimates(measured.names(), fit.estimates(measured.cases(), labels, scope.monitor()));
    }

    static DesignPosterior fitted(CommandScope scope, Problem problem) {
        Scoring scoring = scoring(scope);
        return scoring.posterior(scoring.analyze(
                problem, evidence -> List.of(Lists.range(problem.sensors().count()))));
    }

    private static Scoring scoring(CommandScope scope) {
        return new Scoring(scope, "infer", List.of(ResultFiles.POSTERIOR), ProcedureChoices::criterionIfAny);
    }
}
