package sonde.api.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The kernel {@code exp(-distance / length)} between training readings and others, once they are put on a common scale.
 *
 * @since 1.2
 */
public final class Likeness {
    /** A reading that is skewed by more than this has a long tail, which would rule every distance. */
    private static final double SKEWED = 0.7;

    /** Up to about this many standard deviations of noise a straightened reading is linear, and beyond a logarithm. */
    private static final double KNEE = 3;

    private final List<DoubleUnaryOperator> scales = new ArrayList<>();
    private final double[][] points;
    private final double reach;

    /** Takes the training readings, a row a realization, and a length in units of their total spread. */
    public Likeness(double[][] readings, double[][] noiseCovariance, double length) {
        double[][] columns = Dense.transpose(readings);
        for (int j = 0; j < columns.length; j++) {
            scales.add(scale(columns[j], Math.sqrt(noiseCovariance[j][j])));
        }
        points = scaled(columns);
        double squares = Arrays.stream(Dense.columnSquares(points)).sum();
        reach = length * Math.sqrt(squares / readings.length);
    }

    /** Centers a reading in units of its noise, and straightens it if that makes it less skewed. Its spread is kept. */
    private static DoubleUnaryOperator scale(double[] values, double noise) {
        Shape plain = Shape.of(values);
        if (plain.skewness() > SKEWED) {
            DoubleUnaryOperator straighten = value -> asinh(value / noise / KNEE);
            Shape straight = Shape.of(Arrays.stream(values).map(straighten).toArray());
            if (straight.skewness() < plain.skewness() && straight.sd() > 0) {
                double stretch = plain.sd() / noise / straight.sd();
                return value -> (straighten.applyAsDouble(value) - straight.mean()) * stretch;
            }
        }
        return value -> (value - plain.mean()) / noise;
    }

    private static double asinh(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
    }

    /** The skewness has no sign. */
    private record Shape(double mean, double sd, double skewness) {
        static Shape of(double[] values) {
            double mean = Arrays.stream(values).sum() / values.length;
            double squares = 0;
            double cubes = 0;
            for (double value : values) {
                double anomaly = value - mean;
                squares += anomaly * anomaly / values.length;
                cubes += anomaly * anomaly * anomaly / values.length;
            }
            double sd = Math.sqrt(squares);
            return new Shape(mean, sd, sd > 0 ? Math.abs(cubes) / (squares * sd) : 0);
        }
    }

    private double[][] scaled(double[][] columns) {
        double[][] scaled = new double[columns.length][];
        Arrays.setAll(scaled, j -> Arrays.stream(columns[j]).map(scales.get(j)).toArray());
        return scaled;
    }

    /** The kernel among the training realizations. */
    public double[][] among() {
        double[][] products = Dense.gram(points);
        double[] squares = Dense.columnSquares(points);
        for (int i = 0; i < products.length; i++) {
            products[i][i] = 1;
            toKernel(products[i], i + 1, squares[i], squares);
            for (int j = 0; j < i; j++) {
                products[i][j] = products[j][i];
            }
        }
        return products;
    }

    /** The kernel with a row for each training realization, and a column for each of these cases. */
    public double[][] to(double[][] readings) {
        double[][] others = scaled(Dense.transpose(readings));
        double[][] products = Dense.transposeTimes(points, others);
        double[] squares = Dense.columnSquares(points);
        double[] otherSquares = Dense.columnSquares(others);
        for (int i = 0; i < products.length; i++) {
            toKernel(products[i], 0, squares[i], otherSquares);
        }
        return products;
    }

    private void toKernel(double[] products, int from, double square, double[] otherSquares) {
        for (int j = from; j < products.length; j++) {
            double distance = Math.sqrt(Math.max(0, square + otherSquares[j] - 2 * products[j]));
            products[j] = distance > 0 ? Math.exp(-distance / reach) : 1;
        }
    }

    /** At most so many runs, evenly spread over weights whose mean is 1: not the first rows, since a table may be sorted, or be a record in time. */
    public static int[] evenlySpread(int most, double[] weights) {
        if (weights.length <= most) {
            return IntStream.range(0, weights.length).toArray();
        }
        double[] passed = weights.clone();
        Arrays.setAll(passed, i -> weights[i] + (i == 0 ? 0 : passed[i - 1]));
        return IntStream.range(0, most)
                .map(i -> Math.abs(Arrays.binarySearch(passed, (double) i * weights.length / most) + 1))
                .distinct()
                .toArray();
    }
}
