package sonde.engine.network;

import sonde.api.result.Ceiling;
import sonde.engine.gaussian.AllReadings;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;

/** Finds what all candidates together would give, and whether the runs are enough to say so. */
public final class Ceilings {
    /** Beyond this, the factorization would take longer than the design. */
    private static final int LARGEST_ORDER = 4000;

    /** The most of the ceiling's gain that may be owed to chance. */
    private static final double MOST_BY_CHANCE = 0.25;

    /** A ceiling, and its trace less what that owes to chance. */
    public record Estimate(Ceiling ceiling, double trace) {}

    private Ceilings() {}

    /** Whether it costs little enough to be given unasked. */
    public static boolean isAffordable(FactoredGaussian gaussian, Problem problem) {
        int readings = problem.sensors().readings(problem.sensors().available()).length;
        return AllReadings.order(gaussian.moments(), problem.noise(), readings) <= LARGEST_ORDER;
    }

    /** With covariances that were estimated from so many runs, or from 0 where they are exact. */
    public static Estimate of(FactoredGaussian gaussian, Sensors sensors, double runs) {
        int[] all = sensors.available();
        AllReadings left = gaussian.conditionOnMany(all);
        double share = runs == 0 ? 0 : left.freedom() / Math.max(1, runs - 1);
        // A fit that takes up this share of the degrees of freedom leaves that share too little of the variance.
        double byChance = left.trace() * share / (1 - share);
        boolean meaningful = 2 * share <= 1 && byChance <= MOST_BY_CHANCE * (gaussian.priorTrace() - left.trace());
        return new Estimate(new Ceiling(all.length, left.trace(), runs == 0 || meaningful), left.trace() + byChance);
    }
}
