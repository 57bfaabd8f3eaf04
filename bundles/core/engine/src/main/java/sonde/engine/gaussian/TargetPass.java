package sonde.engine.gaussian;

import java.util.Arrays;
import sonde.api.Matrix;
import sonde.linalg.Products;
import sonde.linalg.Rows;

/**
 * What one pass over all the targets gives. They may not fit in memory, so they are read a block of columns at a time.
 *
 * @param combinations a row for each set of coefficients
 */
public record TargetPass(double[] priorVariances, double[] posteriorVariances, double[][] combinations) {
    /** For each of these readings, the coefficients on the factors' rows that give its covariance with a column. */
    public static double[][] coefficients(Moments moments, int[] readings) {
        double[][] rows = Rows.transpose(Rows.pickColumns(moments.factors().readings(), readings));
        Arrays.stream(rows).forEach(row -> Rows.scale(moments.factors().weights(), row));
        return rows;
    }

    /**
     * Makes the pass.
     *
     * @param explainers see {@link Conditioning#explainers}
     * @param coefficients each row says how to combine the factors' rows
     */
    public static TargetPass run(Moments moments, double[][] explainers, double[][] coefficients) {
        Matrix targets = moments.fullTargets();
        double[] weights = moments.factors().weights();
        double[][] all = Rows.transpose(Rows.stack(explainers, coefficients));
        TargetPass pass = new TargetPass(
                new double[targets.columns()],
                new double[targets.columns()],
                new double[coefficients.length][targets.columns()]);
        ColumnBlocks.forEach(targets, ColumnBlocks.MOST_STRIPES, moments.workers(), (stripe, first, block) -> {
            int count = block[0].length;
            double[][] products = new double[explainers.length + coefficients.length][count];
            Products.addTransposeTimes(all, block, products, moments.workers());
            double[] prior = new OuterSum(weights, block, moments.workers()).diagonal();
            double[] explained = Rows.columnSquares(Arrays.copyOf(products, explainers.length), count);
            for (int j = 0; j < count; j++) {
                pass.priorVariances[first + j] = prior[j];
                pass.posteriorVariances[first + j] = Math.max(0, prior[j] - explained[j]);
            }
            for (int i = 0; i < coefficients.length; i++) {
                System.arraycopy(products[explainers.length + i], 0, pass.combinations[i], first, count);
            }
        });
        return pass;
    }
}
