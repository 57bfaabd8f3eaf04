package sonde.records;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.api.Settings;
import sonde.text.Names;
import sonde.text.time.Moment;

/** The stretch of time that {@code --every} makes one record of: so many months, or else so many seconds. */
record Period(String name, int months, long seconds) {
    static final String KEY = "every";

    private static final long DAY = Moment.DAY / Moment.SECOND;
    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,3})? ?([a-z]+?)s?");

    /** Weeks start on a Monday. */
    private static final LocalDate ORIGIN = LocalDate.of(1970, 1, 5);

    static Optional<Period> of(Settings study) {
        return study.text(KEY)
                .map(text -> parse(text)
                        .orElseThrow(() -> study.invalid(
                                KEY,
                                "must be hour, day, week, month or year, or such as 15min or 3months, not "
                                        + Names.quoted(text))));
    }

    private static Optional<Period> parse(String text) {
        Matcher form = FORM.matcher(Names.key(text));
        if (!form.matches()) {
            return Optional.empty();
        }
        int count = form.group(1) == null ? 1 : Integer.parseInt(form.group(1));
        return Optional.ofNullable(
                switch (form.group(2)) {
                    case "s", "sec", "second" -> new Period(text, 0, count);
                    case "min", "minute" -> new Period(text, 0, 60L * count);
                    case "h", "hour" -> new Period(text, 0, 3600L * count);
                    case "d", "day" -> new Period(text, 0, DAY * count);
                    case "w", "week" -> new Period(text, 0, 7 * DAY * count);
                    case "month" -> new Period(text, count, 0);
                    case "quarter" -> new Period(text, 3 * count, 0);
                    case "y", "year" -> new Period(text, 12 * count, 0);
                    default -> null;
                });
    }

    /** The shortest of the usual ones in which a station is read, if it is read after about so many seconds. */
    static String fitting(double step) {
        return List.of("minute", "15min", "hour", "day", "week", "month", "quarter").stream()
                .filter(name -> parse(name)
                        .filter(period -> period.seconds + 30.4 * DAY * period.months >= 0.85 * step)
                        .isPresent())
                .findFirst()
                .orElse("year");
    }

    /** The start of the period that holds this instant. */
    Moment start(Moment time) {
        if (months > 0) {
            int month = 12 * time.year() + time.month() - 1;
            month -= Math.floorMod(month, months);
            return new Moment(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1, 0);
        }
        long length = seconds * Moment.SECOND;
        if (DAY % seconds == 0) {
            // This keeps a day that only a model's calendar has.
            return new Moment(time.year(), time.month(), time.day(), time.micros() - time.micros() % length);
        }
        long since = (time.date().toEpochDay() - ORIGIN.toEpochDay()) * Moment.DAY + time.micros();
        return Moment.of(ORIGIN, since - Math.floorMod(since, length));
    }
}
