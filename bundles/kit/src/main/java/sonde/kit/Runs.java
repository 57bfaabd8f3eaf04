package sonde.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.design.JointGaussian;
import sonde.api.design.RealizationSet;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.HeldBack;

/** A small ensemble, in each of the forms that Sonde hands to a plug-in. The targets are f, f2, f3 and so on. */
public final class Runs implements RealizationSet {
    private final double[][] targets;
    private final double[][] readings;
    private final double[][] noisy;
    private final int[] sensorOf;
    private final double noise;
    private final double[] weights;

    private Runs(
            double[][] targets, double[][] readings, double[][] noisy, int[] sensorOf, double noise, double[] weights) {
        this.targets = targets;
        this.readings = readings;
        this.noisy = noisy;
        this.sensorOf = sensorOf;
        this.noise = noise;
        this.weights = weights;
    }

    /**
     * Runs of your own, a row each.
     *
     * @param noise the standard deviation of each reading's error
     * @param sensorOf the sensor, from 0, that takes each reading
     */
    public static Runs of(double[][] targets, double[][] readings, double noise, int... sensorOf) {
        if (targets.length < 2 || readings.length != targets.length || readings[0].length != sensorOf.length) {
            throw new IllegalArgumentException(
                    "Give two or more rows of targets and of readings, and each reading's sensor.");
        }
        if (!(noise > 0)) {
            throw new IllegalArgumentException("The noise must be positive, not " + noise + ".");
        }
        Random random = new Random(1);
        double[][] noisy = Arrays.stream(readings)
                .map(row -> Arrays.stream(row)
                        .map(x -> x + noise * random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
        double[] equal = new double[targets.length];
        Arrays.fill(equal, 1);
        return new Runs(targets, readings, noisy, sensorOf, noise, equal);
    }

    /**
     * 120 runs of three standard normal targets, read with a noise of 0.1. Sensor 0 reads f, and 1 is its twin. Sensor 2
     * takes three readings, 3 and 4 are not linear, 5 tells nothing, and 6 reads 0 in every run.
     */
    public static Runs sample() {
        Random random = new Random(2);
        double[][] targets = new double[120][];
        double[][] readings = new double[targets.length][];
        for (int i = 0; i < targets.length; i++) {
            double f = random.nextGaussian();
            double g = random.nextGaussian();
            double h = random.nextGaussian();
            targets[i] = new double[] {f, g, h};
            readings[i] = new double[] {f, f, g, g + h / 2, g + h, f * f, Math.exp(h), random.nextGaussian(), 0};
        }
        return of(targets, readings, 0.1, 0, 1, 2, 2, 2, 3, 4, 5, 6);
    }

    /** Their sample Gaussian, as a criterion gets it. */
    public JointGaussian gaussian() {
        return new DenseGaussian(this);
    }

    /** These runs with the readings of a design, as a predictor or a metric learns from them. */
    public TrainingSet training(int... design) {
        return new DesignView(this, design);
    }

    /** These runs with the readings of a design, as a metric judges them. */
    public HeldBack heldBack(int... design) {
        return new DesignView(this, design);
    }

    /** The runs from {@code first} up to {@code end}, without that one. */
    public Runs rows(int first, int end) {
        return picked(IntStream.range(first, end).toArray());
    }

    int size() {
        return targets.length;
    }

    Runs picked(int... rows) {
        return new Runs(
                pick(targets, rows),
                pick(readings, rows),
                pick(noisy, rows),
                sensorOf,
                noise,
                withMeanOne(Arrays.stream(rows).mapToDouble(i -> weights[i]).toArray()));
    }

    /** With a quarter of the runs moved far away, and given next to no weight. */
    Runs withStrays(double shift) {
        double[] changed = new double[size()];
        Arrays.setAll(changed, i -> i % 4 == 0 ? 1e-14 : weights[i]);
        return new Runs(
                moved(targets, shift),
                moved(readings, shift),
                moved(noisy, shift),
                sensorOf,
                noise,
                withMeanOne(changed));
    }

    private static double[][] moved(double[][] rows, double shift) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Arrays.stream(rows[i])
                        .map(x -> i % 4 == 0 ? x + shift : x)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] pick(double[][] all, int[] rows) {
        return Arrays.stream(rows).mapToObj(i -> all[i]).toArray(double[][]::new);
    }

    private static double[] withMeanOne(double[] weights) {
        double mean = Arrays.stream(weights).average().orElse(1);
        return Arrays.stream(weights).map(weight -> weight / mean).toArray();
    }

    double[][] noisyValues() {
        return noisy;
    }

    @Override
    public int sensorCount() {
        return Arrays.stream(sensorOf).max().orElse(-1) + 1;
    }

    @Override
    public int[] readings(int... sensors) {
        return Arrays.stream(sensors)
                .flatMap(sensor -> IntStream.range(0, sensorOf.length).filter(j -> sensorOf[j] == sensor))
                .toArray();
    }

    @Override
    public Matrix readingValues() {
        return Matrix.of(readings);
    }

    @Override
    public Matrix targetValues() {
        return Matrix.of(targets);
    }

    @Override
    public double time(int reading) {
        return Arrays.binarySearch(readings(sensorOf[reading]), reading) + 1;
    }

    @Override
    public double[] weights() {
        return weights.clone();
    }

    @Override
    public List<String> targetNames() {
        return IntStream.rangeClosed(1, targets[0].length)
                .mapToObj(i -> i == 1 ? "f" : "f" + i)
                .toList();
    }

    @Override
    public double[][] noiseCovariance(int[] chosen) {
        double[][] covariance = new double[chosen.length][chosen.length];
        for (int j = 0; j < chosen.length; j++) {
            covariance[j][j] = noise * noise;
        }
        return covariance;
    }
}
