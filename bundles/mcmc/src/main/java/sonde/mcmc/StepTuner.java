package sonde.mcmc;

/** Steers the logarithm of the step size toward a target rate of acceptance, by Robbins-Monro with averaging. */
final class StepTuner {
    /** Near the optimum for random walks (Roberts, Gelman and Gilks 1997), which is flat. */
    private static final double TARGET = 0.25;

    private static final double SMALLEST_LOG = -20;

    private double log = StrictMath.log(0.5);
    private double averageLog = log;
    private long count;

    /** The size for the next step of the burn-in. */
    double current() {
        return StrictMath.exp(log);
    }

    void observe(double acceptanceProbability) {
        count++;
        log = Math.max(SMALLEST_LOG, Math.min(0, log + (acceptanceProbability - TARGET) / Math.sqrt((double) count)));
        // Weights that grow as the cube of the count forget the way in from the prior.
        averageLog += 4 * (log - averageLog) / (count + 3.0);
    }

    /** The size to keep afterwards: a chain that went on adapting would not have the posterior as its limit. */
    double settled() {
        return StrictMath.exp(averageLog);
    }
}
