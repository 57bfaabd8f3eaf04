package sonde.text.time;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.text.Names;

/**
 * One cell's date and time, which may leave open which of its three numbers is the day.
 *
 * @param orders those that its form allows; none if it leaves nothing open, and the numbers are year, month and day
 */
record WrittenTime(int first, int second, int third, List<Order> orders, Clock clock) {
    /** How a date of numbers alone is read. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private record Form(Pattern pattern, Function<Matcher, @Nullable WrittenTime> reader) {
        Form(String regex, Function<Matcher, @Nullable WrittenTime> reader) {
            this(Pattern.compile(regex), reader);
        }
    }

    private static final int LONGEST = 64;

    /** Two digits of a year are read as POSIX reads them. */
    private static final int FIRST_SHORT_YEAR = 1969;

    /** Digits alone are a date only in these years. */
    private static final String YEAR = "(1[7-9]\\d\\d|2[01]\\d\\d)";

    private static final String MONTH = "(\\p{L}{3,9})\\.?";
    private static final String REST = "(?<clock>(?:[^\\d].*)?)";
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final List<String> MONTHS = List.of(
            "january januar",
            "february februar",
            "march märz mrz",
            "april",
            "may mai",
            "june juni",
            "july juli",
            "august",
            "september",
            "october oktober",
            "november",
            "december dezember");

    private static final List<Form> FORMS = List.of(
            new Form(
                    "(\\d{4})[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?" + REST,
                    m -> settled(number(m, 1), number(m, 2), number(m, 3), m.group("clock"))),
            new Form("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)" + REST, WrittenTime::open),
            new Form(
                    YEAR + "(\\d\\d)(\\d\\d)(?<clock>(?:\\d\\d){0,3}|[^\\d.,].*)",
                    m -> settled(number(m, 1), number(m, 2), number(m, 3), m.group("clock"))),
            new Form("(\\d{4})[-/m](\\d\\d?)", m -> settled(number(m, 1), number(m, 2), 1, "")),
            new Form(YEAR + "(\\d\\d)", m -> settled(number(m, 1), number(m, 2), 1, "")),
            new Form("(\\d\\d?)[-/]" + YEAR, m -> settled(number(m, 2), number(m, 1), 1, "")),
            new Form(YEAR + "([.,]\\d{1,17})?", WrittenTime::decimalYear),
            new Form(YEAR + "[- ]?q([1-4])", m -> settled(number(m, 1), 3 * number(m, 2) - 2, 1, "")),
            new Form(YEAR + "-?w([0-4]\\d|5[0-3])", WrittenTime::week),
            new Form(
                    "(\\d\\d?)(?:st|nd|rd|th)?[-/. ]{0,2}" + MONTH + "[-/, ]{0,2}(\\d{4}|\\d\\d)" + REST,
                    m -> settled(year(m, 3), month(m.group(2)), number(m, 1), m.group("clock"))),
            new Form(
                    MONTH + "[-/ ](\\d\\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\\d{4})" + REST,
                    m -> settled(number(m, 3), month(m.group(1)), number(m, 2), m.group("clock"))),
            new Form(
                    "(\\d{4})[-/ ]" + MONTH + "[-/ ](\\d\\d?)" + REST,
                    m -> settled(number(m, 1), month(m.group(2)), number(m, 3), m.group("clock"))),
            new Form("(\\d{4})[-/ ]" + MONTH, m -> settled(number(m, 1), month(m.group(2)), 1, "")),
            new Form(MONTH + "[-/ ](\\d{4}|\\d\\d)", m -> settled(year(m, 2), month(m.group(1)), 1, "")));

    /** Nothing unless the cell is a date under some order. */
    static Optional<WrittenTime> parse(String cell) {
        if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String text = WEEKDAY.matcher(Names.key(cell)).replaceFirst("");
        for (Form form : FORMS) {
            Matcher matcher = form.pattern().matcher(text);
            if (matcher.matches()) {
                return Optional.ofNullable(form.reader().apply(matcher))
                        .filter(time -> time.orders.isEmpty()
                                ? time.read(Order.YEAR_FIRST) != null
                                : time.orders.stream().anyMatch(order -> time.read(order) != null));
            }
        }
        return Optional.empty();
    }

    private static @Nullable WrittenTime settled(int year, int month, int day, String clock) {
        return Clock.parse(clock)
                .map(time -> new WrittenTime(year, month, day, List.of(), time))
                .orElse(null);
    }

    private static @Nullable WrittenTime open(Matcher date) {
        boolean shortYear = date.group(4).length() == 2;
        List<Order> orders =
                shortYear && date.group(2).equals("-") && date.group(1).length() == 2
                        ? List.of(Order.values())
                        : List.of(Order.DAY_FIRST, Order.MONTH_FIRST);
        return Clock.parse(date.group("clock"))
                .map(time -> new WrittenTime(number(date, 1), number(date, 3), year(date, 4), orders, time))
                .orElse(null);
    }

    private static WrittenTime decimalYear(Matcher date) {
        double share = date.group(2) == null
                ? 0
                : Double.parseDouble("0." + date.group(2).substring(1));
        long minutes = Math.round(share * Year.of(number(date, 1)).length() * 24 * 60);
        return new WrittenTime(number(date, 1), 1, 1, List.of(), new Clock(minutes * Moment.MINUTE, false));
    }

    private static @Nullable WrittenTime week(Matcher date) {
        LocalDate fourth = LocalDate.of(number(date, 1), 1, 4);
        LocalDate monday = fourth.minusDays(fourth.getDayOfWeek().getValue() - 1L)
                .plusWeeks(number(date, 2) - fourth.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        return settled(monday.getYear(), monday.getMonthValue(), monday.getDayOfMonth(), "");
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static int year(Matcher date, int group) {
        return date.group(group).length() == 2 ? longYear(number(date, group)) : number(date, group);
    }

    static int longYear(int year) {
        return FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    /** From 1, or 0 if the word is not the start of a month's name. */
    private static int month(String word) {
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(i -> (" " + MONTHS.get(i)).contains(" " + word))
                        .findFirst()
                        .orElse(-1);
    }

    /** The instant, or null if there is none under this order. */
    @Nullable
    Moment read(Order order) {
        if (orders.isEmpty()) {
            // A model's calendar may have 30 days in each month.
            boolean modelled = second == 2 && third >= 29 && third <= 30 && clock.micros() >= 0;
            return modelled && clock.micros() < Moment.DAY
                    ? new Moment(first, second, third, clock.micros())
                    : at(first, second, third);
        }
        if (!orders.contains(order)) {
            return null;
        }
        return switch (order) {
            case DAY_FIRST -> at(third, second, first);
            case MONTH_FIRST -> at(third, first, second);
            case YEAR_FIRST -> at(longYear(first), second, third % 100);
        };
    }

    private @Nullable Moment at(int year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? Moment.of(LocalDate.of(year, month, day), clock.micros())
                : null;
    }
}
