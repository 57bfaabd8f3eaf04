package sonde.text.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds times that differ by rounding alone, such as 23:59:59 and the midnight after it. They lie a hundred times
 * closer together than any others. Callers check that no one series has both, since those are two readings.
 */
public final class Rounding {
    private static final double APART = 100;

    /** Days since 1970 in single precision are good to about this many seconds. */
    private static final double MOST_SECONDS = 90;

    /** Six digits are what Fortran and C print unless told otherwise. */
    private static final double MOST_SHARE = 1e-5;

    private Rounding() {}

    /** For each of these instants, the roundest of those that are the same but for rounding. */
    public static Map<Moment, Moment> ofMoments(Collection<Moment> moments) {
        return merged(
                moments.stream().distinct().sorted().toList(),
                Moment::seconds,
                MOST_SECONDS,
                Comparator.comparingInt(Moment::fineness)
                        .thenComparing(moment -> moment.micros() % (5 * Moment.MINUTE)));
    }

    /** The same for times that are plain numbers, such as a model's days. */
    public static Map<Double, Double> ofNumbers(Collection<Double> times) {
        double largest = times.stream().mapToDouble(Math::abs).max().orElse(0);
        return merged(
                times.stream().distinct().sorted().toList(),
                time -> time,
                MOST_SHARE * largest,
                Comparator.comparingInt(time -> time.toString().length()));
    }

    private static <T> Map<T, T> merged(List<T> times, ToDoubleFunction<T> value, double most, Comparator<T> roundest) {
        // A day that the ordinary calendar lacks shares its seconds with one in March, and is another time.
        double[] steps = IntStream.range(1, times.size())
                .mapToDouble(i -> value.applyAsDouble(times.get(i)) - value.applyAsDouble(times.get(i - 1)))
                .map(step -> step > 0 ? step : Double.POSITIVE_INFINITY)
                .toArray();
        double[] sizes = Arrays.stream(steps).sorted().toArray();
        double tolerance = IntStream.range(1, sizes.length)
                .filter(i -> sizes[i - 1] <= most && sizes[i] >= APART * sizes[i - 1] && Double.isFinite(sizes[i]))
                .mapToDouble(i -> sizes[i - 1])
                .max()
                .orElse(0);
        Map<T, T> merged = new HashMap<>();
        List<T> group = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            group.add(times.get(i));
            if (i == steps.length || steps[i] > tolerance) {
                T one = group.stream().min(roundest).orElseThrow();
                group.forEach(time -> merged.put(time, one));
                group.clear();
            }
        }
        return merged;
    }
}
