package sonde.api.result;

import java.util.List;

/**
 * What people are shown of the targets, beside their {@link TargetSummary}. Without measurements, the standard
 * deviations add up to the {@link Answer}; with them, they are those of the estimates.
 *
 * @param labels the names, shortened to what tells them apart
 * @param units each empty where none is known
 * @param today each target's standard deviation before the new sensors
 * @since 1.2
 */
public record TargetSpread(List<String> labels, List<String> units, double[] today, double[] withDesign) {}
