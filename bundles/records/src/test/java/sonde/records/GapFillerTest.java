package sonde.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;

class GapFillerTest {
    private static final int FACTORS = 3;

    /** Stations that share three signals, around levels and in units of their own. */
    private static double[][] network(int rows, int stations, double scatter, Random random) {
        double[][] loadings = new double[stations][];
        Arrays.setAll(loadings, j -> random.doubles(FACTORS, -1, 1).toArray());
        double[][] values = new double[rows][stations];
        for (double[] row : values) {
            double[] signals =
                    DoubleStream.generate(random::nextGaussian).limit(FACTORS).toArray();
            Arrays.setAll(
                    row,
                    j -> 100 * j + (1 + j % 7) * (Rows.dot(signals, loadings[j]) + scatter * random.nextGaussian()));
        }
        return values;
    }

    private static double[][] filled(double[][] truth, Random random, IntUnaryOperator percentMissing) {
        double[][] rows = Rows.copy(truth);
        Arrays.stream(rows)
                .forEach(row -> Arrays.setAll(
                        row, j -> random.nextInt(100) < percentMissing.applyAsInt(j) ? Double.NaN : row[j]));
        double[][] fill = fill(rows);
        int[] next = new int[fill.length];
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? fill[j][next[j]++] : row[j]));
        return rows;
    }

    private static double[] variances(double[][] values) {
        double[][] anomalies = Rows.copy(values);
        Rows.center(anomalies);
        return Rows.columnSquares(anomalies, values[0].length);
    }

    @ParameterizedTest
    @CsvSource({"500, 30", "60, 400"})
    void aFieldOfFewPatternsIsRecoveredWhicheverSideIsLonger(int rows, int stations) {
        Random random = new Random(rows);
        double[][] truth = network(rows, stations, 0, random);
        double[] misses =
                Rows.columnSquares(Rows.sum(filled(truth, random, j -> 20), Rows.scaled(-1, truth)), stations);
        // Filling with means would leave a fifth of the variance.
        assertThat(Arrays.stream(misses).sum())
                .isLessThan(0.02 * Arrays.stream(variances(truth)).sum());
    }

    @Test
    void aStationWithManyGapsKeepsItsVariance() {
        Random random = new Random(2);
        double[][] truth = network(4000, 30, 1, random);
        double[][] filled = filled(truth, random, j -> j < 3 ? 45 : 2);
        for (int j = 0; j < 3; j++) {
            assertThat(variances(filled)[j]).isCloseTo(variances(truth)[j], withinPercentage(10));
        }
    }

    @Test
    void constantAndEmptyStationsDoNoHarm() {
        double nan = Double.NaN;
        double[][] fill = fill(new double[][] {{0.1, nan, 1}, {nan, nan, 2}, {0.1, nan, nan}, {0.1, nan, 4}});
        assertThat(fill[0]).containsExactly(0.1);
        assertThat(Arrays.stream(fill[1])).hasSize(4).allMatch(value -> Double.isNaN(value));
        assertThat(fill[2][0]).isBetween(1.0, 4.0);
        assertThat(fill(new double[][] {{7}, {nan}, {7}})[0]).containsExactly(7);
    }

    private static double[][] fill(double[][] rows) {
        return GapFiller.fill(
                rows,
                IntStream.range(0, rows[0].length)
                        .mapToObj(j -> RandomStream.of(1, "gaps", j))
                        .toList());
    }
}
