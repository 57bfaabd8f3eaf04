package sonde.tsunami.ocean;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * When gauges are read.
 *
 * @param times in s after the rupture, rising
 * @param window each reading is the trapezoidal mean over this many seconds around its time
 */
public record Schedule(double[] times, double window) {
    private static final int MOST_INTERVALS = 1000;

    /** The last instant that a reading depends on. */
    public double end() {
        return times[times.length - 1] + window / 2;
    }

    /** For each step that counts, the weight of its water column in each reading that it is part of. */
    TreeMap<Integer, Map<Integer, Double>> weights(double timeStep) {
        TreeMap<Integer, Map<Integer, Double>> weights = new TreeMap<>();
        int intervals = (int) Math.max(2, Math.min(MOST_INTERVALS, Math.ceil(window)));
        for (int reading = 0; reading < times.length; reading++) {
            for (int node = 0; node <= intervals; node++) {
                double share = (node == 0 || node == intervals ? 0.5 : 1) / intervals;
                double steps = Math.max(0, times[reading] + window * node / intervals - window / 2) / timeStep;
                double[] cubic = cubic(steps - Math.floor(steps));
                for (int i = 0; i < cubic.length; i++) {
                    // The ocean starts at rest, so its depth is even in time, and step -1 equals step 1.
                    weights.computeIfAbsent(Math.abs((int) steps + i - 1), step -> new HashMap<>())
                            .merge(reading, share * cubic[i], Double::sum);
                }
            }
        }
        return weights;
    }

    /** Lagrange's weights for -1, 0, 1 and 2. A line would not do: the first reading may fall within the first step. */
    private static double[] cubic(double x) {
        return new double[] {
            -x * (x - 1) * (x - 2) / 6,
            (x + 1) * (x - 1) * (x - 2) / 2,
            -(x + 1) * x * (x - 2) / 2,
            (x + 1) * x * (x - 1) / 6
        };
    }
}
