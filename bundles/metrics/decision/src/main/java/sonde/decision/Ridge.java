package sonde.decision;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sonde.api.numeric.Dense;

/** Weighted ridge regression on features of the readings, with an intercept. One factorization serves any values. */
final class Ridge {
    /** A run that alone decides its own estimate would otherwise divide by zero. */
    private static final double MOST_LEVERAGE = 1 - 1e-9;

    private final UnaryOperator<double[][]> features;
    private final double[] weights;
    private final double[] center;
    private final double[][] factor;

    /** The centered features, solved by the factor: a row a feature, and a column a run. */
    private final double[][] learned;

    private final double[][] tested;

    /** @param leftOut each run's estimate from its noisy readings, by a fit to the other runs */
    record Fit(Function<double[][], double[]> estimates, double[] leftOut) {}

    /**
     * @param features gives a row for each feature, and a column for each row of readings
     * @param readings are learned from
     * @param noisy the same runs as they would be measured
     */
    Ridge(
            UnaryOperator<double[][]> features,
            double[][] readings,
            double[][] noisy,
            double[] weights,
            double[][] penalty) {
        this.features = features;
        this.weights = weights;
        learned = features.apply(readings);
        double[][] runs = Dense.transpose(learned);
        center = Dense.mean(runs, weights);
        for (int i = 0; i < runs.length; i++) {
            double root = Math.sqrt(weights[i]);
            for (int j = 0; j < center.length; j++) {
                runs[i][j] = root * (runs[i][j] - center[j]);
            }
        }
        factor = Dense.factor(Dense.plus(Dense.gram(runs), 1, penalty));
        solved(learned);
        tested = noisy == readings ? learned : solved(features.apply(noisy));
    }

    private double[][] solved(double[][] columns) {
        for (int j = 0; j < center.length; j++) {
            for (int i = 0; i < columns[j].length; i++) {
                columns[j][i] -= center[j];
            }
        }
        Dense.solve(factor, columns);
        return columns;
    }

    Fit fit(double[] values) {
        int runs = values.length;
        double mean = IntStream.range(0, runs)
                        .mapToDouble(i -> weights[i] * values[i])
                        .sum()
                / runs;
        double[] coefficients = new double[center.length];
        double[] own = new double[runs];
        double[] crossed = new double[runs];
        for (int j = 0; j < center.length; j++) {
            for (int i = 0; i < runs; i++) {
                coefficients[j] += learned[j][i] * weights[i] * (values[i] - mean);
                own[i] += learned[j][i] * learned[j][i];
                crossed[i] += learned[j][i] * tested[j][i];
            }
        }
        double[] fitted = estimates(learned, coefficients, mean);
        double[] leftOut = estimates(tested, coefficients, mean);
        // By Sherman and Morrison, leaving a run out changes the fit by a term of rank one.
        for (int i = 0; i < runs; i++) {
            double leverage = Math.min(MOST_LEVERAGE, weights[i] * (own[i] + 1.0 / runs));
            leftOut[i] -= weights[i] * (crossed[i] + 1.0 / runs) * (values[i] - fitted[i]) / (1 - leverage);
        }
        return new Fit(readings -> estimates(solved(features.apply(readings)), coefficients, mean), leftOut);
    }

    private static double[] estimates(double[][] columns, double[] coefficients, double mean) {
        return Arrays.stream(Dense.times(new double[][] {coefficients}, columns)[0])
                .map(shift -> mean + shift)
                .toArray();
    }
}
