package sonde.records;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.engine.problem.Regressors;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.table.Views;
import sonde.text.time.Moment;

/** Compares cycles by how well each, fitted to the other records, foretells a block of them with no station. */
final class CycleChoice {
    private static final int BLOCKS = 10;
    private static final int MOST_HARMONICS = 4;

    /** So many targets stand for a larger field. */
    private static final int MOST_TARGETS = 300;

    /** A cycle is clearly better than a simpler one if it gains this share of the error, and two standard errors. */
    private static final double LEAST_GAIN = 0.01;

    private static final double SIGNIFICANT = 2;

    private final List<Moment> times;
    private final double[][] values;
    private final double[] weights;
    private final Workers workers;

    /** @param errors the squared error in each block */
    record Scored(Cycle cycle, double[] errors) {
        double error() {
            return Arrays.stream(errors).sum();
        }

        /** This one if it is clearly the better. */
        Scored orSimpler(Scored simpler) {
            double[] gains = Rows.difference(simpler.errors, errors);
            double mean = Arrays.stream(gains).average().orElseThrow();
            double squares = Arrays.stream(gains)
                    .map(gain -> (gain - mean) * (gain - mean))
                    .sum();
            boolean clear = mean > SIGNIFICANT * Math.sqrt(squares / (gains.length - 1) / gains.length)
                    && error() < (1 - LEAST_GAIN) * simpler.error();
            return clear ? this : simpler;
        }
    }

    /** Takes at least two rows, in the order of their times. */
    CycleChoice(Matrix targets, double[] targetWeights, List<Moment> times, Workers workers) {
        this.times = times;
        this.workers = workers;
        int[] weighted = IntStream.range(0, targetWeights.length)
                .filter(j -> targetWeights[j] > 0)
                .toArray();
        int count = Math.min(MOST_TARGETS, weighted.length);
        int[] some = IntStream.range(0, count)
                .map(j -> weighted[(int) ((long) j * weighted.length / count)])
                .toArray();
        values = Views.columns(targets, some).toArray();
        Rows.center(values);
        weights = Rows.pick(targetWeights, some);
    }

    /** The best of the cycles that have 1, 2, ... harmonics. One more must gain a share of the error to be taken. */
    Scored best(IntFunction<Cycle> cycles) {
        return IntStream.rangeClosed(1, MOST_HARMONICS)
                .mapToObj(harmonics -> score(cycles.apply(harmonics)))
                .reduce((simpler, other) -> other.error() < (1 - LEAST_GAIN) * simpler.error() ? other : simpler)
                .orElseThrow();
    }

    Scored score(Cycle cycle) {
        Regressors trend = new Regressors(cycle.terms(times));
        int size = values.length;
        int blocks = Math.min(BLOCKS, size);
        double[] errors = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            Monitor.checkCancelled();
            int from = (int) ((long) block * size / blocks);
            int to = (int) ((block + 1L) * size / blocks);
            int[] others =
                    IntStream.range(0, size).filter(i -> i < from || i >= to).toArray();
            double[][] slopes = cycle.equals(Cycle.NONE) ? new double[0][] : trend.slopes(values, others, workers);
            double[] level = Rows.columnMeans(Rows.pick(values, others));
            double[] meanTerms = Rows.columnMeans(Rows.pick(trend.terms(), others));
            IntStream.range(0, slopes.length).forEach(k -> Rows.addScaled(-meanTerms[k], slopes[k], level));
            for (int row = from; row < to; row++) {
                errors[block] +=
                        Rows.weightedSquares(weights, Rows.difference(trend.residual(row, values[row], slopes), level));
            }
        }
        return new Scored(cycle, errors);
    }
}
