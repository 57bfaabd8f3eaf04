package sonde.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.TrainingSet;
import sonde.api.result.Basis;
import sonde.api.result.Reading;
import sonde.api.result.TargetSummary;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.Footprint;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Conditioning;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.MeasuredCases;
import sonde.engine.gaussian.Moments;
import sonde.engine.gaussian.TargetPass;
import sonde.engine.predict.Completion;
import sonde.engine.predict.DesignTrainingSet;
import sonde.engine.predict.Strategy;
import sonde.engine.predict.TargetLots;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Targets;
import sonde.engine.validate.Assessment;
import sonde.engine.validate.Chooser;
import sonde.engine.validate.ChosenDesigns;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;

/**
 * The targets, given the readings of one design. The mean is the predictor's estimate, and the standard deviations are
 * calibrated against its held-out errors. The Gaussian adds how the targets' errors go together.
 */
public final class DesignPosterior {
    private static final int COEFFICIENTS_AT_ONCE = 1 << 22;

    /** Up to so many patterns of gaps get a fit each. */
    private static final int FEW_PATTERNS = 8;

    /** Missing readings are estimated from a matrix that is square in all of them, if they are no more than this. */
    private static final int MOST_COMPLETED = 2000;

    private final Chooser chooser;
    private final Problem problem;
    private final CenteredProblem data;
    private final Assessment assessment;
    private final FactoredGaussian gaussian;
    private final Moments moments;
    private final int[] design;
    private final Conditioning conditioning;
    private final BiFunction<double[], Integer, double[]> calibration;
    private final long seed;

    /** The summary, and a row for each draw. */
    public record Inference(TargetSummary targets, double[][] draws) {}

    DesignPosterior(
            Chooser chooser, Assessment assessment, BiFunction<double[], Integer, double[]> calibration, long seed) {
        this.chooser = chooser;
        this.calibration = calibration;
        this.problem = chooser.problem();
        this.data = chooser.data();
        this.assessment = assessment;
        this.seed = seed;
        ChosenDesigns selection = assessment.chosen();
        GaussianRecipe recipe = assessment.strategy().recipe();
        gaussian = recipe.equals(selection.recipe())
                ? selection.gaussian()
                : chooser.gaussian(IntStream.range(0, data.training().size()).toArray(), recipe);
        moments = gaussian.moments();
        design = selection.designs().get(0);
        conditioning = gaussian.condition(design);
    }

    /** The same, with each variance multiplied by this. */
    public DesignPosterior widened(double factor) {
        return factor == 1
                ? this
                : new DesignPosterior(
                        chooser,
                        assessment,
                        calibration.andThen(variances -> Arrays.stream(variances)
                                .map(variance -> factor * variance)
                                .toArray()),
                        seed);
    }

    /** The spread before and after, which does not depend on what will be measured. */
    public TargetSummary expected() {
        if (moments.frame().fullTargets() == null) {
            return summary(
                    priorMean(),
                    gaussian.posteriorVariances(),
                    conditioning.variancesLeft(gaussian.posteriorVariances()),
                    null);
        }
        TargetPass pass = TargetPass.run(moments, conditioning.explainers(), new double[0][]);
        return summary(priorMean(), pass.priorVariances(), pass.posteriorVariances(), null);
    }

    /** Each target's standard deviation with only the first so many sensors, of which there must be some. */
    public double[] sdWith(int size) {
        double[] variances = gaussian.posteriorVariances(Arrays.copyOf(design, size));
        return Arrays.stream(calibration.apply(variances, size)).map(Math::sqrt).toArray();
    }

    /** A measurement of each of the design's readings, beside what was expected. */
    public List<Reading> beside(double[] measurements, List<String> names) {
        int[] readings = conditioning.readings();
        double[] expected = new CaseLevels(problem, readings, names).readings(0, expectedReadings(readings));
        double[] variances = conditioning.variances();
        return IntStream.range(0, readings.length)
                .mapToObj(i -> new Reading(
                        problem.sensors().readingNames().get(readings[i]),
                        measurements[i],
                        Math.sqrt(problem.noise().between(readings[i], readings[i])),
                        expected[i],
                        Math.sqrt(variances[i])))
                .toList();
    }

    public Inference given(double[] measurements, int draws, Monitor monitor) {
        return given(measurements, List.of(), draws, monitor);
    }

    /** The posterior for a measurement of each of the design's readings, in their order.
     *
     * @param names that of the case, if it has one
     */
    public Inference given(double[] measurements, List<String> names, int draws, Monitor monitor) {
        double[] weights = moments.factors().weights();
        Footprint.require(
                "Making " + draws + " draws",
                2.0 * draws * (problem.targets().weights().length + 3.0 * weights.length));
        int[] readings = conditioning.readings();
        CaseLevels levels = new CaseLevels(problem, readings, names);
        double[] expected = levels.readings(0, expectedReadings(readings));
        double[] anomaly = Rows.difference(measurements, expected);
        Surprise.of(conditioning, measurements, anomaly)
                .ifPresent(surprise -> monitor.warn("The measurements lie far outside " + known() + ": "
                        + surprise.describe(
                                problem.sensors().readingNames(), problem.runs().basis())));

        // A draw from the prior, moved by how far its own noisy readings miss the measured ones, is a posterior draw.
        double[][] coefficients = new double[draws + 1][weights.length];
        double[][] noise = new double[draws + 1][readings.length];
        for (int draw = 1; draw <= draws; draw++) {
            RandomStream random = RandomStream.of(seed, "posterior", draw);
            double[] normals = random.normals(weights.length);
            noise[draw] = random.normals(readings.length);
            Arrays.setAll(coefficients[draw], i -> Math.sqrt(weights[i]) * normals[i]);
        }
        double[][] misses = Rows.scaled(-1, Rows.less(conditioning.noise(noise), anomaly));
        double[][] negated = Rows.scaled(-1, Rows.pickColumns(moments.factors().readings(), readings));
        Products.addTransposeTimes(Rows.transpose(coefficients), negated, misses, data.workers());
        TargetPass pass = TargetPass.run(
                moments, conditioning.explainers(), Rows.sum(coefficients, conditioning.coefficients(misses)));

        double[] shift = pass.combinations()[0];
        double[] mean = levels.targets(
                0,
                assessment.isLinear()
                        ? plusPriorMean(new double[][] {shift.clone()})[0]
                        : predicted(
                                MeasuredCases.byGaps(new double[][] {levels.removed(0, measurements)}, readings),
                                1,
                                monitor)[0]);
        TargetSummary summary =
                summary(levels.targets(0, priorMean()), pass.priorVariances(), pass.posteriorVariances(), mean);
        levels.pin(measurements, mean, target -> summary.sd()[target] = 0);
        double[][] values = Arrays.copyOfRange(pass.combinations(), 1, draws + 1);
        for (double[] row : values) {
            for (int j = 0; j < row.length; j++) {
                double sd = Math.sqrt(pass.posteriorVariances()[j]);
                row[j] = mean[j] + (sd > 0 ? (row[j] - shift[j]) * summary.sd()[j] / sd : 0);
            }
        }
        return new Inference(summary, values);
    }

    /**
     * An estimate of the targets for each case, from the readings that it has.
     *
     * @param cases a row a case, of the design's readings in their order; NaN where one is missing
     * @param names of the cases
     */
    public double[][] estimates(double[][] cases, List<String> names, Monitor monitor) {
        Footprint.require(
                "Estimating " + cases.length + " cases",
                2.0 * cases.length * problem.targets().weights().length);
        int[] readings = conditioning.readings();
        CaseLevels levels = new CaseLevels(problem, readings, names);
        double[][] values = IntStream.range(0, cases.length)
                .mapToObj(i -> levels.removed(i, cases[i]))
                .toArray(double[][]::new);
        List<MeasuredCases> groups = MeasuredCases.byGaps(values, readings);
        boolean many = groups.size() > FEW_PATTERNS && readings.length <= MOST_COMPLETED;
        // The mean of the Gaussian is the same whether a reading is left out or stands at its own mean given the
        // others.
        double[][] linear = many ? completion().completed(values) : values;
        warnOfSurprises(cases, linear, names, monitor);
        // Records were validated with their missing readings estimated first.
        boolean oneFit = many || problem.runs().basis() == Basis.RECORDS;
        if (many && !assessment.isLinear() && problem.runs().basis() != Basis.RECORDS) {
            monitor.note("The cases have over " + FEW_PATTERNS
                    + " patterns of gaps, so each missing reading is first estimated from the case's others.");
        }
        double[][] estimates = assessment.isLinear()
                ? means(linear)
                : predicted(
                        oneFit
                                ? List.of(new MeasuredCases(
                                        IntStream.range(0, cases.length).toArray(), readings, values))
                                : groups,
                        cases.length,
                        monitor);
        for (int i = 0; i < cases.length; i++) {
            estimates[i] = levels.targets(i, estimates[i]);
            levels.pin(cases[i], estimates[i], target -> {});
        }
        return estimates;
    }

    /** As {@link #estimates}, but by what another learns from the same runs. */
    public double[][] estimatesBy(Function<TrainingSet, FittedPredictor> learner, double[][] cases) {
        int[] readings = conditioning.readings();
        List<MeasuredCases> groups = MeasuredCases.byGaps(cases, readings);
        return predicted(learner, groups, cases.length, Monitor.SILENT);
    }

    private Completion completion() {
        int[] readings = conditioning.readings();
        double[][] covariance = moments.ofReadings(
                readings, data.noise(), assessment.strategy().recipe().shrinkage());
        return new Completion(expectedReadings(readings), covariance, data.workers());
    }

    /** @param values the cases as the problem has them, whose gaps may have been filled */
    private void warnOfSurprises(double[][] cases, double[][] values, List<String> names, Monitor monitor) {
        int[] readings = conditioning.readings();
        SortedMap<Integer, Surprise> far = new TreeMap<>();
        for (MeasuredCases group : MeasuredCases.byGaps(values, readings)) {
            Conditioning some = conditioning(group);
            double[] expected = expectedReadings(group.readings());
            double[] first = values[group.rows()[0]];
            int[] present = IntStream.range(0, readings.length)
                    .filter(j -> !Double.isNaN(first[j]))
                    .toArray();
            for (int i = 0; i < group.rows().length; i++) {
                int row = group.rows()[i];
                Surprise.of(some, Rows.pick(cases[row], present), Rows.difference(group.values()[i], expected))
                        .ifPresent(surprise -> far.put(row, surprise));
            }
        }
        if (!far.isEmpty()) {
            monitor.warn("In " + far.size() + " of the " + cases.length + " cases the measurements lie far outside "
                    + known() + ". In the first, '" + names.get(far.firstKey()) + "', "
                    + requireNonNull(far.get(far.firstKey()))
                            .describe(
                                    problem.sensors().readingNames(),
                                    problem.runs().basis()));
        }
    }

    private String known() {
        return problem.runs().basis() == Basis.RECORDS ? "the records" : "what the ensemble predicts";
    }

    private Conditioning conditioning(MeasuredCases group) {
        Monitor.checkCancelled();
        return Conditioning.prepare(moments, data.noise(), group.readings(), bounds(group))
                .with(assessment.strategy().recipe().shrinkage());
    }

    /** The Gaussian's mean for each case. A case takes a coefficient for each realization, so they come in batches. */
    private double[][] means(double[][] cases) {
        int factorRows = moments.factors().weights().length;
        int batch = Math.max(1, COEFFICIENTS_AT_ONCE / factorRows);
        List<double[]> shifts = new ArrayList<>();
        for (int first = 0; first < cases.length; first += batch) {
            double[][] some = Arrays.copyOfRange(cases, first, Math.min(cases.length, first + batch));
            double[][] coefficients = new double[some.length][factorRows];
            for (MeasuredCases group : MeasuredCases.byGaps(some, conditioning.readings())) {
                double[][] own =
                        conditioning(group).coefficients(Rows.less(group.values(), expectedReadings(group.readings())));
                for (int i = 0; i < own.length; i++) {
                    coefficients[group.rows()[i]] = own[i];
                }
            }
            shifts.addAll(List.of(
                    TargetPass.run(moments, new double[0][], coefficients).combinations()));
        }
        return plusPriorMean(shifts.toArray(double[][]::new));
    }

    /** Fits the predictor for each set of readings and each lot of targets. A case with no reading gets the prior. */
    private double[][] predicted(List<MeasuredCases> groups, int cases, Monitor monitor) {
        return predicted(assessment.strategy().predictor()::fit, groups, cases, monitor);
    }

    private double[][] predicted(
            Function<TrainingSet, FittedPredictor> learner, List<MeasuredCases> groups, int cases, Monitor monitor) {
        double[][] estimates = plusPriorMean(new double[cases][problem.targets().weights().length]);
        TargetLots lots = new TargetLots(data, problem.targets().weights());
        Strategy strategy = assessment.strategy();
        int[] all = IntStream.range(0, data.training().size()).toArray();
        long fits = (long) lots.count() * groups.size();
        AtomicLong done = new AtomicLong();
        monitor.progress("Estimating", 0, fits);
        data.workers().forEach(lots.count(), lot -> {
            CenteredProblem some = lots.lot(lot);
            data.workers().forEach(groups.size(), g -> {
                MeasuredCases group = groups.get(g);
                Problem seen = problem.withReadings(group.readings());
                DesignTrainingSet training = new DesignTrainingSet(
                        new Lazy<>(() -> some.withReadings(group.readings())),
                        seen,
                        IntStream.range(0, seen.sensors().count()).toArray(),
                        all,
                        strategy.recipe(),
                        seed);
                double[][] anomalies =
                        Rows.less(group.values(), Rows.pick(data.origin().readings(), group.readings()));
                double[][] values =
                        learner.apply(training).predict(training.features().project(anomalies));
                for (int i = 0; i < values.length; i++) {
                    System.arraycopy(values[i], 0, estimates[group.rows()[i]], lots.firstTarget(lot), values[i].length);
                }
                monitor.progress("Estimating", done.incrementAndGet(), fits);
            });
        });
        return estimates;
    }

    private int[] bounds(MeasuredCases group) {
        return problem.sensors().pick(group.readings()).firstReading();
    }

    private double[] expectedReadings(int[] readings) {
        double[] expected = Rows.pick(data.origin().readings(), readings);
        Rows.addScaled(1, Rows.pick(moments.frame().readingMean(), readings), expected);
        return expected;
    }

    private double[][] plusPriorMean(double[][] rows) {
        double[] mean = priorMean();
        Arrays.stream(rows).forEach(row -> Rows.addScaled(1, mean, row));
        return rows;
    }

    private double[] priorMean() {
        double[] mean = data.origin().targets().clone();
        if (moments.frame().fullTargets() == null) {
            Rows.addScaled(1, moments.frame().targetMean(), mean);
        }
        return mean;
    }

    private TargetSummary summary(double[] priorMean, double[] before, double[] after, double @Nullable [] mean) {
        Targets targets = problem.targets();
        return new TargetSummary(
                targets.names(),
                targets.x(),
                targets.y(),
                priorMean,
                // A trend fits the rows that it was learned from better than new ones.
                Arrays.stream(problem.trend() == null ? before : calibration.apply(before, 0))
                        .map(Math::sqrt)
                        .toArray(),
                mean,
                Arrays.stream(calibration.apply(after, design.length))
                        .map(Math::sqrt)
                        .toArray());
    }
}
