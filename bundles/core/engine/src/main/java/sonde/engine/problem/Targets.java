package sonde.engine.problem;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.design.Threshold;
import sonde.linalg.Rows;

/**
 * The parameters and forecasts whose uncertainty counts. There may be millions.
 *
 * @param weights finite and not negative, and not all zero
 * @param x NaN for a target that has no place, as is {@code y}
 * @param units for display; each empty where none is known
 */
public record Targets(
        List<String> names, double[] weights, double[] x, double[] y, List<String> units, List<Threshold> thresholds) {
    /** With no thresholds. */
    public Targets(List<String> names, double[] weights, double[] x, double[] y, List<String> units) {
        this(names, weights, x, y, units, List.of());
    }

    /** With no units. */
    public Targets(List<String> names, double[] weights, double[] x, double[] y) {
        this(names, weights, x, y, Collections.nCopies(weights.length, ""));
    }

    /** The unit of the weighted sum of their variances, if it has one that a reader would know. */
    public String varianceUnit() {
        boolean alike = IntStream.range(0, weights.length)
                .allMatch(j -> weights[j] == 1 && units.get(j).equals(units.get(0)));
        return alike && !units.get(0).isEmpty()
                ? (units.get(0).matches("\\p{L}+") ? units.get(0) : "(" + units.get(0) + ")") + "^2"
                : "";
    }

    /** Standard deviations in proportion to these, whose weighted variances add up to the total, but none above its cap. */
    public double[] addingUpTo(double total, double[] sd, double @Nullable [] caps) {
        double sum = Rows.weightedSquares(weights, sd);
        double factor = sum > 0 ? Math.sqrt(total / sum) : 1;
        return IntStream.range(0, sd.length)
                .mapToDouble(j -> Math.min(factor * sd[j], caps == null ? Double.POSITIVE_INFINITY : caps[j]))
                .toArray();
    }
}
