package sonde.api.result;

import sonde.api.design.Threshold;

/**
 * How likely a threshold is to be passed.
 *
 * @param priorProbability with no data
 * @param probability after the measurements of a single case; otherwise NaN
 * @since 1.2
 */
public record Exceedance(Threshold threshold, double priorProbability, double probability) {}
