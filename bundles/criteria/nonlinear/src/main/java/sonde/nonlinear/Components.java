package sonde.nonlinear;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.numeric.Dense;

/**
 * A few orthonormal combinations that hold most of the variance of many quantities. They are found by subspace
 * iteration, which takes the quantities a block at a time and is linear in their number.
 *
 * @param values a row a combination, and a column a run
 * @param duals times a quantity's values, they give its factor in each combination
 */
record Components(double[][] values, double[][] duals) {
    private static final int PASSES = 3;
    private static final int BLOCK = 256;

    /** Where the quantities span less than is asked for, this much keeps the spare combinations near 0. */
    private static final double JITTER = 1e-10;

    /** @param quantity gives one's anomalies, and is asked in rising order in each pass */
    static Components of(IntFunction<double[]> quantity, int count, int wanted, Sample sample) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] values = new double[wanted][sample.rows().length];
        Arrays.stream(values).forEach(row -> Arrays.setAll(row, i -> random.nextGaussian()));
        Components found = new Components(values, values);
        for (int pass = 0; pass < PASSES; pass++) {
            found = found.next(quantity, count, sample.shares());
        }
        return found;
    }

    private Components next(IntFunction<double[]> quantity, int count, double[] shares) {
        double[][] weighted = Arrays.stream(values)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(i -> shares[i] * row[i])
                        .toArray())
                .toArray(double[][]::new);
        double[][] upright = Dense.transpose(weighted);
        double[][] sums = new double[values.length][shares.length];
        double[][] overlap = new double[values.length][values.length];
        for (int first = 0; first < count; first += BLOCK) {
            double[][] block = IntStream.range(first, Math.min(count, first + BLOCK))
                    .mapToObj(quantity)
                    .toArray(double[][]::new);
            double[][] factors = Dense.times(block, upright);
            sums = Dense.plus(sums, 1, Dense.transposeTimes(factors, block));
            overlap = Dense.plus(overlap, 1, Dense.gram(factors));
        }
        for (int k = 0; k < overlap.length; k++) {
            overlap[k][k] *= 1 + JITTER;
        }
        double[][] root = Dense.factor(overlap);
        Dense.solve(root, sums);
        Dense.solve(root, weighted);
        return new Components(sums, weighted);
    }
}
