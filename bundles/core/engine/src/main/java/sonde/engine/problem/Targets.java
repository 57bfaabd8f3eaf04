package sonde.engine.problem;

import java.util.List;

/**
 * The parameters and forecasts whose uncertainty counts. There may be millions.
 *
 * @param weights finite and not negative, and not all zero
 * @param x NaN for a target that has no place, as is {@code y}
 */
public record Targets(List<String> names, double[] weights, double[] x, double[] y) {}
