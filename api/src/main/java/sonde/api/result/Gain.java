package sonde.api.result;

/**
 * The share of what is left today that some sensors would remove.
 *
 * @param low with {@code high}, bounds it with 90% confidence; both are NaN where nothing is validated
 * @since 1.2
 */
public record Gain(double share, double low, double high) {
    /** One with no bounds. */
    public static Gain of(double share) {
        return new Gain(share, Double.NaN, Double.NaN);
    }

    public boolean isBounded() {
        return !Double.isNaN(low);
    }
}
