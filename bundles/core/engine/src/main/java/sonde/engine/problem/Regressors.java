package sonde.engine.problem;

import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * What is known of each row without any sensor, such as its season. Columns are regressed on it.
 *
 * @param terms for each row, numbers of a size near 1
 */
public record Regressors(double[][] terms) {
    /** Added to each term's variance, so that one which hardly varies in some rows gets no wild slope from them. */
    private static final double RIDGE = 1e-3;

    /** The slope of each column on each term, from these rows alone. It has a row for each term. */
    public double[][] slopes(double[][] values, int[] rows, Workers workers) {
        double[][] centered = Rows.copy(Rows.pick(terms, rows));
        Rows.center(centered);
        double[][] gram = Products.gram(centered, workers);
        for (int k = 0; k < gram.length; k++) {
            gram[k][k] += RIDGE * rows.length;
        }
        double[][] whitener = Triangles.invert(Triangles.factor(gram));
        double[][] sums = Products.transposeTimes(centered, Rows.pick(values, rows), workers);
        return Products.transposeTimes(whitener, Products.times(whitener, sums, workers), workers);
    }

    /** The values of one row in a new array, less what the slopes give. */
    public double[] residual(int row, double[] values, double[][] slopes) {
        double[] residual = values.clone();
        for (int k = 0; k < slopes.length; k++) {
            Rows.addScaled(-terms[row][k], slopes[k], residual);
        }
        return residual;
    }
}
