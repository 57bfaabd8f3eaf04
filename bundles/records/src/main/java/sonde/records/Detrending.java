package sonde.records;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Gaps;
import sonde.engine.problem.Regressors;
import sonde.engine.problem.Trend;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.table.Lists;
import sonde.study.table.Views;
import sonde.text.time.Moment;

/** Takes a cycle, fitted to all the records that are learned from, off them and off the test records. */
final class Detrending {
    private static final int VALUES_AT_ONCE = 1 << 20;

    private final Cycle cycle;
    private final Ensemble records;
    private final double[] meanTerms;
    private final Regressors rows;
    private final double[][] ofTargets;
    private final double[][] ofReadings;

    Detrending(Cycle cycle, Ensemble records, List<Moment> times, Workers workers) {
        this.cycle = cycle;
        this.records = records;
        meanTerms = Rows.columnMeans(cycle.terms(times));
        rows = terms(times);
        ofTargets = slopes(records.targets(), workers);
        ofReadings = slopes(records.readings(), workers);
    }

    /** Centered, so that each column keeps its mean. */
    private Regressors terms(List<Moment> times) {
        return new Regressors(Rows.less(cycle.terms(times), meanTerms));
    }

    private double[][] slopes(Matrix values, Workers workers) {
        double[][] slopes = new double[meanTerms.length][values.columns()];
        int width = Math.max(1, VALUES_AT_ONCE / values.rows());
        for (int first = 0; first < values.columns(); first += width) {
            double[][] block = new double[values.rows()][Math.min(width, values.columns() - first)];
            values.copyColumns(first, block[0].length, block);
            Rows.center(block);
            double[][] some = rows.slopes(block, Lists.range(block.length), workers);
            for (int k = 0; k < slopes.length; k++) {
                System.arraycopy(some[k], 0, slopes[k], first, some[k].length);
            }
        }
        return slopes;
    }

    /** @param timesOfCases from their names */
    Ensemble learned(Function<List<String>, List<Moment>> timesOfCases) {
        Gaps gaps = records.gaps();
        return less(
                records,
                rows,
                gaps == null
                        ? null
                        : new Gaps(
                                gaps.ofTargets(),
                                gaps.ofReadings(),
                                gaps.filler()
                                        .andThen(fill -> new Gaps.Fill(
                                                less(fill.targets(), gaps.ofTargets(), ofTargets),
                                                less(fill.readings(), gaps.ofReadings(), ofReadings)))),
                new Trend(rows, ofTargets, ofReadings, timesOfCases.andThen(this::terms)));
    }

    Ensemble test(Ensemble later, List<Moment> times) {
        return less(later, terms(times), null, null);
    }

    private Ensemble less(Ensemble values, Regressors terms, @Nullable Gaps gaps, @Nullable Trend trend) {
        return new Ensemble(
                Views.mapped(values.targets(), (row, column, value) -> value - level(terms, ofTargets, row, column)),
                Views.mapped(values.readings(), (row, column, value) -> value - level(terms, ofReadings, row, column)),
                values.parameters(),
                values.runs(),
                gaps,
                trend,
                values.twins());
    }

    private double[][] less(double[][] fill, int[][] gapRows, double[][] slopes) {
        return IntStream.range(0, fill.length)
                .mapToObj(j -> IntStream.range(0, fill[j].length)
                        .mapToDouble(gap -> fill[j][gap] - level(rows, slopes, gapRows[j][gap], j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double level(Regressors terms, double[][] slopes, int row, int column) {
        double level = 0;
        for (int k = 0; k < slopes.length; k++) {
            level += terms.terms()[row][k] * slopes[k][column];
        }
        return level;
    }
}
