package sonde.engine.gaussian;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.engine.problem.Noise;
import sonde.linalg.Rows;
import sonde.machine.Heap;
import sonde.machine.Workers;

/** The means and covariances of the targets and the noise-free readings: what an estimator yields. */
public final class Moments {
    /** The share of the heap that a second copy of the cross-covariance may take. */
    private static final double COPY_SHARE = 1.0 / 32;

    /** A cross-covariance of up to so many numbers is held for a criterion that asks about single targets. */
    private static final double MOST_UNCOMPRESSED = 1 << 23;

    private final Factors factors;
    private final Frame frame;
    private final Workers workers;
    private final OuterSum signal;
    private final Lazy<double[][]> cross;
    private final RunSpace runs;
    private final Lazy<double[][]> crossByReading = new Lazy<>(this::transposeCross);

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
        this.runs = new RunSpace(factors, frame, workers);
        this.signal = new OuterSum(factors.weights(), factors.readings(), workers);
        this.cross = new Lazy<>(() -> factors.cross(workers));
    }

    /** Moments that are also {@code share * whole + change}, which is cheaper where the change has few rows. */
    public Moments(Factors factors, Frame frame, Moments whole, double share, Factors change) {
        this.factors = factors;
        this.frame = frame;
        this.workers = whole.workers;
        this.runs = new RunSpace(factors, frame, workers);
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

    private Moments(Moments same, OuterSum signal, Lazy<double[][]> cross) {
        this.factors = same.factors;
        this.frame = same.frame;
        this.workers = same.workers;
        this.runs = same.runs;
        this.signal = signal;
        this.cross = cross;
    }

    /** The same moments, where {@code shortcut} has a cheaper way to the cross-covariance, a row for each coordinate. */
    public Moments withCross(Supplier<double[][]> shortcut) {
        return new Moments(this, signal, new Lazy<>(shortcut));
    }

    /** The same moments, for a caller that will ask for the covariance of a good share of the readings. */
    public Moments forManySearches() {
        return new Moments(this, signal.formedIfSmall(), cross);
    }

    /** The same moments with the targets themselves as coordinates; empty where that would take much memory. */
    Optional<Moments> uncompressed(double[] weights) {
        if ((double) weights.length * Math.max(signal.size(), factors.weights().length) > MOST_UNCOMPRESSED) {
            return Optional.empty();
        }
        Factors full = new Factors(factors.weights(), fullTargets().toArray(), factors.readings());
        Frame own = new Frame(new double[weights.length], frame.readingMean(), weights, null);
        return Optional.of(new Moments(new Moments(full, own, workers), signal, new Lazy<>(() -> full.cross(workers))));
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

    RunSpace runs() {
        return runs;
    }

    /** The covariance of the noise-free readings. */
    OuterSum signal() {
        return signal;
    }

    /** The covariance of these readings with their noise, to which this share of each one's own variance is added. */
    public double[][] ofReadings(int[] readings, Noise noise, double shrinkage) {
        double[][] own = signal.block(readings);
        double[][] covariance = Rows.sum(own, noise.block(readings));
        for (int i = 0; i < readings.length; i++) {
            covariance[i][i] += shrinkage * Math.max(0, own[i][i]);
        }
        return covariance;
    }

    OuterSum overlap() {
        return new OuterSum(frame.coordinateWeights(), cross.get(), workers);
    }

    /** The covariance of these readings, a row each, with the working coordinates. */
    double[][] cross(int[] readings) {
        return Rows.transpose(Rows.pickColumns(cross.get(), readings));
    }

    /** As {@link #cross(int[])}, for a caller that will ask for every reading many times. */
    double[][] crossOfMany(int[] readings) {
        double bytes = (double) Double.BYTES * signal.size() * frame.coordinateWeights().length;
        return bytes > COPY_SHARE * Heap.bytes()
                ? cross(readings)
                : Rows.copy(Rows.pick(crossByReading.get(), readings));
    }

    private double[][] transposeCross() {
        return Rows.transpose(cross.get());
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
        return new OuterSum(Rows.filled(runs.size(), 1), runs.unexplained(runs.readings()), workers);
    }
}
