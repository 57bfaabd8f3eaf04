package sonde.rounds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.answer.Findings;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.result.Basis;
import sonde.api.result.TargetSummary;
import sonde.api.validate.Metric;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Measurements;
import sonde.engine.problem.Problem;
import sonde.engine.problem.RunWeights;
import sonde.engine.problem.Sensors;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.StudyFiles;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.design.MeasurementFile;
import sonde.workflow.keys.ProcedureKeys;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.Ensembles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;

/** What the measurements so far make of a problem. */
final class Round implements Setup {
    /** With fewer runs near the measurements than these, the choice rests mostly on runs that miss them. */
    private static final int FEW = 10;

    private static final String UNWEIGHTED = "The runs were not weighted by the measurements, ";

    private final StudyFiles files;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Double> noises = new HashMap<>();
    private boolean hasNoise;
    private @Nullable Ensemble unweighted;

    Round(StudyFiles files) {
        this.files = files;
    }

    @Override
    public void describeReadings(Outline source, Readings readings, int[] forecasts) {
        Measurements given = read(source, readings);
        BitSet columns = new BitSet();
        for (int i = 0; i < given.readings().length; i++) {
            int column = given.readings()[i];
            columns.set(column);
            values.put(readings.names().get(column), given.cases()[0][i]);
            if (!Double.isNaN(given.noise()[i])) {
                noises.put(readings.names().get(column), given.noise()[i]);
                readings.suggestNoise(column, given.noise()[i], "--" + Rounds.KEY);
            }
        }
        readings.sites().markExisting(columns);
        Arrays.stream(readings.offered()).forEach(columns::clear);
        readings.addCalibration(columns);
    }

    /** Any observation may have been measured, whether it is a candidate or not. */
    private Measurements read(Outline source, Readings readings) {
        NameIndex names = readings.names();
        Settings study = files.study();
        StudyFiles asData = new StudyFiles(
                study.with("data", requireNonNull(study.values().get(Rounds.KEY))),
                files.formats(),
                files.inputs(),
                files.monitor());
        List<Site> sites = names.names().stream()
                .map(name ->
                        new Site(name, readings.sites().describedPlace(names.find(name)), 1, Site.Status.CANDIDATE))
                .toList();
        Sensors each = new Sensors(
                new SiteMap(sites, source.description().isGeographic(), null),
                names.names(),
                Lists.range(names.size() + 1));
        Measurements given = MeasurementFile.read(asData, new Ensembles(), each, each, List.of(), null);
        if (given.cases().length > 1) {
            throw study.invalid(
                    Rounds.KEY,
                    "has " + given.cases().length
                            + " cases, and sensors are chosen for one. Give one row, or a table of observation and value");
        }
        return given;
    }

    @Override
    public LoadedProblem finish(LoadedProblem loaded, ColumnRoles roles) {
        hasNoise = roles.needs().contains(Metric.Need.NOISE);
        List<String> names = loaded.problem().sensors().readingNames();
        List<String> lost = values.keySet().stream()
                .filter(Predicate.not(Set.copyOf(names)::contains))
                .toList();
        if (!lost.isEmpty()) {
            files.monitor()
                    .warn("These measurements are not used, since their observations have been left out: "
                            + Phrases.some(lost) + ".");
        }
        double[] sds = names.stream()
                .mapToDouble(name -> noises.getOrDefault(name, Double.NaN))
                .toArray();
        return noises.isEmpty()
                ? loaded
                : loaded.with(new Measurements(Lists.range(sds.length), new double[0][], List.of(), sds)
                        .narrow(loaded.problem()));
    }

    @Override
    public Map<String, Double> measured() {
        return values;
    }

    @Override
    public LoadedProblem beforePlanning(LoadedProblem loaded, Map<String, Double> all) {
        Problem problem = loaded.problem();
        List<String> names = problem.sensors().readingNames();
        int[] readings = IntStream.range(0, names.size())
                .filter(j -> values.containsKey(names.get(j)))
                .toArray();
        noteUnmeasured(problem.sensors(), readings, all);
        Ensemble runs = problem.ensemble();
        if (readings.length == 0) {
            return loaded;
        } else if (runs == null || runs.runs().basis() != Basis.MODEL_RUNS || !hasNoise) {
            return loaded.withRemark(
                    "The measured sensors count as existing. Their values do not bear on the choice, since "
                            + (runs == null
                                    ? "the study is linear."
                                    : hasNoise
                                            ? "records are not weighted."
                                            : "the study has no noise to weigh them by."));
        }
        double[] measured = Arrays.stream(readings)
                .mapToDouble(j -> requireNonNull(values.get(names.get(j))))
                .toArray();
        Likelihood likelihood = new Likelihood(problem, readings, measured);
        Optional<String> strange = Strangeness.of(likelihood, Lists.pick(names, readings));
        if (strange.isPresent()) {
            files.monitor()
                    .warn("The measurements lie outside the runs: " + strange.get()
                            + ". Check their units and names, the noise and the prior.");
            return loaded.withRemark(UNWEIGHTED + "since none comes near them.");
        }
        Settings study = files.study();
        if (study.as(ProcedureKeys.class).plain()
                || !List.of("auto", "sample")
                        .contains(Names.key(study.text("estimator").orElse("auto")))) {
            return loaded.withRemark(
                    UNWEIGHTED
                            + "since --plain or --estimator asks for a Gaussian, whose choice does not depend on their values.");
        }
        double power = likelihood.power();
        if (!Curvature.matters(problem, likelihood, likelihood.weights(power))) {
            return loaded.withRemark(
                    UNWEIGHTED + "since the problem is nearly linear: their values would hardly change the choice.");
        }
        unweighted = runs;
        return weighted(loaded, likelihood, power, readings);
    }

    private void noteUnmeasured(Sensors sensors, int[] readings, Map<String, Double> all) {
        List<String> open = Arrays.stream(sensors.readings(Arrays.stream(readings)
                        .map(sensors::sensorOf)
                        .distinct()
                        .toArray()))
                .mapToObj(sensors.readingNames()::get)
                .filter(name -> !all.containsKey(name))
                .toList();
        if (!open.isEmpty()) {
            files.monitor()
                    .note("The measured sensors have readings with no value, which count as still to be taken: "
                            + Phrases.some(open) + ".");
        }
    }

    private LoadedProblem weighted(LoadedProblem loaded, Likelihood likelihood, double power, int[] readings) {
        Problem whole = loaded.problem();
        Ensemble runs = likelihood.weighted(requireNonNull(whole.ensemble()), power);
        Ensemble test = whole.test() == null ? null : likelihood.weighted(whole.test(), power);
        long near = Math.round(likelihood.weights(1).effective());
        if (near < FEW && power < 1) {
            files.monitor()
                    .warn("The measurements leave only " + Phrases.count(near, "effective run")
                            + ", so the weights take their noise as " + Figures.significant(1 / Math.sqrt(power), 2)
                            + " times as large. More runs would sharpen the choice, and its figures.");
        }
        // The weights have used one part of the likelihood, and the Gaussian may use only the rest.
        double wider = 1 / Math.sqrt(Math.max(1 - power, 1e-8));

        // The prior's own covariance would undo the weights, so there is no linear model.
        Problem problem =
                new Problem(whole.targets(), whole.sensors(), whole.noise().widened(readings, wider), runs, test, null);
        return loaded.with(problem)
                .withRemark(
                        "The runs were weighted by how near they come to the measurements, since the problem is nonlinear. They then count as "
                                + Math.round(runs.runs().weights().effective()) + ".");
    }

    /** What is known with no data is that of the runs as they were. */
    @Override
    public Findings afterPlanning(Findings findings) {
        Findings.Estimates estimates = findings.estimates();
        TargetSummary targets = estimates.summary();
        if (unweighted == null || targets.names().isEmpty()) {
            return findings;
        }
        RunWeights weights = unweighted.runs().weights();
        double[][] rows = unweighted.targets().toArray();
        double[] mean = weights.center(rows);
        double[] sd = Arrays.stream(weights.variances(rows, mean.length))
                .map(Math::sqrt)
                .toArray();
        return findings.with(new Findings.Estimates(
                new TargetSummary(targets.names(), targets.x(), targets.y(), mean, sd, null, targets.sd()),
                estimates.todaySd(),
                estimates.spread(),
                estimates.measured()));
    }
}
