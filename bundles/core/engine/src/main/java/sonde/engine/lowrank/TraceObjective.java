package sonde.engine.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;

/**
 * The weighted posterior trace. Sensors with covariance S and target overlap O lower it by {@code trace(inverse(S) O)},
 * so it is enough to know what each candidate has left of both once the chosen ones are read.
 */
public final class TraceObjective implements Objective {
    /** The rows that are made ahead hold at most so many numbers. */
    private static final int MOST_AHEAD = 1 << 19;

    private final JointGaussian gaussian;
    private final Favorites favorites;
    private final BitSet tried = new BitSet();
    private final double priorTrace;
    private final Elimination covariance;
    private final SensorBlocks overlaps;
    private final List<Step> steps = new ArrayList<>();

    /** The overlap's rows for the chosen readings, whitened on one side. */
    private double[][] solved = {};

    /**
     * One sensor.
     *
     * @param whitened its rows of the chosen readings' overlap, whitened on both sides, up to its own readings
     * @param gain of it and those before it
     */
    private record Step(double[][] whitened, double gain) {}

    public TraceObjective(JointGaussian gaussian, Favorites favorites) {
        this.favorites = favorites;
        this.gaussian = gaussian;
        overlaps = new SensorBlocks(gaussian, gaussian.targetOverlap());
        covariance = new Elimination(gaussian, gaussian.readingCovariance());
        priorTrace = gaussian.posteriorTrace();
        makeAhead(gaussian, favorites.sensors());
    }

    /** A row alone takes a pass over memory, which many can share. Its bits do not depend on when it is made. */
    private static void makeAhead(JointGaussian gaussian, int[] likely) {
        int[] readings = gaussian.readings(likely);
        int all = gaussian.readings(IntStream.range(0, gaussian.sensorCount()).toArray()).length;
        if ((long) readings.length * all <= MOST_AHEAD) {
            gaussian.targetOverlap().rows(readings);
            gaussian.readingCovariance().rows(readings);
        }
    }

    @Override
    public double score(int[] sensors) {
        int kept = covariance.moveTo(sensors);
        if (kept < sensors.length) {
            steps.subList(kept, steps.size()).clear();
            overlaps.truncate(kept);
            solved = Arrays.copyOf(solved, covariance.readings(sensors.length));
            for (int step = kept; step < sensors.length; step++) {
                steps.add(take(step, sensors[step]));
            }
        }
        return Math.max(0, priorTrace - gain(sensors.length));
    }

    private double gain(int count) {
        return count == 0 ? 0 : steps.get(count - 1).gain();
    }

    private Step take(int step, int sensor) {
        if (!tried.get(sensor)) {
            tried.set(sensor);
            favorites.tried(sensor);
        }
        covariance.solveStep(step, gaussian.targetOverlap().rows(gaussian.readings(sensor)), solved);
        int first = covariance.readings(step);
        int end = covariance.readings(step + 1);
        double[][] whitened = new double[end - first][];
        double gain = gain(step);
        for (int i = first; i < end; i++) {
            whitened[i - first] = covariance.solveAtPivots(solved[i], end);
            gain += Math.max(0, whitened[i - first][i]);
        }
        return new Step(whitened, gain);
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        double trace = score(chosen);
        int count = chosen.length;
        for (int step = overlaps.steps(); step < count; step++) {
            updateOverlaps(step);
        }
        double[] scores = new double[candidates.length];
        if (overlaps.areSingle()) {
            double[] overlap = overlaps.state(count);
            double[] left = covariance.blocks(count).state(count);
            double[] whole = covariance.blocks(count).state(0);
            for (int i = 0; i < scores.length; i++) {
                int s = candidates[i];
                scores[i] = lowered(trace, overlap[s] / Elimination.varianceLeft(left[s], whole[s]));
            }
        } else {
            Arrays.setAll(scores, i -> lowered(trace, gainOf(candidates[i], count)));
        }
        return scores;
    }

    private static double lowered(double trace, double gain) {
        return trace - Math.min(trace, Math.max(0, gain));
    }

    /** With U and Z the whitened rows of both matrices and M the whitened overlap, subtracts U'Z + Z'U - U'MU. */
    private void updateOverlaps(int step) {
        int first = covariance.readings(step);
        double[][] own = covariance.solved(step, step + 1);
        double[][] coefficients = Rows.copy(steps.get(step).whitened());
        for (double[] row : coefficients) {
            for (int j = first; j < row.length; j++) {
                row[j] /= 2;
            }
        }
        double[][] other = Rows.copy(Arrays.copyOfRange(solved, first, first + own.length));
        Elimination.subtract(coefficients, covariance.solved(0, step + 1), other);
        overlaps.subtract(Rows.stack(own, other), Rows.stack(other, own));
    }

    private double gainOf(int sensor, int count) {
        double[][] whitener = Triangles.invert(covariance.factorLeft(count, sensor));
        double[][] overlap = overlaps.block(count, sensor);
        double gain = 0;
        for (int i = 0; i < whitener.length; i++) {
            for (int a = 0; a <= i; a++) {
                gain += whitener[i][a] * Rows.dot(overlap[a], whitener[i], i + 1);
            }
        }
        return gain;
    }
}
