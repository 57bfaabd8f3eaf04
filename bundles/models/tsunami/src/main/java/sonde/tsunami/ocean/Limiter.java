package sonde.tsunami.ocean;

/** Keeps second-order corrections from making ripples at a steep front. */
public final class Limiter {
    private Limiter() {}

    /**
     * Van Leer's monotonized central limiter: the mean of a wave and its upwind neighbour, held between zero and twice
     * the weaker. Written with absolute values, which vectorize to one instruction where a minimum takes six.
     */
    public static double monotonizedCentral(double wave, double upwind) {
        double mean = 0.5 * (wave + upwind);
        double spread = 0.5 * Math.abs(wave - upwind);
        double ceiling = (mean - spread) + Math.abs(mean - spread);
        double floor = (mean + spread) - Math.abs(mean + spread);
        return 0.5 * ((floor + ceiling) + (Math.abs(mean - floor) - Math.abs(mean - ceiling)));
    }
}
