package sonde.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.numeric.Dense;
import sonde.linalg.Rows;
import sonde.text.Phrases;

/** Finds measurements that are unlike every run. It assumes no Gaussian, since a plume's readings are far from one. */
final class Strangeness {
    /** Standard deviations of noise that may lie between a measurement and its true value. */
    private static final double NOISE = 4;

    /** A true value may lie beyond the runs by this share of their range. */
    private static final double BEYOND = 0.25;

    /** The measurements may lie this many times as far out as the farthest run. */
    private static final double FARTHER = 1.5;

    private Strangeness() {}

    /** A clause that says how, if they are. */
    static Optional<String> of(Likelihood likelihood, List<String> names) {
        double[][] columns = Rows.transpose(likelihood.misses());
        List<String> outside = IntStream.range(0, columns.length)
                .filter(j -> isBeyond(columns[j]))
                .mapToObj(names::get)
                .toList();
        if (!outside.isEmpty()) {
            return Optional.of("no run comes near the value of " + Phrases.some(outside));
        }
        return 2 * columns.length <= columns[0].length && isFartherThanAll(likelihood.misses())
                ? Optional.of("each is possible alone, but no run comes near them together")
                : Optional.empty();
    }

    private static boolean isBeyond(double[] misses) {
        double least = Arrays.stream(misses).min().orElseThrow();
        double most = Arrays.stream(misses).max().orElseThrow();
        return Math.max(least, -most) > NOISE + BEYOND * (most - least);
    }

    /** By Mahalanobis distances, with each run's taken as if it had been left out. */
    private static boolean isFartherThanAll(double[][] misses) {
        int runs = misses.length;
        int readings = misses[0].length;
        double[][] anomalies = Rows.copy(misses);
        double[] mean = Rows.center(anomalies);
        double[][] columns = Dense.transpose(Rows.stack(anomalies, new double[][] {mean}));
        Dense.solve(Dense.factor(Dense.plus(Dense.gram(anomalies), runs, Rows.identity(readings))), columns);
        double[] leverages = Dense.columnSquares(columns);
        double most = Arrays.stream(leverages, 0, runs).max().orElseThrow();
        double farthest = Math.sqrt(runs * most / Math.max(1e-9, 1 - most));
        // The noise adds up to 1 a reading to the squared distance.
        return Math.sqrt(runs * leverages[runs]) > Math.hypot(FARTHER * farthest, Math.sqrt(readings) + NOISE);
    }
}
