package sonde.thresholds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.answer.Findings;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.Threshold;
import sonde.api.result.Basis;
import sonde.api.result.Exceedance;
import sonde.api.result.Quantiles;
import sonde.api.result.TargetSummary;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.table.Lists;
import sonde.study.table.Transform;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.ProcedureKeys;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.Inferred;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.Outline;
import sonde.workflow.targets.TargetFacts;

/** Puts a study's thresholds on its targets, and adds probabilities and quantiles to what a command finds. */
final class Odds implements Setup {
    /** A chain's quantiles and probabilities come from its draws, of which fewer would tell little. */
    private static final int FEWEST_DRAWS = 100;

    /** Sorting more values than these would take longer than the estimate itself. */
    private static final double MOST_VALUES = 5e6;

    private final Settings study;
    private final Monitor monitor;
    private final StudyThresholds stated;

    /** Those that the values of a Jacobian's parameters have been through. */
    private List<Transform> builtIn = List.of();

    private int firstForecast;
    private List<String> known = List.of();
    private List<Threshold> thresholds = List.of();

    /** The share of the runs that pass each threshold; none where there are no runs. */
    private double[] shares = {};

    Odds(Settings study, Monitor monitor) {
        this.study = study;
        this.monitor = monitor;
        stated = new StudyThresholds(study);
    }

    @Override
    public void describeTargets(Outline source, TargetFacts parameters, TargetFacts forecasts, BitSet unknowns) {
        builtIn = source.values() == Outline.Values.CHANGES ? List.copyOf(parameters.transforms()) : List.of();
    }

    @Override
    public BitSet forecasts(Outline source) {
        return stated.forecasts(source);
    }

    @Override
    public LoadedProblem finish(LoadedProblem loaded, ColumnRoles roles) {
        Problem problem = loaded.problem();
        Targets targets = problem.targets();
        int[] parameters = roles.targets().parameters();
        List<Transform> transforms = roles.targets().transforms();
        firstForecast = parameters.length;
        known = loaded.known();
        thresholds = stated.on(
                targets.names(),
                Lists.of(
                        transforms.size(),
                        j -> j < firstForecast && !builtIn.isEmpty() ? builtIn.get(parameters[j]) : transforms.get(j)));
        if (thresholds.isEmpty()) {
            return loaded;
        }
        Ensemble runs = problem.ensemble();
        shares = runs == null
                ? shares
                : thresholds.stream()
                        .mapToDouble(each -> share(
                                each,
                                Views.column(runs.targets(), each.column()),
                                runs.runs().weights().values()))
                        .toArray();
        return loaded.with(new Problem(
                new Targets(targets.names(), targets.weights(), targets.x(), targets.y(), targets.units(), thresholds),
                problem.sensors(),
                problem.noise(),
                runs,
                problem.test(),
                problem.linear()));
    }

    private static double share(Threshold threshold, double[] values, double[] weights) {
        return IntStream.range(0, values.length)
                        .filter(i -> threshold.isPassedBy(values[i]))
                        .mapToDouble(i -> weights[i])
                        .sum()
                / Arrays.stream(weights).sum();
    }

    /** A variance does not depend on what was measured, but the loss of a decision does. */
    @Override
    public LoadedProblem beforePlanning(LoadedProblem loaded, Map<String, Double> measured) {
        boolean decides = !thresholds.isEmpty()
                && !study.table("metric")
                        .text("name")
                        .map(Names::key)
                        .orElse("squared-error")
                        .equals("squared-error");
        return decides
                ? Updating.on(loaded, measured, study.as(CommonKeys.class).seed(), monitor)
                : loaded;
    }

    @Override
    public Findings afterPlanning(Findings findings) {
        return thresholds.isEmpty()
                ? findings
                : findings.with(new Statement(
                        known, exceedances(findings, t -> Double.NaN), null, List.of(), List.of(), new double[0][]));
    }

    private boolean isPlain() {
        return study.as(ProcedureKeys.class).plain();
    }

    private List<Exceedance> exceedances(Findings findings, IntToDoubleFunction probability) {
        TargetSummary targets = findings.estimates().summary();
        boolean gaussian = shares.length == 0 || (isPlain() && !targets.names().isEmpty());
        return IntStream.range(0, thresholds.size())
                .mapToObj(t -> {
                    Threshold threshold = thresholds.get(t);
                    int column = threshold.column();
                    return new Exceedance(
                            threshold,
                            gaussian
                                    ? Marginal.gaussian(targets.priorMean()[column], targets.priorSd()[column])
                                            .probability(threshold)
                                    : shares[t],
                            probability.applyAsDouble(t));
                })
                .toList();
    }

    @Override
    public Inferred afterInference(Inferred inferred) {
        if (inferred.findings().chains() != null) {
            return inferred.with(inferred.findings().with(ofChains(inferred)), inferred.draws());
        }
        boolean single = inferred.cases().length == 1;
        if (!single && thresholds.isEmpty()) {
            return inferred;
        }
        warnOfUnreached();
        Marginals marginals = new Marginals(inferred, shaped(inferred), monitor);
        double[][] probabilities = new double[inferred.cases().length][];
        Arrays.setAll(
                probabilities,
                row -> thresholds.stream()
                        .mapToDouble(each -> marginals.of(row, each.column()).probability(each))
                        .toArray());
        Findings findings = inferred.findings();
        Statement statement = new Statement(
                known,
                exceedances(findings, t -> single ? probabilities[0][t] : Double.NaN),
                single ? marginals.quantiles() : null,
                single ? marginals.skewed() : List.of(),
                inferred.names(),
                probabilities);
        return inferred.with(findings.with(statement), single ? marginals.draws() : inferred.draws());
    }

    private void warnOfUnreached() {
        List<String> unreached = IntStream.range(0, shares.length)
                .filter(t -> shares[t] == 0 || shares[t] == 1)
                .mapToObj(t -> thresholds.get(t).target())
                .distinct()
                .toList();
        if (!unreached.isEmpty()) {
            monitor.warn("All runs lie on one side of the threshold of " + Phrases.some(unreached)
                    + ", so its probability is an extrapolation. Check its unit.");
        }
    }

    /** The targets whose shape is looked at. Records are left out, since their gaps are filled as a Gaussian's. */
    private int[] shaped(Inferred inferred) {
        Ensemble runs = inferred.problem().ensemble();
        boolean ownCovariance = !List.of("auto", "sample")
                .contains(Names.key(study.text("estimator").orElse("auto")));
        if (runs == null || runs.runs().basis() != Basis.MODEL_RUNS || isPlain() || ownCovariance) {
            return new int[0];
        }
        int count = runs.targets().columns();
        int first = inferred.cases().length > 1
                ? count
                : IntStream.of(0, firstForecast, count)
                        .filter(from -> (double) runs.size() * (count - from) <= MOST_VALUES)
                        .findFirst()
                        .orElseThrow();
        return IntStream.concat(thresholds.stream().mapToInt(Threshold::column), IntStream.range(first, count))
                .filter(column -> !Marginals.isClass(inferred, column))
                .distinct()
                .sorted()
                .toArray();
    }

    private Statement ofChains(Inferred inferred) {
        int count = inferred.problem().targets().names().size();
        double[][] draws = inferred.draws();
        boolean enough = draws.length >= FEWEST_DRAWS;
        if (!enough && !thresholds.isEmpty()) {
            monitor.warn(
                    "With --method, probabilities come from the draws. Give --draws " + FEWEST_DRAWS + " or more.");
        }
        double[][] columns = enough ? Rows.transpose(draws) : new double[count][0];
        Arrays.stream(columns).forEach(Arrays::sort);
        DoubleFunction<double[]> quantile = share -> Arrays.stream(columns)
                .mapToDouble(sorted -> enough ? sorted[(int) (share * sorted.length)] : Double.NaN)
                .toArray();
        double[] probabilities = thresholds.stream()
                .mapToDouble(
                        each -> enough ? share(each, columns[each.column()], Rows.filled(draws.length, 1)) : Double.NaN)
                .toArray();
        return new Statement(
                known,
                exceedances(inferred.findings(), t -> probabilities[t]),
                new Quantiles(quantile.apply(0.05), quantile.apply(0.5), quantile.apply(0.95)),
                List.of(),
                inferred.names(),
                new double[][] {probabilities});
    }
}
