package sonde.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** Decompositions of symmetric matrices, by ojAlgo. The arguments are left as they were. */
public final class Decompositions {
    static {
        // Or else ojAlgo prints a notice to standard output on hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /**
     * Eigenvalues in falling order.
     *
     * @param vectors row i is the unit eigenvector of value i
     */
    public record Spectrum(double[] values, double[][] vectors) {}

    private Decompositions() {}

    /** The lower triangular L with {@code L L' = matrix}; empty if the matrix is not positive definite. */
    public static Optional<double[][]> cholesky(double[][] matrix) {
        RawStore store = RawStore.wrap(matrix);
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        return cholesky.decompose(store) && cholesky.isSPD()
                ? Optional.of(cholesky.getL().toRawCopy2D())
                : Optional.empty();
    }

    /** The eigenvalues and eigenvectors. Each vector's sign is fixed, so that draws made with them repeat. */
    public static Spectrum eigen(double[][] matrix) {
        int size = matrix.length;
        RawStore store = RawStore.wrap(matrix);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(store, true);
        if (!eigen.decompose(store)) {
            throw new ArithmeticException("The eigenvalues of a " + size + " x " + size + " matrix did not converge");
        }
        MatrixStore<Double> diagonal = eigen.getD();
        double[][] columns = eigen.getV().transpose().toRawCopy2D();
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -diagonal.doubleValue(i, i)))
                .toList();
        double[] values = new double[size];
        double[][] vectors = new double[size][];
        for (int i = 0; i < size; i++) {
            int source = order.get(i);
            values[i] = diagonal.doubleValue(source, source);
            vectors[i] = withPositiveLead(columns[source]);
        }
        return new Spectrum(values, vectors);
    }

    private static double[] withPositiveLead(double[] unit) {
        double clearOfRounding = 0.1 / Math.sqrt(unit.length);
        double lead = Arrays.stream(unit)
                .filter(value -> Math.abs(value) > clearOfRounding)
                .findFirst()
                .orElse(1);
        return lead > 0 ? unit : Arrays.stream(unit).map(value -> -value).toArray();
    }
}
