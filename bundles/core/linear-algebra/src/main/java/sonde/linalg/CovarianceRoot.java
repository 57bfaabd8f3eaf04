package sonde.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import sonde.api.format.Covariance;
import sonde.machine.Heap;

/** A square root of a user's covariance: a linear map from standard normal numbers to values of mean zero. */
public final class CovarianceRoot {
    /** The matrix, its correlations and their root. */
    private static final int COPIES = 3;

    /** One block, whose correlations are {@code rows' rows}. */
    private record Factor(int[] positions, double[] sd, double[][] rows) {}

    private final List<Factor> factors;
    private final int size;
    private final int dimension;

    private CovarianceRoot(List<Factor> factors, int size) {
        this.factors = factors;
        this.size = size;
        this.dimension = factors.stream().mapToInt(factor -> factor.rows.length).sum();
    }

    /**
     * Checks and factors each block. The order of the blocks, and of the names in one, makes no difference.
     *
     * @param size how many values the map gives; one that no block names is zero
     * @param position where a name's value goes; negative for one that is not wanted
     * @throws sonde.api.InputException if what is wanted of a block is no covariance
     */
    public static CovarianceRoot of(Covariance covariance, int size, ToIntFunction<String> position) {
        List<Factor> factors = new ArrayList<>();
        for (Covariance.Block block : covariance.blocks()) {
            int[] positions = block.names().stream().mapToInt(position).toArray();
            int[] wanted = IntStream.range(0, positions.length)
                    .filter(i -> positions[i] >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> positions[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (wanted.length > 1) {
                Heap.require(
                        String.format(Locale.ROOT, "The prior's full covariance of %,d values", wanted.length),
                        (double) COPIES * Double.BYTES * wanted.length * wanted.length,
                        "split the prior into blocks, or use a field on a regular grid, which needs no such matrix");
            }
            if (wanted.length > 0) {
                Correlations correlations = new Correlations(block, wanted);
                int[] places = Arrays.stream(wanted).map(i -> positions[i]).toArray();
                factors.add(new Factor(places, correlations.sd(), correlations.root()));
            }
        }
        factors.sort(Comparator.comparingInt(factor -> factor.positions[0]));
        return new CovarianceRoot(factors, size);
    }

    /** How many standard normal numbers it takes. */
    public int dimension() {
        return dimension;
    }

    /** The correlated values, in a new array. */
    public double[] apply(double[] standardNormals) {
        double[] values = new double[size];
        int next = 0;
        for (Factor factor : factors) {
            double[] sum = new double[factor.sd.length];
            for (double[] row : factor.rows) {
                // A linear model asks for one number at a time.
                if (standardNormals[next] != 0) {
                    Rows.addScaled(standardNormals[next], row, sum);
                }
                next++;
            }
            for (int i = 0; i < sum.length; i++) {
                values[factor.positions[i]] = factor.sd[i] * sum[i];
            }
        }
        return values;
    }

    public double[] variances() {
        double[] variances = new double[size];
        for (Factor factor : factors) {
            double[] shares = Rows.columnSquares(factor.rows, factor.sd.length);
            for (int i = 0; i < shares.length; i++) {
                variances[factor.positions[i]] = factor.sd[i] * factor.sd[i] * shares[i];
            }
        }
        return variances;
    }
}
