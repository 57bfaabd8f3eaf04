package sonde.engine.validate;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Matrix;
import sonde.engine.problem.Ensemble;
import sonde.linalg.Rows;

/**
 * How far the rows of an ensemble are from being independent.
 *
 * @param groups equal rows share a number; these count from 0 in the order in which they first appear
 * @param correlation of one row with the next, where they follow each other as in a chain; else 0
 */
record Kinship(int[] groups, double correlation) {
    /** So many strips of so many columns stand for a wide table. */
    private static final int STRIPS = 4;

    private static final int STRIP = 32;
    private static final int FEWEST_ROWS = 30;
    private static final int FAR_LAG = 4;

    /** A weaker correlation costs little, and chance gives it to few rows. */
    private static final double LEAST_CORRELATION = 0.3;

    /** Rows that are correlated by less than this may judge each other. */
    private static final double FORGOTTEN = 0.1;

    static Kinship none(int rows) {
        return new Kinship(IntStream.range(0, rows).toArray(), 0);
    }

    static Kinship of(Ensemble ensemble) {
        List<List<double[]>> sides = Stream.of(ensemble.targets(), ensemble.readings())
                .map(Kinship::someColumns)
                .filter(side -> !side.isEmpty())
                .toList();
        // With no targets, many independent runs have the same readings where an event is seen by few sensors.
        if (ensemble.targets().columns() == 0
                && sides.stream().flatMap(List::stream).anyMatch(Kinship::isMostlyOneValue)) {
            return none(ensemble.size());
        }
        List<double[]> columns = sides.stream().flatMap(List::stream).toList();
        boolean mayBeChain = ensemble.size() >= FEWEST_ROWS && columns.stream().noneMatch(Kinship::isSorted);
        double correlation = mayBeChain
                ? sides.stream().mapToDouble(Kinship::correlation).min().orElse(0)
                : 0;
        return new Kinship(groups(columns, ensemble.size()), correlation);
    }

    boolean isChain() {
        return correlation > 0;
    }

    int distinct() {
        return Arrays.stream(groups).max().orElse(-1) + 1;
    }

    /** As for a mean of a first-order autoregression. */
    double effective() {
        return Math.max(1, groups.length * (1 - correlation) / (1 + correlation));
    }

    /** After so many rows a chain has forgotten where it was. */
    int memory() {
        return (int) Math.ceil(Math.log(FORGOTTEN) / Math.log(correlation));
    }

    /** Those that vary. */
    private static List<double[]> someColumns(Matrix table) {
        int strips = table.columns() <= STRIPS * STRIP ? 1 : STRIPS;
        double[][] block = new double[table.rows()][strips == 1 ? table.columns() : STRIP];
        List<double[]> columns = new ArrayList<>();
        for (int strip = 0; strip < strips && block[0].length > 0; strip++) {
            table.copyColumns(
                    (int) ((table.columns() - block[0].length) * (strip + 0.5) / strips), block[0].length, block);
            Arrays.stream(Rows.transpose(block))
                    .filter(column -> change(column, 1) > 0)
                    .forEach(columns::add);
        }
        return columns;
    }

    private static int[] groups(List<double[]> columns, int rows) {
        if (columns.isEmpty()) {
            return none(rows).groups();
        }
        Map<DoubleBuffer, Integer> seen = new HashMap<>();
        return Arrays.stream(Rows.transpose(columns.toArray(double[][]::new)))
                .mapToInt(row -> seen.computeIfAbsent(DoubleBuffer.wrap(row), any -> seen.size()))
                .toArray();
    }

    private static boolean isMostlyOneValue(double[] column) {
        double[] sorted = Arrays.stream(column).sorted().toArray();
        return 4L
                        * Arrays.stream(sorted)
                                .filter(value -> value == sorted[sorted.length / 2])
                                .count()
                > sorted.length;
    }

    private static boolean isSorted(double[] column) {
        return IntStream.range(1, column.length).allMatch(i -> column[i] >= column[i - 1])
                || IntStream.range(1, column.length).allMatch(i -> column[i] <= column[i - 1]);
    }

    /**
     * That of the upper quarter of the columns. Rows that are sorted by something else are alike at any short lag,
     * whereas a chain moves on, so the growth of the change with the lag must show it too.
     */
    private static double correlation(List<double[]> columns) {
        double growth = columns.stream()
                .mapToDouble(column -> change(column, FAR_LAG) / change(column, 1))
                .average()
                .orElse(1);
        double[] correlations = columns.stream()
                .mapToDouble(column -> {
                    double mean = Arrays.stream(column).average().orElseThrow();
                    double variance = Arrays.stream(column)
                            .map(value -> (value - mean) * (value - mean))
                            .average()
                            .orElseThrow();
                    return 1 - change(column, 1) / variance;
                })
                .sorted()
                .toArray();
        double correlation = correlations[3 * (correlations.length - 1) / 4];
        double least = Math.max(LEAST_CORRELATION, 3 / Math.sqrt(columns.get(0).length));
        return correlation > least && growth > 1 + least ? Math.min(correlation, 0.9999) : 0;
    }

    /** Half the mean squared difference of rows that are so far apart. */
    private static double change(double[] column, int lag) {
        double sum = 0;
        for (int i = lag; i < column.length; i++) {
            sum += (column[i] - column[i - lag]) * (column[i] - column[i - lag]);
        }
        return sum / 2 / (column.length - lag);
    }
}
