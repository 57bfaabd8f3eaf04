package sonde.api.design;

/**
 * A cost that a design pays once if it has any of these sensors. No sensor has two.
 *
 * @param sensors in rising order; not to be changed
 * @since 1.2
 */
public record SharedCost(int[] sensors, double cost) {}
