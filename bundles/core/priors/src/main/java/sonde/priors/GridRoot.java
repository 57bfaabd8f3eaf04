package sonde.priors;

import java.util.Arrays;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/**
 * A field on a grid, as a sum of products of a shape along y and a shape along x. This Kronecker form costs two small
 * matrix products a draw.
 *
 * @param alongY a row a shape, with a value for each line of the grid; so too {@code alongX}
 * @param amplitudes the standard deviation of each product, by the shape along y and then that along x
 */
record GridRoot(PlaceGrid grid, double[][] alongY, double[][] alongX, double[][] amplitudes) implements Root {
    /** Draws are made on many threads at once, so each keeps to its own. */
    private static final Workers THIS_THREAD = new Workers(1);

    /** The field whose covariance is the product of a covariance along each axis. */
    static GridRoot separable(PlaceGrid grid, DenseRoot alongY, DenseRoot alongX) {
        double[] ones = new double[alongX.dimension()];
        Arrays.fill(ones, 1);
        double[][] amplitudes = new double[alongY.dimension()][];
        Arrays.fill(amplitudes, ones);
        return new GridRoot(grid, alongY.rows(), alongX.rows(), amplitudes);
    }

    @Override
    public int dimension() {
        return alongY.length * alongX.length;
    }

    @Override
    public double[] apply(double[] standardNormals) {
        double[][] coefficients = new double[alongY.length][];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = Arrays.copyOfRange(standardNormals, i * alongX.length, (i + 1) * alongX.length);
            Rows.scale(amplitudes[i], coefficients[i]);
        }
        return sum(coefficients, alongY, alongX);
    }

    @Override
    public double[] variances() {
        return sum(squared(amplitudes), squared(alongY), squared(alongX));
    }

    private double[] sum(double[][] coefficients, double[][] shapesY, double[][] shapesX) {
        double[][] half = Products.transposeTimes(coefficients, shapesY, THIS_THREAD);
        double[][] field = Products.transposeTimes(half, shapesX, THIS_THREAD);
        int[] rows = grid.y().lineOfPlace();
        int[] columns = grid.x().lineOfPlace();
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = field[rows[i]][columns[i]];
        }
        return values;
    }

    private static double[][] squared(double[][] rows) {
        double[][] squares = Rows.copy(rows);
        for (double[] row : squares) {
            Rows.scale(row, row);
        }
        return squares;
    }
}
