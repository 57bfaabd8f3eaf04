package sonde.tsunami.ocean;

/** Keeps second-order corrections from making ripples at a steep front. */
public final class Limiter {
    private Limiter() {}

    /**
     * Van Leer's monotonized central limiter: the mean of a wave and its upwind neighbour, held between zero and twice
     * the weaker. It has no branch, so that loops over it vectorize.
     */
    public static double monotonizedCentral(double wave, double upwind) {
        double least = Math.min(wave, upwind);
        double most = Math.max(wave, upwind);
        return Math.max(most - Math.abs(most), Math.min(0.5 * (wave + upwind), least + Math.abs(least)));
    }
}
