package sonde.thresholds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.numeric.Normal;
import sonde.api.result.Quantiles;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.engine.DesignPosterior;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.table.Lists;
import sonde.study.table.Views;
import sonde.text.Figures;
import sonde.text.Phrases;
import sonde.workflow.problem.Inferred;

/**
 * Each target's distribution in each measured case. The normal scores of the skewed or bounded ones are estimated as the
 * targets themselves were, with the same predictors and validation. Of the two estimates, the sharper is kept.
 */
final class Marginals {
    /** Each pattern of missing readings takes a validation of its own. */
    private static final int MOST_PATTERNS = 20;

    private static final double NINETY_FIVE = Normal.quantile(0.95);
    private static final int MOST_NAMED = 3;

    private final Inferred inferred;
    private final TargetSummary summary;
    private final Map<Integer, Shape> shapes = new LinkedHashMap<>();

    /** For each case, the standard deviations that its readings leave; null where they are not known. */
    private final double[] @Nullable [] sds;

    private final List<Map<Integer, Marginal>> ofScores = new ArrayList<>();

    /** @param columns the targets whose shape counts */
    Marginals(Inferred inferred, int[] columns, Monitor monitor) {
        this.inferred = inferred;
        summary = inferred.findings().estimates().summary();
        Problem problem = inferred.problem();
        if (columns.length > 0) {
            double[][] values = Rows.transpose(
                    Views.columns(requireNonNull(problem.ensemble()).targets(), columns)
                            .toArray());
            for (int j = 0; j < columns.length; j++) {
                int column = columns[j];
                Shape.of(values[j], problem.runs().weights(), columns.length)
                        .ifPresent(shape -> shapes.put(column, shape));
            }
        }
        sds = new double[inferred.cases().length][];
        Arrays.stream(sds).forEach(any -> ofScores.add(new HashMap<>()));
        IntStream.range(0, sds.length)
                .boxed()
                .filter(row -> !present(row).isEmpty())
                .collect(Collectors.groupingBy(this::present, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(rows -> -rows.size()))
                .limit(MOST_PATTERNS)
                .forEach(rows -> estimate(rows.stream().mapToInt(row -> row).toArray()));
        long unknown = Arrays.stream(sds).filter(Objects::isNull).count();
        if (unknown > 0) {
            monitor.warn("No probability is given for " + Phrases.count(unknown, "case")
                    + " with no readings, or with a pattern of gaps that is not among the " + MOST_PATTERNS
                    + " most common. Give any others in a table of their own.");
        }
    }

    private BitSet present(int row) {
        BitSet present = new BitSet();
        double[] values = inferred.cases()[row];
        IntStream.range(0, values.length).filter(j -> !Double.isNaN(values[j])).forEach(present::set);
        return present;
    }

    /** Takes cases that have the same readings. */
    private void estimate(int[] rows) {
        int[] readings = Lists.positions(present(rows[0]));
        Problem problem = inferred.problem().withReadings(readings);
        double[] sd = readings.length == inferred.cases()[0].length
                ? summary.sd()
                : inferred.fitter().apply(problem).expected().sd();
        Arrays.stream(rows).forEach(row -> sds[row] = sd);
        if (shapes.isEmpty()) {
            return;
        }
        DesignPosterior fit = inferred.fitter().apply(inScores(problem));
        double[] scoreSd = fit.expected().sd();
        double[][] means = fit.estimates(
                Rows.pickColumns(Rows.pick(inferred.cases(), rows), readings),
                Collections.nCopies(rows.length, ""),
                Monitor.SILENT);
        int j = 0;
        for (Map.Entry<Integer, Shape> each : shapes.entrySet()) {
            if (scoreSd[j] * each.getValue().usualSlope() < sd[each.getKey()]) {
                for (int i = 0; i < means.length; i++) {
                    ofScores.get(rows[i])
                            .put(each.getKey(), new Marginal(means[i][j], scoreSd[j], each.getValue()::value));
                }
            }
            j++;
        }
    }

    private Problem inScores(Problem problem) {
        Ensemble runs = requireNonNull(problem.ensemble());
        List<String> names = shapes.keySet().stream().map(summary.names()::get).toList();
        double[] nowhere = Rows.filled(names.size(), Double.NaN);
        Matrix scores = Matrix.of(
                Rows.transpose(shapes.values().stream().map(Shape::scores).toArray(double[][]::new)));
        return new Problem(
                new Targets(names, Rows.filled(names.size(), 1), nowhere, nowhere),
                problem.sensors(),
                problem.noise(),
                new Ensemble(scores, runs.readings(), runs.parameters(), runs.runs(), null),
                null,
                null);
    }

    /** Whether the target is the indicator of a class, whose estimate is its probability. */
    static boolean isClass(Inferred inferred, int column) {
        return inferred.findings().addenda().stream().anyMatch(each -> each.describes(column));
    }

    Marginal of(int row, int column) {
        if (isClass(inferred, column)) {
            return new Marginal(Normal.quantile(inferred.estimates()[row][column]), 1, z -> z > 0 ? 1 : 0);
        }
        Shape shape = shapes.get(column);
        double[] sd = sds[row];
        return ofScores.get(row)
                .getOrDefault(
                        column,
                        new Marginal(
                                inferred.estimates()[row][column],
                                sd == null ? Double.NaN : sd[column],
                                shape == null ? DoubleUnaryOperator.identity() : shape::bounded));
    }

    /** Of the first case, as is all that follows. */
    Quantiles quantiles() {
        return new Quantiles(at(-NINETY_FIVE), at(0), at(NINETY_FIVE));
    }

    private double[] at(double z) {
        return IntStream.range(0, summary.names().size())
                .mapToDouble(column -> of(0, column).at(z))
                .toArray();
    }

    /** Each keeps its rank among the Gaussian's, and so how it goes with the other targets. */
    double[][] draws() {
        double[][] draws = shapes.isEmpty() ? inferred.draws() : Rows.copy(inferred.draws());
        for (int column : shapes.keySet()) {
            Marginal marginal = of(0, column);
            double sd = summary.sd()[column];
            for (double[] draw : draws) {
                draw[column] = marginal.at(sd > 0 ? (draw[column] - inferred.estimates()[0][column]) / sd : 0);
            }
        }
        return draws;
    }

    /** Sentences on the targets that a mean and a standard deviation describe badly. */
    List<String> skewed() {
        TargetSpread spread = inferred.findings().estimates().spread();
        if (shapes.size() > MOST_NAMED) {
            return List.of(Phrases.count(shapes.size(), "target")
                    + " are skewed or bounded, so go by their quantiles in posterior.csv.");
        }
        return shapes.keySet().stream()
                .map(column -> {
                    Marginal marginal = of(0, column);
                    double half = Math.min(marginal.at(1) - marginal.at(0), marginal.at(0) - marginal.at(-1));
                    DoubleFunction<String> text =
                            z -> half > 0 ? Figures.within(marginal.at(z), half) : Figures.of(marginal.at(z));
                    return "Since " + spread.labels().get(column) + " is skewed or bounded, go by its median of "
                            + text.apply(0) + " and its 90% interval of " + text.apply(-NINETY_FIVE) + " to "
                            + (text.apply(NINETY_FIVE) + " " + spread.units().get(column)).strip() + ".";
                })
                .toList();
    }
}
