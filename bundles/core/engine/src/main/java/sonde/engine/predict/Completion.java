package sonde.engine.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * Stands in for missing readings with their linear estimate from the others. The precision matrix makes that cheap where
 * few are missing, however many the patterns of gaps.
 */
public final class Completion {
    /** This share of each reading's variance is added to its noise, so that few rows fit no reading by chance. */
    private static final double RIDGE = 0.01;

    private final double[] mean;
    private final double[][] precision;

    public Completion(double[] mean, double[][] covariance, Workers workers) {
        this.mean = mean;
        precision = Products.gram(Triangles.invert(Triangles.factor(covariance, workers), workers), workers);
    }

    /** Learns from these training rows, and all the problem's readings. */
    static Completion of(CenteredProblem data, int[] rows) {
        double[][] readings = Rows.copy(Rows.pick(data.training().readings(), rows));
        RunWeights weights = data.runWeights().pick(rows);
        double[] mean = weights.standardize(readings);
        double[][] covariance = Rows.scaled(1 / weights.freedom(), Products.gram(readings, data.workers()));
        for (int i = 0; i < mean.length; i++) {
            covariance[i][i] = (1 + RIDGE) * covariance[i][i] + data.noise().variances()[i];
        }
        return new Completion(mean, covariance, data.workers());
    }

    static boolean isNeeded(double[][] cases) {
        return Arrays.stream(cases).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }

    /** The cases in new rows, with a value for each NaN. */
    public double[][] completed(double[][] cases) {
        return Arrays.stream(cases).map(this::completed).toArray(double[][]::new);
    }

    private double[] completed(double[] values) {
        int[] gaps = IntStream.range(0, values.length)
                .filter(j -> Double.isNaN(values[j]))
                .toArray();
        double[] completed = values.clone();
        if (gaps.length == 0) {
            return completed;
        }
        Monitor.checkCancelled();
        double[] anomaly = Rows.difference(values, mean);
        Arrays.stream(gaps).forEach(j -> anomaly[j] = 0);
        double[][] lower = Triangles.factor(Rows.pickColumns(Rows.pick(precision, gaps), gaps));
        double[] shift = new double[gaps.length];
        for (int i = 0; i < gaps.length; i++) {
            shift[i] = (-Rows.dot(precision[gaps[i]], anomaly) - Rows.dot(lower[i], shift, i)) / lower[i][i];
        }
        for (int i = gaps.length - 1; i >= 0; i--) {
            shift[i] /= lower[i][i];
            for (int k = 0; k < i; k++) {
                shift[k] -= lower[i][k] * shift[i];
            }
            completed[gaps[i]] = mean[gaps[i]] + shift[i];
        }
        return completed;
    }
}
