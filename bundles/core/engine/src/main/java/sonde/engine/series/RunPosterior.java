package sonde.engine.series;

import java.util.Arrays;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * Every target and reading is a sum over the runs, with coefficients that are standard normal until something is read.
 * This is their covariance after some sensors, kept up as in Kalman's filter. Immutable.
 */
public final class RunPosterior {
    private final double[][] covariance;
    private final double[][] targets;
    private final double[] variances;
    private final double entropy;
    private final Workers workers;

    private RunPosterior(
            double[][] covariance, double[][] targets, double[] variances, double entropy, Workers workers) {
        this.covariance = covariance;
        this.targets = targets;
        this.variances = variances;
        this.entropy = entropy;
        this.workers = workers;
    }

    /** Before any sensor, with the targets, a column each, whose variances are to be followed. */
    public static RunPosterior prior(double[][] targets, Workers workers) {
        return new RunPosterior(
                Rows.identity(targets.length), targets, Rows.columnSquares(targets, targets[0].length), 0, workers);
    }

    public double[] variances() {
        return variances;
    }

    /** Half the log-determinant of the covariance of all that was read, in units of its noise. */
    public double entropy() {
        return entropy;
    }

    /** Rows whose products give the covariance that the sensors have taken away. */
    public double[][] explainers() {
        return Triangles.root(Rows.sum(Rows.identity(covariance.length), Rows.scaled(-1, covariance)));
    }

    /** What one more sensor would do; see {@link CondensedSensor#rows}. */
    public Step step(double[][] rows) {
        return new Step(rows);
    }

    /** One more sensor. Each figure costs only what it needs, since most sensors are tried and not taken. */
    public final class Step {
        private final double[][] cross;
        private final double[][] lower;

        private Step(double[][] rows) {
            double[][] columns = Rows.transpose(rows);
            cross = Products.transposeTimes(columns, covariance, workers);
            double[][] spread = Products.transposeTimes(Rows.transpose(cross), columns, workers);
            for (int i = 0; i < spread.length; i++) {
                spread[i][i] = 1 + Math.max(0, spread[i][i]);
            }
            lower = Triangles.factor(spread);
        }

        /** Makes the sensor's sums, a row each, independent and of variance 1, in place. */
        public double[][] whiten(double[][] sums) {
            Triangles.solve(lower, sums);
            return sums;
        }

        /** How the coefficients follow each whitened sum. */
        public double[][] gains() {
            return whiten(Rows.copy(cross));
        }

        public double[] variances() {
            double[] left = variances.clone();
            for (double[] explained : whiten(Products.times(cross, targets, workers))) {
                Rows.addSquares(-1, explained, left);
            }
            Arrays.setAll(left, j -> Math.max(0, left[j]));
            return left;
        }

        public double entropy() {
            double sum = entropy;
            for (int i = 0; i < lower.length; i++) {
                sum += StrictMath.log(lower[i][i]);
            }
            return sum;
        }

        public RunPosterior take() {
            double[][] gains = gains();
            double[][] next = Rows.copy(covariance);
            Products.addTransposeTimes(Rows.scaled(-1, gains), gains, next, workers);
            return new RunPosterior(next, targets, variances(), entropy(), workers);
        }
    }
}
