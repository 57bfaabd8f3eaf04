package sonde.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

/** The textbook formulas, on whole matrices and by another library. */
final class Dense {
    private Dense() {}

    static MatrixR064 of(double[][] rows) {
        return MatrixR064.FACTORY.copy(RawStore.wrap(rows));
    }

    static MatrixR064 diagonal(double[] values) {
        double[][] rows = new double[values.length][values.length];
        IntStream.range(0, values.length).forEach(i -> rows[i][i] = values[i]);
        return of(rows);
    }

    static MatrixR064 identity(int size) {
        return MatrixR064.FACTORY.makeIdentity(size);
    }

    static double[] mean(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToDouble(j ->
                        Arrays.stream(rows).mapToDouble(row -> row[j]).average().orElseThrow())
                .toArray();
    }

    static MatrixR064 anomalies(double[][] rows, double[] mean) {
        return of(Arrays.stream(rows)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] - mean[j])
                        .toArray())
                .toArray(double[][]::new));
    }

    static MatrixR064 covariance(double[][] a, double[][] b) {
        return anomalies(a, mean(a)).transpose().multiply(anomalies(b, mean(b))).divide(a.length - 1.0);
    }

    static double trace(MatrixR064 covariance, double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * covariance.doubleValue(i, i))
                .sum();
    }
}
