package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.linalg.Rows;
import sonde.linalg.Workers;

/** The means and covariances of the targets and the noise-free readings: what an estimator yields. */
public final class Moments {
    /** Keeps the projection on the targets defined where they are collinear. The columns have unit length. */
    private static final double PROJECTION_RIDGE = 1e-10;

    private final Factors factors;
    private final Frame frame;
    private final Workers workers;
    private final OuterSum signal;
    private final Lazy<double[][]> cross;

    /**
     * What the factors leave unsaid.
     *
     * @param targetMean in working coordinates, from the origin that the factors' rows have, as is {@code readingMean}
     * @param coordinateWeights the factor on each working coordinate's variance in the trace
     * @param fullTargets the factors' rows for the targets themselves; null where those are the working coordinates
     */
    public record Frame(
            double[] targetMean,
            double[] readingMean,
            double[] coordinateWeights,
            @Nullable Matrix fullTargets) {}

    public Moments(Factors factors, Frame frame, Workers workers) {
        this.factors = factors;
        this.frame = frame;
        this.workers = workers;
        this.signal = new OuterSum(factors.weights(), factors.readings(), workers);
        this.cross = new Lazy<>(() -> factors.cross(workers));
    }

    /** Moments that are also {@code share * whole + change}, which is cheaper where the change has few rows. */
    public Moments(Factors factors, Frame frame, Moments whole, double share, Factors change) {
        this.factors = factors;
        this.frame = frame;
        this.workers = whole.workers;
        OuterSum signalChange = new OuterSum(change.weights(), change.readings(), workers);
        this.signal = new OuterSum(
                factors.weights(),
                factors.readings(),
                readings -> signalChange.addRows(readings, Rows.scaled(share, whole.signal.rows(readings))),
                workers);
        this.cross = new Lazy<>(() -> {
            double[][] sum = Rows.scaled(share, whole.cross.get());
            change.addCross(0, sum, workers);
            return sum;
        });
    }

    public Factors factors() {
        return factors;
    }

    public Frame frame() {
        return frame;
    }

    Workers workers() {
        return workers;
    }

    /** The covariance of the noise-free readings. */
    OuterSum signal() {
        return signal;
    }

    OuterSum overlap() {
        return new OuterSum(frame.coordinateWeights(), cross.get(), workers);
    }

    /** The covariance of these readings, a row each, with the working coordinates. */
    double[][] cross(int[] readings) {
        return Rows.transpose(Rows.pickColumns(cross.get(), readings));
    }

    /** The variance of each working coordinate. */
    double[] coordinateVariances() {
        return new OuterSum(factors.weights(), factors.targets(), workers).diagonal();
    }

    /** The factors' rows for the targets themselves. */
    public Matrix fullTargets() {
        Matrix full = frame.fullTargets();
        return full != null ? full : Matrix.of(factors.targets());
    }

    /** The covariance of the noise-free readings less their projection on the targets. */
    OuterSum residual() {
        // The only row of negative weight is the mean's, and the projection needs it taken out of the others.
        int[] kept = IntStream.range(0, factors.weights().length)
                .filter(i -> factors.weights()[i] > 0)
                .toArray();
        double[][] targets = Rows.copy(Rows.pick(factors.targets(), kept));
        double[][] readings = Rows.copy(Rows.pick(factors.readings(), kept));
        for (int i = 0; i < kept.length; i++) {
            if (kept.length < factors.weights().length) {
                Rows.addScaled(-1, frame.targetMean(), targets[i]);
                Rows.addScaled(-1, frame.readingMean(), readings[i]);
            }
            Rows.scale(Math.sqrt(factors.weights()[kept[i]]), targets[i]);
            Rows.scale(Math.sqrt(factors.weights()[kept[i]]), readings[i]);
        }
        double[] scales = Rows.columnSquares(targets, targets[0].length);
        Arrays.setAll(scales, j -> scales[j] > 0 && frame.coordinateWeights()[j] > 0 ? 1 / Math.sqrt(scales[j]) : 0);
        Arrays.stream(targets).forEach(row -> Rows.scale(scales, row));
        double[][] residuals =
                new Ridge(targets, workers).with(PROJECTION_RIDGE).fit(readings).residuals();
        return new OuterSum(Rows.filled(kept.length, 1), residuals, workers);
    }
}
