package sonde.engine.estimate;

import java.util.Locale;
import sonde.api.InputException;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Method;
import sonde.engine.problem.Problem;
import sonde.linalg.Products;

/**
 * How a problem will be held in memory, settled before any of it is read.
 *
 * @param compressed whether a root of the realizations' Gram matrix stands in for the targets
 * @param triesRegression whether {@code auto} may try the regression estimator
 * @param concurrentFits how many folds fit in memory at once
 */
public record Footprint(boolean compressed, boolean triesRegression, int concurrentFits) {
    private static final double SMALL = 1 << 23;
    private static final double LARGE = 1 << 26;

    /** Beyond this many realizations and unknowns both, regression is slow to tune and has little left to gain. */
    private static final int LARGEST_REGRESSION = 600;

    private static final double HEAP_SHARE = 0.85;
    private static final double MEGABYTE = 1 << 20;

    /** Settles it, or throws {@link InputException} if the problem cannot fit. */
    public static Footprint of(Problem problem, Method method, int threads) {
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
                && targets > rows
                && (rows * targets > LARGE || (targets * readings > SMALL && 2 * readings > rows));

        double coordinates = compressed ? rows : targets;
        double linearValues = linear ? (normals + runs) * (targets + readings) : 0;
        double fit = coordinates * readings + linearValues;
        double shared =
                rows * (coordinates + readings) + (compressed ? 2 * rows * rows : 0) + linearValues + 8 * targets;
        double least = shared + fit * (method.folds() > 0 ? 2 : 1);
        double room = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / Double.BYTES;
        if (least > room) {
            throw tooLarge(
                    String.format(
                            Locale.ROOT,
                            "%,.0f realizations of %,.0f targets and %,.0f readings",
                            rows,
                            targets,
                            readings),
                    least);
        }
        Products.expect(rows * coordinates * readings + (compressed ? rows * rows * targets : 0));
        return new Footprint(compressed, triesRegression, (int)
                Math.max(1, Math.min(threads, (room - shared) / fit / 2)));
    }

    /** Throws unless so many more numbers fit in half the heap. */
    public static void require(String what, double values) {
        if (2 * values * Double.BYTES
                > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            throw tooLarge(what, 2 * values);
        }
    }

    private static InputException tooLarge(String what, double values) {
        // A collector keeps part of the heap to itself, so the size to ask for has a margin.
        double needed = Math.ceil(1.15 * values * Double.BYTES / HEAP_SHARE / MEGABYTE) + 64;
        return new InputException(String.format(
                Locale.ROOT,
                "%s need about %,.0f MB of memory, and Java may use %,.0f MB. Grant more with SONDE_JAVA_OPTS=-Xmx%.0fm,"
                        + " or make the problem smaller.",
                what,
                needed,
                (double) Runtime.getRuntime().maxMemory() / MEGABYTE,
                needed));
    }
}
