package sonde.arrays;

import java.util.Arrays;
import java.util.stream.Stream;

/** Turns stored numbers into values, as the CF conventions say: fill values become NaN, and the rest are scaled. */
final class Unpacking {
    static final Unpacking NONE = new Unpacking(Attributes.NONE, ElementType.FLOAT64);

    private final double[] fills;
    private final double scale;
    private final double offset;

    /** What a negative number lacks, where a format without unsigned types holds one. */
    private final double wrap;

    private final double least;
    private final double greatest;
    private final boolean boundsAreScaled;
    private final boolean idle;

    Unpacking(Attributes attributes, ElementType type) {
        scale = attributes.number("scale_factor", 1);
        offset = attributes.number("add_offset", 0);
        boolean unsigned = attributes.text("_Unsigned").equalsIgnoreCase("true") && !type.isFloating();
        wrap = unsigned ? Math.pow(2, Byte.SIZE * type.bytes) : 0;
        fills = Stream.of("_FillValue", "missing_value")
                .flatMapToDouble(name -> Arrays.stream(attributes.numbers(name)))
                .map(fill -> asStored(fill, type))
                .filter(fill -> !Double.isNaN(fill))
                .toArray();
        double[] range = attributes.numbers("valid_range");
        // Reanalyses give the range of packed integers in the units of the values, which its type then shows.
        boundsAreScaled = !type.isFloating()
                && Stream.of("valid_range", "valid_min", "valid_max").anyMatch(attributes::isFloating);
        double low = range.length == 2 ? range[0] : attributes.number("valid_min", Double.NaN);
        double high = range.length == 2 ? range[1] : attributes.number("valid_max", Double.NaN);
        least = boundsAreScaled ? low : asStored(low, type);
        greatest = boundsAreScaled ? high : asStored(high, type);
        idle = fills.length == 0
                && scale == 1
                && offset == 0
                && wrap == 0
                && Double.isNaN(least)
                && Double.isNaN(greatest);
    }

    /** An attribute may be of another type than its variable. */
    private double asStored(double value, ElementType type) {
        return type == ElementType.FLOAT32 ? (float) value : value < 0 ? value + wrap : value;
    }

    void apply(double[] cells, int from, int count) {
        for (int i = from; !idle && i < from + count; i++) {
            double stored = cells[i] < 0 ? cells[i] + wrap : cells[i];
            double value = stored * scale + offset;
            double bounded = boundsAreScaled ? value : stored;
            boolean missing = bounded < least || bounded > greatest;
            for (double fill : fills) {
                missing |= stored == fill;
            }
            cells[i] = missing ? Double.NaN : value;
        }
    }
}
