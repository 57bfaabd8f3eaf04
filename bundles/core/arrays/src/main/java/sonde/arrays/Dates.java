package sonde.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.text.Names;
import sonde.text.time.Clock;
import sonde.text.time.Moment;

/** The instants of a time coordinate whose units are such as {@code days since 2020-01-01}, in the CF calendars. */
final class Dates {
    private static final Pattern UNITS =
            Pattern.compile("(\\w+) (?:since|after|from|ref) (\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?([t z].*|)");
    private static final double MOST_MICROS = 1e4 * 366 * Moment.DAY;

    private Dates() {}

    /** One for each value; nothing if the units or the calendar name no dates, or if two values are one instant. */
    static Optional<List<Moment>> of(double[] values, Attributes attributes) {
        Matcher units = UNITS.matcher(Names.key(attributes.text("units")));
        Calendar calendar =
                Calendar.named(Names.key(attributes.text("calendar"))).orElse(null);
        if (calendar == null || !units.matches()) {
            return Optional.empty();
        }
        Moment origin = new Moment(number(units, 2), number(units, 3), number(units, 4), 0);
        Clock clock = Clock.parse(units.group(5)).orElse(null);
        double unit = micros(units.group(1), calendar);
        if (clock == null
                || !calendar.has(origin)
                || !Arrays.stream(values).allMatch(value -> Math.abs(value * unit) < MOST_MICROS)) {
            return Optional.empty();
        }
        long first = calendar.day(origin);
        LongFunction<Moment> moment =
                time -> calendar.moment(first + Math.floorDiv(time, Moment.DAY), Math.floorMod(time, Moment.DAY));
        // A fraction of an hour or a day is seldom exact, so it means whole seconds unless those run together.
        long[] steps = unit > Moment.SECOND ? new long[] {Moment.SECOND, 1000, 1} : new long[] {1000, 1};
        return Arrays.stream(steps)
                .mapToObj(step -> Arrays.stream(values)
                        .mapToLong(value -> step * Math.round((clock.micros() + value * unit) / step))
                        .distinct()
                        .toArray())
                .filter(times -> times.length == values.length)
                .findFirst()
                .map(times -> Arrays.stream(times).mapToObj(moment).toList());
    }

    private static int number(Matcher units, int group) {
        return units.group(group) == null ? 1 : Integer.parseInt(units.group(group));
    }

    /** Months and years are units only where they have one length. */
    private static double micros(String unit, Calendar calendar) {
        return switch (unit.length() > 2 && unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : unit) {
            case "common_year" -> 365.0 * Moment.DAY;
            case "month" -> calendar == Calendar.THIRTY_DAY ? 30.0 * Moment.DAY : Double.NaN;
            case "week" -> 7.0 * Moment.DAY;
            case "day", "d" -> (double) Moment.DAY;
            case "hour", "hr", "h" -> (double) Moment.HOUR;
            case "minute", "min" -> (double) Moment.MINUTE;
            case "second", "sec", "s" -> 1e6;
            case "millisecond", "millisec", "msec", "ms" -> 1e3;
            case "microsecond", "microsec", "usec", "us" -> 1;
            case "nanosecond", "ns" -> 1e-3;
            default -> Double.NaN;
        };
    }
}
