package sonde.engine.estimate;

import java.util.Locale;
import sonde.engine.gaussian.Space;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.linalg.Products;
import sonde.machine.Heap;

/**
 * How a problem will be held in memory, settled before any of it is read.
 *
 * @param compressed whether a root of the realizations' Gram matrix stands in for the targets
 * @param triesRegression whether {@code auto} may try the regression estimator
 * @param concurrentFits how many folds fit in memory at once
 */
public record Footprint(boolean compressed, boolean triesRegression, int concurrentFits) {
    private static final double SMALL = 1 << 20;
    private static final double LARGE = 1 << 26;

    /** Beyond this many realizations and unknowns both, regression is slow to tune and has little left to gain. */
    private static final int LARGEST_REGRESSION = 600;

    private static final double HEAP_SHARE = 0.85;

    /** Settles it, or throws an input error if the problem cannot fit. */
    public static Footprint of(Problem problem, Procedure method, int threads) {
        double runs = problem.ensemble() == null ? 0 : problem.ensemble().size();
        double rows = runs + (problem.test() == null ? 0 : problem.test().size());
        double targets = problem.targets().weights().length;
        double readings = problem.noise().variances().length;
        double normals = problem.linear() == null ? 0 : problem.linear().dimension();

        boolean triesRegression = normals > 0
                && method.estimator().isEmpty()
                && Math.min(runs, normals) <= LARGEST_REGRESSION
                && (runs + normals + targets) * (targets + readings) <= LARGE;
        boolean linear = triesRegression
                || runs == 0
                || method.estimator().filter(Estimator::needsLinearModel).isPresent();
        boolean compressed = !linear
                && problem.runs().weights().areEqual()
                && targets > rows
                && (rows * targets > LARGE || (targets * readings > SMALL && 2 * readings > rows));

        double coordinates = compressed ? rows : targets;
        double linearValues = linear ? (normals + runs) * (targets + readings) : 0;
        double fit = scoring(problem, runs + (linear ? normals : 0), coordinates)
                + linearValues
                + (problem.gaps() == null ? 0 : 2 * runs * (targets + readings))
                + (problem.trend() == null ? 0 : runs * (coordinates + readings));
        double noise = problem.noise().covariance() == null ? 0 : readings * readings;
        double shared = rows * (coordinates + readings)
                + (compressed ? 2 * rows * rows : 0)
                + linearValues
                + (problem.gaps() == null ? 0 : rows * (targets + readings))
                + 8 * targets
                + noise;
        double least = shared + fit * (method.folds() > 0 ? 2 : 1);
        require(
                String.format(
                        Locale.ROOT,
                        "A problem of %,.0f %s, %,.0f targets and %,.0f readings",
                        rows,
                        problem.runs().words().run() + "s",
                        targets,
                        readings),
                least);
        double room = HEAP_SHARE * Heap.bytes() / Double.BYTES;
        Products.expect(rows * Math.max(coordinates, Math.min(rows, Space.longest(problem.sensors()))) * readings
                + (compressed ? rows * rows * targets : 0));
        return new Footprint(compressed, triesRegression, (int)
                Math.max(1, Math.min(threads, (room - shared) / fit / 2)));
    }

    /** The numbers that one fit holds to score sensors, with so many rows in its factors. */
    private static double scoring(Problem problem, double rows, double coordinates) {
        int[] first = problem.sensors().firstReading();
        double readings = problem.noise().variances().length;
        int longest = Space.longest(problem.sensors());
        double squares = 0;
        double condensed = 0;
        for (int s = 0; s + 1 < first.length; s++) {
            double own = first[s + 1] - first[s];
            squares += own * own;
            condensed += Math.min(own, rows) * rows;
        }
        if (Space.ofSearch(longest, 0, (int) rows) == Space.READINGS
                || Space.isShared(problem.noise(), problem.sensors())) {
            // The cross-covariance, each sensor's own blocks of two matrices, and the first sensor's rows of both.
            return coordinates * readings + 4 * squares + 4 * longest * readings;
        }
        double whiteners = problem.noise().covariance() == null ? 0 : 2 * squares;
        return 2 * condensed + whiteners + rows * (2 * coordinates + 8 * rows + 4.0 * longest);
    }

    /** Throws unless so many numbers fit in the heap. */
    public static void require(String subject, double values) {
        Heap.require(subject, values * Double.BYTES / HEAP_SHARE, "make the problem smaller");
    }
}
