package sonde.api.result;

/**
 * The values that each target lies below with a probability of 5%, 50% and 95%, in its transformed units. They are
 * NaN where that cannot be told.
 *
 * @since 1.2
 */
public record Quantiles(double[] p05, double[] p50, double[] p95) {}
