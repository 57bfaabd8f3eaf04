package sonde.nonlinear;

/**
 * A signal, a target, or what a linear estimate leaves of one.
 *
 * @param whole in each run, before any estimate
 * @param inRuns free of noise
 * @param inTrials with the noise that was drawn for each
 * @param variance with that of the noise
 */
record Quantity(double[] whole, double[] inRuns, double[] inTrials, double variance) {
    /** Centers them. */
    static Quantity of(double[] inRuns, double[] inTrials, double noiseVariance, Sample sample) {
        double mean = sample.mean(inRuns);
        double[] whole = Sample.shifted(inRuns, -mean);
        return new Quantity(
                whole, whole, Sample.shifted(inTrials, -mean), sample.covariance(whole, whole) + noiseVariance);
    }

    /** What a regression on one more innovation leaves. */
    Quantity less(Quantity known, Sample sample) {
        // What is left shares noise with the innovation, and the whole does not. No innovation has less than its own
        // noise.
        double slope = sample.covariance(whole, known.inRuns) / Math.max(1, known.variance);
        return new Quantity(
                whole,
                minus(inRuns, slope, known.inRuns),
                minus(inTrials, slope, known.inTrials),
                variance - slope * slope * known.variance);
    }

    private static double[] minus(double[] values, double factor, double[] others) {
        double[] left = new double[values.length];
        for (int i = 0; i < left.length; i++) {
            left[i] = values[i] - factor * others[i];
        }
        return left;
    }
}
