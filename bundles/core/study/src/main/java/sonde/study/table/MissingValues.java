package sonde.study.table;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sonde.api.Settings;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.Phrases;

/**
 * Which numbers stand for no number, as {@code --missing} says. Its words are for the readers of text.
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
                items.stream()
                        .map(Numbers::parse)
                        .flatMapToDouble(OptionalDouble::stream)
                        .filter(Double::isFinite)
                        .toArray(),
                true);
    }

    /** From this size on, a value is missing. */
    public double limit() {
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

    /**
     * The numbers among measurements that programs write for a gap, such as -999, and that lie far from all others, rising.
     *
     * @param usual gives other values of the same reading, and is seldom asked
     */
    public double[] markers(double[] values, Supplier<double[]> usual) {
        double[] suspects = Arrays.stream(values)
                .filter(value -> detects && !includes(value) && FillValues.isKnown(value))
                .distinct()
                .toArray();
        if (suspects.length == 0) {
            return suspects;
        }
        double[] all = Arrays.stream(Lists.joined(values, usual.get()))
                .filter(value -> !includes(value))
                .toArray();
        return Arrays.stream(FillValues.find(all, Transform.NONE, 0))
                .filter(marker -> Arrays.stream(suspects).anyMatch(value -> value == marker))
                .sorted()
                .toArray();
    }

    /** The warning for such numbers in these columns. */
    public static String ofMarkers(String source, List<Double> markers, List<String> columns) {
        return "In " + source + ", "
                + markers.stream().map(Phrases::number).distinct().collect(Collectors.joining(" or "))
                + " lies far from the other values of "
                + Phrases.some(columns.stream().distinct().toList())
                + ", and is taken to mark a missing value. If it is real, give --missing none.";
    }
}
