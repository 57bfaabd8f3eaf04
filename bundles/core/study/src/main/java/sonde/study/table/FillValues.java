package sonde.study.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the numbers that programs write for "dry", "inactive" or "not read", where nobody has named them. */
public final class FillValues {
    /** The gap to the other values, in units of their range. To hit such a number exactly is a sign by itself. */
    private static final double GAP = 2;

    /** The range of fewer values than this may be narrow by chance. */
    private static final int ENOUGH = 10;

    private static final double[] KNOWN = known();

    private FillValues() {}

    private static double[] known() {
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (String digit : List.of("7", "8", "9")) {
            for (int length = digit.equals("9") ? 2 : 3; length <= 10; length++) {
                for (int decimals = 0; decimals <= 4; decimals++) {
                    sizes.add(Double.parseDouble(digit.repeat(length) + "." + digit.repeat(decimals)));
                }
            }
        }
        IntStream.range(9, 30).forEach(power -> sizes.add(Double.parseDouble("1e" + power)));
        DoubleStream.of(32_767, 32_768, 65_535, Integer.MAX_VALUE, 0x1p31).forEach(sizes::add);
        // A file of float32 holds the nearest float.
        return sizes.build()
                .flatMap(size -> DoubleStream.of(size, (float) size))
                .sorted()
                .toArray();
    }

    public static boolean isKnown(double value) {
        double size = Math.abs(value);
        // Percentages and ranks do reach 99.
        return (value <= -KNOWN[0] || value > 100) && Arrays.binarySearch(KNOWN, size) >= 0;
    }

    /**
     * The fill values of a column.
     *
     * @param values NaN where they are known to be missing
     * @param transform gives the units in which distances count
     * @param floor a distance that counts as ordinary, however close together the other values are
     */
    public static double[] find(double[] values, Transform transform, double floor) {
        if (!hasKnown(values)) {
            return new double[0];
        }
        double[] suspects =
                Arrays.stream(values).filter(FillValues::isKnown).distinct().toArray();
        DoubleSummaryStatistics rest = Arrays.stream(values)
                .filter(value -> !isKnown(value))
                .map(transform::apply)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (rest.getCount() == 0) {
            // One such value throughout is a constant, and does no harm.
            return suspects.length > 1 ? suspects : new double[0];
        }
        return Arrays.stream(suspects)
                .filter(value -> isFar(transform.apply(value), rest, floor))
                .toArray();
    }

    private static boolean hasKnown(double[] values) {
        for (double value : values) {
            if (isKnown(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFar(double value, DoubleSummaryStatistics rest, double floor) {
        double gap = Math.max(rest.getMin() - value, value - rest.getMax());
        double least = Math.abs(value) * (rest.getCount() < ENOUGH ? 0.5 : 0.01);
        return Double.isNaN(value) || gap > Math.max(least, GAP * Math.max(floor, rest.getMax() - rest.getMin()));
    }
}
