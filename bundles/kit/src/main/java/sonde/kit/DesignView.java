package sonde.kit;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.design.RealizationSet;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.HeldBack;
import sonde.api.validate.Metric;

/** Runs as one design sees them. It hands out the same arrays each time, as Sonde does. */
final class DesignView implements TrainingSet, HeldBack {
    private final Runs runs;
    private final int[] design;
    private final double[][] targets;
    private final double[][] readings;
    private final double[][] noisyReadings;

    DesignView(Runs runs, int[] design) {
        this.runs = runs;
        this.design = design.clone();
        int[] all = IntStream.range(0, runs.size()).toArray();
        targets = runs.targetValues().toArray();
        readings = DenseGaussian.entries(runs.readingValues().toArray(), all, runs.readings(design));
        noisyReadings = DenseGaussian.entries(runs.noisyValues(), all, runs.readings(design));
    }

    /** Whether a plug-in has left the shared arrays as they were. */
    boolean isUntouched() {
        DesignView fresh = new DesignView(runs, design);
        return Arrays.deepEquals(targets, fresh.targets)
                && Arrays.deepEquals(readings, fresh.readings)
                && Arrays.deepEquals(noisyReadings, fresh.noisyReadings);
    }

    @Override
    public double[][] targets() {
        return targets;
    }

    @Override
    public double[][] readings() {
        return readings;
    }

    @Override
    public double[][] noisyReadings() {
        return noisyReadings;
    }

    @Override
    public double[][] noiseCovariance() {
        return runs.noiseCovariance(runs.readings(design));
    }

    @Override
    public double[] weights() {
        return runs.weights();
    }

    @Override
    public int[] design() {
        return design.clone();
    }

    @Override
    public RealizationSet realizations() {
        return runs;
    }

    @Override
    public FittedPredictor linear() {
        DenseGaussian gaussian = new DenseGaussian(runs);
        return cases -> Arrays.stream(cases)
                .map(measured -> gaussian.estimate(runs.readings(design), measured))
                .toArray(double[][]::new);
    }

    @Override
    public Metric.Judge squaredError() {
        FittedPredictor linear = linear();
        return heldBack -> {
            double[][] estimates = linear.predict(heldBack.noisyReadings());
            return IntStream.range(0, estimates.length)
                    .mapToDouble(i -> IntStream.range(0, estimates[i].length)
                            .mapToDouble(j -> Math.pow(estimates[i][j] - heldBack.targets()[i][j], 2))
                            .sum())
                    .toArray();
        };
    }
}
