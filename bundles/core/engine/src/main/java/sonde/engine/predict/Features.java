package sonde.engine.predict;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.Noise;
import sonde.engine.series.SensorNoise;
import sonde.linalg.Decompositions;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * A design's readings as a predictor sees them: as they are or, where they are many, their leading principal
 * components. Those are found among the runs, so nothing is square in the readings.
 */
public final class Features {
    private static final int MOST_READINGS = 500;

    /** The components are those of at most so many runs, since finding them is cubic in that number. */
    private static final int MOST_RUNS = 200;

    /** A component whose variance is less than this share of its noise's tells next to nothing. */
    private static final double FAINT = 1e-3;

    /** Eigenvalues below this share of the greatest are rounding. */
    private static final double ROUNDING = 1e-13;

    private final UnaryOperator<double[][]> projection;
    private final Lazy<Completion> completion;
    private final double[][] axes;
    private final double[][] noiseCovariance;
    private final double[][] noiseRoot;

    private Features(
            UnaryOperator<double[][]> projection,
            Lazy<Completion> completion,
            double[][] axes,
            double[][] noiseCovariance) {
        this.completion = completion;
        this.projection = projection;
        this.axes = axes;
        this.noiseCovariance = noiseCovariance;
        this.noiseRoot = Triangles.factor(noiseCovariance);
    }

    /** The features of all the problem's readings, found from these training realizations alone. */
    static Features of(CenteredProblem data, int[] rows) {
        Noise noise = data.noise();
        Lazy<Completion> completion = new Lazy<>(() -> Completion.of(data, rows));
        int[] all = IntStream.range(0, noise.variances().length).toArray();
        if (all.length <= MOST_READINGS) {
            double[] negated =
                    Rows.difference(new double[all.length], data.origin().readings());
            return new Features(
                    anomalies -> Rows.less(anomalies, negated),
                    completion,
                    Rows.identity(all.length),
                    noise.block(all));
        }
        Workers workers = data.workers();
        // A full covariance is left out here, since its root would be cubic in the readings.
        SensorNoise scale =
                new SensorNoise(new Noise(noise.variances(), null, noise.bias()), all, new double[all.length], workers);
        int count = Math.min(MOST_RUNS, rows.length);
        double[][] runs = new double[count][];
        Arrays.setAll(
                runs,
                i -> data.training()
                        .readings()[rows[(int) ((long) i * rows.length / count)]]
                        .clone());
        Rows.center(runs);
        double[][] axes = components(Rows.transpose(scale.whiten(Rows.transpose(runs))), workers);
        double[][] columns = scale.whitenTransposed(Rows.transpose(axes));
        Arrays.setAll(axes, i -> scale.draw(axes[i]));
        return new Features(
                anomalies -> Products.times(anomalies, columns, workers),
                completion,
                axes,
                noise.covariance() == null
                        ? Rows.identity(axes.length)
                        : Products.transposeTimes(
                                columns, Products.transposeTimes(noise.block(all), columns, workers), workers));
    }

    /** Orthonormal rows, and at least one. */
    private static double[][] components(double[][] runs, Workers workers) {
        Decompositions.Spectrum spectrum = Decompositions.eigen(Products.gram(Rows.transpose(runs), workers));
        double[] values = spectrum.values();
        double least = Math.max(FAINT * runs.length, ROUNDING * values[0]);
        int kept = (int) Arrays.stream(values).filter(value -> value > least).count();
        if (kept == 0) {
            return new double[][] {Rows.filled(runs[0].length, 1 / Math.sqrt(runs[0].length))};
        }
        double[][] components = Products.times(Arrays.copyOf(spectrum.vectors(), kept), runs, workers);
        for (int i = 0; i < kept; i++) {
            Rows.scale(1 / Math.sqrt(values[i]), components[i]);
        }
        return components;
    }

    /** The features of readings that are given as anomalies from the origin, with NaN for any that is missing. The rows are new. */
    public double[][] project(double[][] anomalies) {
        return projection.apply(
                Completion.isNeeded(anomalies) ? completion.get().completed(anomalies) : anomalies);
    }

    /** A draw of the features' noise. */
    public double[] noise(RandomStream random) {
        double[] normals = random.normals(noiseRoot.length);
        return Arrays.stream(noiseRoot)
                .mapToDouble(row -> Rows.dot(row, normals))
                .toArray();
    }

    /** For each feature, the change in the readings that raises it by one. */
    double[][] axes() {
        return axes;
    }

    double[][] noiseCovariance() {
        return noiseCovariance;
    }
}
