package sonde.kit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.ReadingMatrix;
import sonde.api.design.RealizationSet;

/** The sample Gaussian of a few runs, held whole: the noisy readings first, and then the targets. */
final class DenseGaussian implements JointGaussian {
    private final Runs runs;
    private final int[] targets;
    private final double[] mean;
    private final double[][] covariance;

    DenseGaussian(Runs runs) {
        this.runs = runs;
        int readings = runs.readingValues().columns();
        int size = readings + runs.targetValues().columns();
        targets = IntStream.range(readings, size).toArray();
        mean = new double[size];
        covariance = new double[size][size];

        double[][] rows = new double[runs.size()][size];
        runs.readingValues().copyColumns(0, readings, rows);
        double[][] targetRows = runs.targetValues().toArray();
        double[] weights = runs.weights();
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(targetRows[i], 0, rows[i], readings, targets.length);
            add(mean, weights[i] / rows.length, rows[i]);
        }
        for (int i = 0; i < rows.length; i++) {
            add(rows[i], -1, mean);
            for (int j = 0; j < size; j++) {
                add(covariance[j], weights[i] * rows[i][j] / (rows.length - 1), rows[i]);
            }
        }
        double[][] noise = runs.noiseCovariance(IntStream.range(0, readings).toArray());
        for (int j = 0; j < readings; j++) {
            add(covariance[j], 1, noise[j]);
        }
    }

    private static void add(double[] sum, double factor, double[] values) {
        for (int j = 0; j < values.length; j++) {
            sum[j] += factor * values[j];
        }
    }

    /** @param logDeterminant of the covariance of what is given */
    private record Conditional(double[] mean, double[][] covariance, double logDeterminant) {}

    /** Conditions on one variable at a time, which needs no factorization. */
    private Conditional given(double[][] before, int[] known, double[] values) {
        double[] center = mean.clone();
        double[][] left = Arrays.stream(before).map(double[]::clone).toArray(double[][]::new);
        double logDeterminant = 0;
        for (int k = 0; k < known.length; k++) {
            double[] row = left[known[k]].clone();
            double variance = row[known[k]];
            // A target that is constant, or follows from the others, adds nothing.
            if (variance > 1e-13 * covariance[known[k]][known[k]]) {
                logDeterminant += Math.log(variance);
                add(center, (values[k] - center[known[k]]) / variance, row);
                for (int j = 0; j < left.length; j++) {
                    add(left[j], -row[j] / variance, row);
                }
            }
        }
        return new Conditional(center, left, logDeterminant);
    }

    private Conditional given(double[][] before, int[] known) {
        return given(before, known, new double[known.length]);
    }

    /** The posterior mean of the targets. */
    double[] estimate(int[] readings, double[] measured) {
        return Arrays.copyOfRange(given(covariance, readings, measured).mean(), targets[0], mean.length);
    }

    @Override
    public int sensorCount() {
        return runs.sensorCount();
    }

    @Override
    public int[] readings(int... sensors) {
        return runs.readings(sensors);
    }

    @Override
    public double[] weights() {
        return Arrays.stream(targets).mapToDouble(target -> 1).toArray();
    }

    @Override
    public double[] posteriorVariances(int... sensors) {
        double[][] left = given(covariance, readings(sensors)).covariance();
        return Arrays.stream(targets).mapToDouble(j -> left[j][j]).toArray();
    }

    @Override
    public double posteriorTrace(int... sensors) {
        return Arrays.stream(posteriorVariances(sensors)).sum();
    }

    @Override
    public Objective traceObjective() {
        return this::posteriorTrace;
    }

    @Override
    public Objective informationObjective() {
        double[][] residual = given(covariance, targets).covariance();
        return sensors -> (given(covariance, readings(sensors)).logDeterminant()
                        - given(residual, readings(sensors)).logDeterminant())
                / 2;
    }

    @Override
    public double[][] crossCovariance(int[] readings) {
        return entries(covariance, readings, targets);
    }

    @Override
    public ReadingMatrix readingCovariance() {
        return ofReadings(covariance);
    }

    @Override
    public ReadingMatrix residualCovariance() {
        return ofReadings(given(covariance, targets).covariance());
    }

    @Override
    public ReadingMatrix targetOverlap() {
        double[][] overlap = new double[mean.length][mean.length];
        for (int target : targets) {
            for (int j = 0; j < overlap.length; j++) {
                add(overlap[j], covariance[target][j], covariance[target]);
            }
        }
        return ofReadings(overlap);
    }

    @Override
    public Optional<RealizationSet> realizations() {
        return Optional.of(runs);
    }

    private ReadingMatrix ofReadings(double[][] whole) {
        return new ReadingMatrix() {
            @Override
            public double[][] block(int[] readings) {
                return entries(whole, readings, readings);
            }

            @Override
            public double[][] rows(int[] readings) {
                return entries(whole, readings, IntStream.range(0, targets[0]).toArray());
            }

            @Override
            public double[][] sensorBlock(int sensor) {
                return block(readings(sensor));
            }
        };
    }

    static double[][] entries(double[][] whole, int[] rows, int[] columns) {
        return Arrays.stream(rows)
                .mapToObj(i ->
                        Arrays.stream(columns).mapToDouble(j -> whole[i][j]).toArray())
                .toArray(double[][]::new);
    }
}
