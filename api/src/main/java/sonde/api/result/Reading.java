package sonde.api.result;

/**
 * A measurement, beside what was expected of it with no data.
 *
 * @param noise the standard deviation of its error
 * @param expectedSd with the noise
 * @since 1.2
 */
public record Reading(String name, double value, double noise, double expected, double expectedSd) {}
