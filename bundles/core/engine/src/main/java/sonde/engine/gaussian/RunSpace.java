package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.problem.Noise;
import sonde.engine.series.CondensedSensor;
import sonde.engine.series.SensorNoise;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * The factors as plain rows, whose products are the covariances with no weights. Each row is called a run here, though
 * with a linear model it may be one of the prior's directions.
 */
final class RunSpace {
    /** Keeps the projection on the targets defined where they are collinear. The columns have unit length. */
    private static final double PROJECTION_RIDGE = 1e-10;

    private static final int STRIP = 64;

    private final Factors factors;
    private final Moments.Frame frame;
    private final Workers workers;
    private final int[] runs;
    private final double[] scales;

    /** The only row of negative weight is the mean's, which is here taken out of the others; -1 if there is none. */
    private final int meanRow;

    private final Lazy<double[][]> targets = new Lazy<>(this::plainTargets);
    private final Lazy<double[][]> traceRoot = new Lazy<>(this::computeTraceRoot);

    RunSpace(Factors factors, Moments.Frame frame, Workers workers) {
        this.factors = factors;
        this.frame = frame;
        this.workers = workers;
        double[] weights = factors.weights();
        runs = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        scales = Arrays.stream(runs).mapToDouble(i -> Math.sqrt(weights[i])).toArray();
        meanRow = IntStream.range(0, weights.length)
                .filter(i -> weights[i] < 0)
                .findFirst()
                .orElse(-1);
    }

    int size() {
        return runs.length;
    }

    /** Takes a copy of some columns of the factors, and changes it. */
    private double[][] plain(double[][] columns) {
        double[][] rows = Rows.pick(columns, runs);
        for (int i = 0; i < rows.length; i++) {
            if (meanRow >= 0) {
                Rows.addScaled(-1, columns[meanRow], rows[i]);
            }
            Rows.scale(scales[i], rows[i]);
        }
        return rows;
    }

    private double[][] plainTargets() {
        return plain(Rows.copy(factors.targets()));
    }

    /** The working coordinates, a column each. */
    double[][] targets() {
        return targets.get();
    }

    /** Columns, no more than the runs, whose variances add up to the weighted trace whatever is read. */
    double[][] traceRoot() {
        return traceRoot.get();
    }

    private double[][] computeTraceRoot() {
        double[] roots =
                Arrays.stream(frame.coordinateWeights()).map(Math::sqrt).toArray();
        double[][] weighted = plainTargets();
        Arrays.stream(weighted).forEach(row -> Rows.scale(roots, row));
        return roots.length <= size()
                ? weighted
                : Rows.transpose(Triangles.root(Products.gram(Rows.transpose(weighted), workers)));
    }

    /** All the noise-free readings, a column each, in new rows. */
    double[][] readings() {
        return plain(Rows.copy(factors.readings()));
    }

    /** The sensor that takes these readings, with this share of each one's variance added to its noise. */
    CondensedSensor condense(int[] readings, Noise noise, double shrinkage) {
        double[] added = shrinkage > 0 ? variances(readings) : new double[readings.length];
        Rows.scale(shrinkage, added);
        return new CondensedSensor(
                () -> byReading(readings), new SensorNoise(noise, readings, added, workers), workers);
    }

    /** The variance of each of these readings, free of noise. */
    double[] variances(int[] readings) {
        double[] mean = mean(readings);
        double[] variances = new double[readings.length];
        for (int run : runs) {
            double[] row = Rows.pick(factors.readings()[run], readings);
            Rows.addScaled(-1, mean, row);
            Rows.addSquares(factors.weights()[run], row, variances);
        }
        return variances;
    }

    private double[] mean(int[] readings) {
        return meanRow < 0 ? new double[readings.length] : Rows.pick(factors.readings()[meanRow], readings);
    }

    /** These readings, a row each. It is made in one pass, a few at a time so that their rows stay in the cache. */
    double[][] byReading(int[] readings) {
        double[] mean = mean(readings);
        double[][] rows = new double[readings.length][];
        for (int first = 0; first < rows.length; first += STRIP) {
            int end = Math.min(first + STRIP, rows.length);
            for (int j = first; j < end; j++) {
                rows[j] = new double[runs.length];
            }
            for (int i = 0; i < runs.length; i++) {
                double[] source = factors.readings()[runs[i]];
                for (int j = first; j < end; j++) {
                    rows[j][i] = scales[i] * (source[readings[j]] - mean[j]);
                }
            }
        }
        return rows;
    }

    /** These columns less their projection on the targets. */
    double[][] unexplained(double[][] columns) {
        double[][] inputs = plainTargets();
        double[] units = Rows.columnSquares(inputs, inputs[0].length);
        Arrays.setAll(units, j -> units[j] > 0 && frame.coordinateWeights()[j] > 0 ? 1 / Math.sqrt(units[j]) : 0);
        Arrays.stream(inputs).forEach(row -> Rows.scale(units, row));
        return new Ridge(inputs, workers).with(PROJECTION_RIDGE).fit(columns).residuals();
    }

    /** The symmetric matrix that does what {@link #unexplained} does. */
    double[][] unexplainedPart() {
        return unexplained(Rows.identity(size()));
    }

    /** Coefficients on the plain rows, a set a row, as coefficients on the factors' own rows. */
    double[][] onFactors(double[][] coefficients) {
        double[][] own = new double[coefficients.length][factors.weights().length];
        for (int k = 0; k < own.length; k++) {
            for (int i = 0; i < runs.length; i++) {
                own[k][runs[i]] = scales[i] * coefficients[k][i];
            }
            if (meanRow >= 0) {
                own[k][meanRow] = -Rows.dot(scales, coefficients[k]);
            }
        }
        return own;
    }
}
