package sonde.workflow.screening;

import java.util.List;
import sonde.api.Settings;
import sonde.study.table.Globs;
import sonde.text.Names;
import sonde.text.Numbers;

/**
 * Which numbers stand for no number, as {@code --missing} says.
 *
 * @param named those that the study lists
 * @param detects whether to look for others, and for outliers
 */
public record MissingValues(double[] named, boolean detects) {
    /** Simulators mark failure with such numbers: MODFLOW's dry cells, PEST++'s failed runs. */
    public static final double FAILURE_MAGNITUDE = 1e30;

    /** The engine takes fourth powers, which must stay finite. */
    private static final double LARGEST_USABLE = 1e70;

    private static final String KEY = "missing";

    public static MissingValues of(Settings study) {
        List<String> items = Globs.patterns(study, KEY);
        if (items.stream().anyMatch(item -> Names.key(item).equals("none"))) {
            if (items.size() > 1) {
                throw study.invalid(KEY, "has 'none' beside other values. Give one or the other");
            }
            return new MissingValues(new double[0], false);
        }
        return new MissingValues(
                items.stream().mapToDouble(item -> number(study, item)).toArray(), true);
    }

    private static double number(Settings study, String item) {
        double value = Numbers.parse(item).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            throw study.invalid(KEY, "must be finite numbers, or none, not " + Names.quoted(item));
        }
        return value;
    }

    /** From this size on, a value is missing. */
    double limit() {
        return detects ? FAILURE_MAGNITUDE : LARGEST_USABLE;
    }

    /** Whether the value is missing, whatever stands beside it. */
    public boolean includes(double value) {
        for (double marker : named) {
            // A file of float32 holds the nearest float.
            if (value == marker || value == (float) marker) {
                return true;
            }
        }
        return !(Math.abs(value) < limit());
    }
}
