package org.example.exceedance;

/**
 * Decides by a vote of the runs, in which each counts by how likely it makes the measurements. It takes the errors of
 * readings to be independent.
 *
 * @param readings a row for each run, free of noise
 * @param noise the variance of each reading's error
 */
record Vote(double[][] readings, double[] noise, boolean[] answers, double[] weights) {
    static final int NOBODY = -1;

    /** @param abstaining a run that has no vote, because the measurements are its own */
    boolean decide(double[] measured, int abstaining) {
        double[] distances = new double[readings.length];
        double nearest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < readings.length; run++) {
            distances[run] = run == abstaining ? Double.POSITIVE_INFINITY : distance(readings[run], measured);
            nearest = Math.min(nearest, distances[run]);
        }
        double margin = 0;
        for (int run = 0; run < readings.length; run++) {
            // Counted from the nearest, so that the likelihoods cannot all underflow.
            double say = weights[run] * Math.exp((nearest - distances[run]) / 2);
            margin += answers[run] ? say : -say;
        }
        return margin > 0;
    }

    private double distance(double[] simulated, double[] measured) {
        double squares = 0;
        for (int j = 0; j < noise.length; j++) {
            squares += (simulated[j] - measured[j]) * (simulated[j] - measured[j]) / noise[j];
        }
        return squares;
    }
}
