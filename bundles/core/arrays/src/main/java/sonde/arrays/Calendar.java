package sonde.arrays;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Optional;
import sonde.text.time.Moment;

/** The calendars of the CF conventions, each with a count of its days. */
enum Calendar {
    /** Julian until 4 October 1582, and Gregorian from the next day, the 15th. */
    STANDARD,
    GREGORIAN,
    JULIAN,
    NO_LEAP,
    ALL_LEAP,
    THIRTY_DAY;

    private static final Moment REFORM = new Moment(1582, 10, 15, 0);

    /** The days from the start of the Julian year 0 to the start of the Gregorian 1970. */
    private static final long JULIAN_1970 = 719_530;

    /** Leap seconds are not counted: they move a time by under a minute. */
    static Optional<Calendar> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "", "standard", "gregorian" -> STANDARD;
                    case "proleptic_gregorian", "tai", "utc" -> GREGORIAN;
                    case "julian" -> JULIAN;
                    case "noleap", "no_leap", "365_day", "365" -> NO_LEAP;
                    case "all_leap", "366_day", "366" -> ALL_LEAP;
                    case "360_day", "360" -> THIRTY_DAY;
                    default -> null;
                });
    }

    boolean has(Moment date) {
        return date.month() >= 1 && date.month() <= 12 && moment(day(date), 0).equals(date);
    }

    /** The number of a date's day. */
    long day(Moment date) {
        if (this == STANDARD) {
            return (date.compareTo(REFORM) < 0 ? JULIAN : GREGORIAN).day(date);
        }
        long day = start(date.year()) + date.day() - 1;
        for (int month = 1; month < date.month(); month++) {
            day += length(date.year(), month);
        }
        return day;
    }

    /** The instant so long after the start of the day with this number. */
    Moment moment(long day, long micros) {
        if (this == STANDARD) {
            return (day < GREGORIAN.day(REFORM) ? JULIAN : GREGORIAN).moment(day, micros);
        }
        int year = (int) Math.floor((day - start(0)) * 400.0 / (start(400) - start(0))) - 1;
        while (start(year + 1) <= day) {
            year++;
        }
        int month = 1;
        long left = day - start(year);
        for (; left >= length(year, month); month++) {
            left -= length(year, month);
        }
        return new Moment(year, month, (int) left + 1, micros);
    }

    private long start(int year) {
        return switch (this) {
            case STANDARD, GREGORIAN -> LocalDate.of(year, 1, 1).toEpochDay();
            case JULIAN -> 365L * year + Math.floorDiv(year + 3, 4) - JULIAN_1970;
            case NO_LEAP -> 365L * year;
            case ALL_LEAP -> 366L * year;
            case THIRTY_DAY -> 360L * year;
        };
    }

    private int length(int year, int month) {
        boolean leap =
                this == ALL_LEAP || (this == JULIAN && year % 4 == 0) || (this == GREGORIAN && Year.isLeap(year));
        return this == THIRTY_DAY ? 30 : Month.of(month).length(leap);
    }
}
