package sonde.engine.estimate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.engine.gaussian.ColumnBlocks;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * The targets of the training and test realizations in working coordinates. Where targets far outnumber realizations,
 * a root of the realizations' Gram matrix stands in for them: every trace and every error comes out the same.
 *
 * @param origin the training mean of each target
 * @param rows the training realizations, and then the test ones
 * @param originals null where the targets are the working coordinates
 */
record TargetSpace(
        double[] origin,
        double[] weights,
        double[][] rows,
        @Nullable Originals originals) {
    private static final long GRAM_VALUES = 1 << 23;

    /** The targets as given, and the variance of each among the training realizations. */
    record Originals(Matrix training, Matrix test, double[] variances) {}

    static TargetSpace whole(Matrix training, Matrix test, double[] weights, RunWeights runs) {
        double[][] rows = training.toArray();
        double[] origin = runs.center(rows);
        return new TargetSpace(origin, weights, Rows.stack(rows, Rows.less(test.toArray(), origin)), null);
    }

    static TargetSpace compressed(Matrix training, Matrix test, double[] weights, Workers workers) {
        int size = training.rows() + test.rows();
        int stripes = (int) Math.max(1, Math.min(ColumnBlocks.MOST_STRIPES, GRAM_VALUES / size / size));
        double[][][] grams = new double[stripes][size][size];
        double[][][] flipped = new double[stripes][0][];
        double[] origin = new double[weights.length];
        double[] variances = new double[weights.length];
        ColumnBlocks.forEach(training, stripes, workers, (stripe, first, block) -> {
            int count = block[0].length;
            double[] mean = Rows.center(block);
            System.arraycopy(mean, 0, origin, first, count);
            System.arraycopy(variances(block, count), 0, variances, first, count);
            double[][] more = new double[test.rows()][count];
            test.copyColumns(first, count, more);
            double[][] rows = Rows.stack(block, Rows.less(more, mean));
            if (flipped[stripe].length != count) {
                flipped[stripe] = new double[count][size];
            }
            Rows.transpose(rows, flipped[stripe]);
            for (int j = 0; j < count; j++) {
                Rows.scale(Math.sqrt(weights[first + j]), flipped[stripe][j]);
            }
            Products.addUpperGram(flipped[stripe], grams[stripe], workers);
        });
        double[][] gram = Arrays.stream(grams).reduce(Rows::sum).orElseThrow();
        Rows.mirrorUpper(gram);
        double[][] root = Triangles.root(gram);
        return new TargetSpace(
                origin, Rows.filled(root.length, 1), Rows.transpose(root), new Originals(training, test, variances));
    }

    static double[] variances(double[][] anomalies, int columns) {
        double[] variances = Rows.columnSquares(anomalies, columns);
        Rows.scale(1.0 / Math.max(1, anomalies.length - 1), variances);
        return variances;
    }

    /** Some of the targets themselves, in rising order, with new weights. */
    TargetSpace pick(int[] columns, double[] newWeights, Workers workers) {
        double[] mean = Rows.pick(origin, columns);
        if (originals == null) {
            return new TargetSpace(mean, newWeights, Rows.pickColumns(rows, columns), null);
        }
        double[][] values =
                Rows.stack(read(originals.training(), columns, workers), read(originals.test(), columns, workers));
        return new TargetSpace(mean, newWeights, Rows.less(values, mean), null);
    }

    private static double[][] read(Matrix matrix, int[] columns, Workers workers) {
        double[][] values = new double[matrix.rows()][columns.length];
        if (values.length == 0 || columns[columns.length - 1] - columns[0] == columns.length - 1) {
            matrix.copyColumns(columns[0], columns.length, values);
            return values;
        }
        ColumnBlocks.forEach(matrix, ColumnBlocks.MOST_STRIPES, workers, (stripe, first, block) -> {
            int found = Arrays.binarySearch(columns, first);
            for (int j = found < 0 ? -found - 1 : found;
                    j < columns.length && columns[j] < first + block[0].length;
                    j++) {
                for (int i = 0; i < values.length; i++) {
                    values[i][j] = block[i][columns[j] - first];
                }
            }
        });
        return values;
    }
}
