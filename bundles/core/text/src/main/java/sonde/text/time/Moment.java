package sonde.text.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;

/**
 * An instant, in UTC if it was written with an offset. It is no {@code LocalDateTime}, since the calendars of climate
 * models have days such as 30 February.
 *
 * @param micros since midnight
 */
public record Moment(int year, int month, int day, long micros) implements Comparable<Moment> {
    public static final long SECOND = 1_000_000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** The steps to which a time may be written, and the length of its text with each. */
    private static final long[] STEPS = {DAY, MINUTE, SECOND, 1000, 1};

    private static final int[] CLOCK_LENGTHS = {0, 6, 9, 13, 16};
    private static final Comparator<Moment> ORDER = Comparator.comparingInt(Moment::year)
            .thenComparingInt(Moment::month)
            .thenComparingInt(Moment::day)
            .thenComparingLong(Moment::micros);

    /** So long after the start of a day. It may be negative, or more than a day. */
    public static Moment of(LocalDate start, long micros) {
        LocalDate date = start.plusDays(Math.floorDiv(micros, DAY));
        return new Moment(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), Math.floorMod(micros, DAY));
    }

    /** The day in the ordinary calendar. One that it lacks runs on into March. */
    public LocalDate date() {
        return LocalDate.of(year, month, 1).plusDays(day - 1L);
    }

    /** Since the start of 1970. */
    public double seconds() {
        return date().toEpochDay() * (double) (DAY / SECOND) + (double) micros / SECOND;
    }

    /** How much of its day has passed, from 0 to 1. */
    public double shareOfDay() {
        return (double) micros / DAY;
    }

    /** How much of its year has passed, from 0 to 1. Months count alike, so monthly records recur exactly. */
    public double shareOfYear() {
        int days = Math.max(day, YearMonth.of(year, month).lengthOfMonth());
        return (month - 1 + (day - 1 + shareOfDay()) / days) / 12;
    }

    /** Its one name: ISO 8601, as short as it allows. */
    public String name() {
        return text(fineness());
    }

    /** ISO 8601, all in one form, which is as short as they all allow. A column of them reads as dates anywhere. */
    public static List<String> column(List<Moment> moments) {
        int fineness = moments.stream().mapToInt(Moment::fineness).max().orElse(0);
        return moments.stream().map(moment -> moment.text(fineness)).toList();
    }

    /** 0 for a midnight, 1 for a whole minute, 2 for a whole second, and so on. */
    int fineness() {
        int fineness = 0;
        while (micros % STEPS[fineness] != 0) {
            fineness++;
        }
        return fineness;
    }

    private String text(int fineness) {
        String clock = "T" + padded(micros / HOUR, 2) + ":" + padded(micros % HOUR / MINUTE, 2) + ":"
                + padded(micros % MINUTE / SECOND, 2) + "." + padded(micros % SECOND, 6);
        return (year < 0 ? "-" : "") + padded(Math.abs(year), 4) + "-" + padded(month, 2) + "-" + padded(day, 2)
                + clock.substring(0, CLOCK_LENGTHS[fineness]);
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    @Override
    public int compareTo(Moment other) {
        return ORDER.compare(this, other);
    }
}
