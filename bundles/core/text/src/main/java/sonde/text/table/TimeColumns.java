package sonde.text.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.text.KeyNames;
import sonde.text.time.Moment;
import sonde.text.time.Times;

/** The columns of a record that tell its time, and how they make one label that {@link Times} can read. */
final class TimeColumns {
    private static final Set<String> WORDS = Set.of(("time times date dates datetime timestamp datum zeit uhrzeit"
                    + " zeitstempel zeitpunkt fecha epoch elapsed totim jd mjd julian step steps timestep period weekday dow"
                    + " wochentag season quarter decyear year years month months week weeks day days hour hours minute"
                    + " minutes second seconds sec secs dt tm")
            .split(" ", -1));
    private static final Set<String> MODIFIERS = Set.of(("decimal dec frac fractional mess local utc gmt lst start end"
                    + " begin beginn ende of the and lev sample obs observation measurement activity valid unix excel"
                    + " serial stamp iso water number no nr index s h d ms min t")
            .split(" ", -1));
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(?::[\\d.,]+)? ?(?:[ap]m|z|[+-][\\d:]+)?");
    private static final Pattern ZONE = Pattern.compile("(?:.* )?(?:tz|time ?zone|zeitzone)(?: cd| code)?");
    private static final LocalDate SPREADSHEET_ORIGIN = LocalDate.of(1899, 12, 30);

    /** What a column tells. Those with names are parts of a date, from the year down. */
    private enum Part {
        STAMP("", 0),
        YEAR("years?|yr|yy|yyyy|jahr|año|anno|année", 9999),
        MONTH("months?|mon|mo|mm|monat|mes|mois", 12),
        WEEK("weeks?|week of year|woche|kw", 53),
        DAY_OF_YEAR("doy|jday|yday|day ?of ?year|julian day", 366),
        DAY("days?|dd|dy|tag|d[ií]a|jour", 31),
        HOUR("hours?|hh|hr|stunde|hora|heure", 24),
        MINUTE("minutes?|min|mm|mn", 59),
        SECOND("seconds?|sec|ss|sekunde", 60),
        CLOCK("", 0),
        ZONE("", 0),
        NUMBER("", 0);

        final Pattern names;
        final int most;

        Part(String names, int most) {
            this.names = Pattern.compile(names);
            this.most = most;
        }

        boolean isCalled(String name) {
            return most > 0
                    && names.matcher(String.join(" ", ColumnNames.words(name))).matches();
        }
    }

    private final List<String> names;
    private final IntFunction<List<String>> sample;
    private final List<Integer> all = new ArrayList<>();
    private final Map<Part, Integer> parts = new EnumMap<>(Part.class);

    /** How long one of the unit is, where the stamp or the clock is a plain number; 0 for such as 2359. */
    private double stampUnit = Double.NaN;

    private double clockUnit = Double.NaN;

    /** @param sample the first cells of each column, less the empty ones */
    TimeColumns(List<String> names, IntFunction<List<String>> sample, TableAsk ask) {
        this.names = names;
        this.sample = sample;
        int asked = IntStream.range(0, names.size())
                .filter(j -> ask.isRows(names.get(j)))
                .findFirst()
                .orElse(-1);
        for (int j = 0; j < names.size(); j++) {
            if (!ask.names(names.get(j))) {
                int column = j;
                partOf(j).ifPresent(part -> add(column, part));
            }
        }
        if (asked >= 0 && !parts.containsValue(asked)) {
            Part part = partOf(asked).filter(Part.STAMP::equals).orElse(Part.NUMBER);
            parts.keySet().retainAll(part == Part.STAMP ? Set.of(Part.CLOCK, Part.ZONE) : Set.of());
            add(asked, part);
        }
        if (all.isEmpty()) {
            // A lone T is likelier a temperature, unless it never falls or its sites stand beside it.
            IntStream.range(0, names.size())
                    .filter(j -> KeyNames.isTime(names.get(j)) && !ask.names(names.get(j)))
                    .filter(j -> neverFalls(j) || names.stream().anyMatch(ColumnNames::isStation))
                    .limit(1)
                    .forEach(j -> add(j, Part.NUMBER));
        }
        settle();
    }

    /** Whether a column of this name tells time. */
    static boolean isName(String name) {
        List<String> words = ColumnNames.words(name);
        return (words.stream().anyMatch(WORDS::contains)
                        && words.stream().allMatch(word -> WORDS.contains(word) || MODIFIERS.contains(word)))
                || List.of(Part.YEAR, Part.DAY_OF_YEAR, Part.HOUR).stream().anyMatch(part -> part.isCalled(name));
    }

    /** Whether the cell is a date, and no number. */
    static boolean isDate(String cell) {
        return !DecimalMark.isNumber(cell) && Times.isTime(cell);
    }

    static boolean isClock(String cell) {
        return CLOCK.matcher(cell).matches();
    }

    private void add(int column, Part part) {
        if (!all.contains(column)) {
            all.add(column);
        }
        // Of two stamps, one with a clock tells more, unless it is that of an export.
        boolean finer = part == Part.STAMP
                && parts.containsKey(part)
                && !hasClock(column(part))
                && hasClock(column)
                && distinct(column) >= distinct(column(part));
        if (finer || !parts.containsKey(part)) {
            parts.put(part, column);
        }
    }

    private long distinct(int column) {
        return sample.apply(column).stream().distinct().count();
    }

    private Optional<Part> partOf(int column) {
        String name = names.get(column);
        List<String> cells = sample.apply(column);
        if (ColumnNames.isSite(name)) {
            return Optional.empty();
        } else if (most(cells, TimeColumns::isDate)) {
            return Optional.of(Part.STAMP);
        } else if (most(cells, TimeColumns::isClock)) {
            return Optional.of(Part.CLOCK);
        } else if (ZONE.matcher(String.join(" ", ColumnNames.words(name))).matches()) {
            return Optional.of(Part.ZONE);
        }
        // Such as mm or min is as well a reading, unless it stands beside another part of a date.
        boolean meant = isName(name) || name.length() > 3 || isPartName(column - 1) || isPartName(column + 1);
        for (Part part : Part.values()) {
            boolean whole = !cells.isEmpty() && all(column, value -> value == Math.rint(value) && value <= part.most);
            if (meant
                    && part.isCalled(name)
                    && !(part == Part.MONTH && parts.containsKey(part))
                    && (whole || (part == Part.MONTH && cells.stream().anyMatch(cell -> monthOf(cell) > 0)))) {
                return Optional.of(part);
            }
        }
        if (!isName(name) || (name.length() < 3 && !neverFalls(column))) {
            return Optional.empty();
        }
        boolean dated = !cells.isEmpty() && cells.stream().allMatch(cell -> cell.length() > 4 && Times.isTime(cell));
        return Optional.of(dated || unitOfStamp(column) > 0 ? Part.STAMP : cells.isEmpty() ? Part.CLOCK : Part.NUMBER);
    }

    private boolean isPartName(int column) {
        return column >= 0
                && column < names.size()
                && List.of(Part.values()).stream().anyMatch(part -> part.isCalled(names.get(column)));
    }

    /** A spreadsheet counts days from 1899, and a computer's clock seconds or milliseconds from 1970. */
    private double unitOfStamp(int column) {
        String name = String.join(" ", ColumnNames.words(names.get(column)));
        if (sample.apply(column).stream().allMatch(Times::isTime)
                || !name.matches(".*(date|datum|stamp|epoch|unix).*")) {
            return Double.NaN;
        }
        return all(column, value -> value > 1e4 && value < 8e4)
                ? (double) Moment.DAY
                : all(column, value -> value > 1e8 && value < 5e9)
                        ? (double) Moment.SECOND
                        : all(column, value -> value > 1e11 && value < 5e12) ? 1000 : Double.NaN;
    }

    /** Keeps the parts that the label needs. */
    private void settle() {
        boolean calendar = has(Part.YEAR) && (has(Part.MONTH) || has(Part.DAY_OF_YEAR) || has(Part.WEEK));
        if (calendar && has(Part.STAMP) && has(Part.DAY) && all(column(Part.STAMP), value -> value < 3000)) {
            // A decimal year is rounded, and the parts beside it are not.
            parts.remove(Part.STAMP);
        }
        if (has(Part.STAMP)) {
            int stamp = column(Part.STAMP);
            stampUnit = unitOfStamp(stamp);
            parts.keySet().removeAll(Set.of(Part.YEAR, Part.MONTH, Part.WEEK, Part.DAY_OF_YEAR, Part.DAY));
            if (hasClock(stamp)) {
                parts.keySet().retainAll(Set.of(Part.STAMP, Part.ZONE));
            }
        } else if (!calendar) {
            return;
        } else if (has(Part.MONTH) && (has(Part.DAY) || !has(Part.DAY_OF_YEAR))) {
            parts.keySet().removeAll(Set.of(Part.WEEK, Part.DAY_OF_YEAR));
        } else {
            parts.remove(Part.MONTH);
            parts.remove(has(Part.DAY_OF_YEAR) ? Part.WEEK : Part.DAY_OF_YEAR);
        }
        Integer number = parts.remove(Part.NUMBER);
        if (has(Part.CLOCK)) {
            parts.keySet().removeAll(Set.of(Part.HOUR, Part.MINUTE, Part.SECOND));
        } else if (number != null && !has(Part.HOUR) && names.get(number).matches("(?i).*(time|zeit|hour|hora).*")) {
            clockUnit = all(number, value -> value < 1)
                    ? (double) Moment.DAY
                    : all(number, value -> value <= 24)
                            ? (double) Moment.HOUR
                            : all(number, value -> value <= 2400 && value % 100 < 60 && value % 1 == 0)
                                    ? 0
                                    : Double.NaN;
            if (!Double.isNaN(clockUnit)) {
                parts.put(Part.CLOCK, number);
            }
        }
    }

    private boolean has(Part part) {
        return parts.containsKey(part);
    }

    private int column(Part part) {
        return parts.getOrDefault(part, -1);
    }

    private boolean hasClock(int column) {
        return sample.apply(column).stream()
                .anyMatch(cell -> DecimalMark.isNumber(cell)
                        ? cell.length() > 8 || IndexColumn.isFraction(cell)
                        : cell.matches(".*\\d[:T]\\d.*") && !cell.matches(".*[ T]0?0:00(?::00)?"));
    }

    private static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private boolean all(int column, DoublePredicate test) {
        return sample.apply(column).stream()
                .mapToDouble(IndexColumn::value)
                .allMatch(value -> value >= 0 && test.test(value));
    }

    private boolean neverFalls(int column) {
        double[] values =
                sample.apply(column).stream().mapToDouble(IndexColumn::value).toArray();
        return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    private static int monthOf(String word) {
        return DecimalMark.isNumber(word)
                ? 0
                : Times.moment(word + " 2000").map(Moment::month).orElse(0);
    }

    /** Every column that tells time. */
    List<Integer> all() {
        return all;
    }

    /** Those of dates that have no part in the label. */
    List<Integer> otherDates() {
        return all.stream()
                .filter(j -> has(Part.STAMP) && !parts.containsValue(j) && most(sample.apply(j), TimeColumns::isDate))
                .toList();
    }

    /** Those that make the label, from the coarsest down. */
    List<Integer> used() {
        return isDated()
                ? List.copyOf(parts.values())
                : all.stream().sorted(Comparator.comparing(this::rank)).toList();
    }

    private int rank(int column) {
        return parts.entrySet().stream()
                .filter(part -> part.getValue() == column)
                .mapToInt(part -> List.of(Part.values()).indexOf(part.getKey()))
                .findFirst()
                .orElse(Part.values().length);
    }

    private boolean isDated() {
        return has(Part.STAMP) || (has(Part.YEAR) && (has(Part.MONTH) || has(Part.DAY_OF_YEAR) || has(Part.WEEK)));
    }

    /** The time of a line that has these cells. */
    String label(IntFunction<String> cells) {
        if (!isDated()) {
            return used().stream().map(j -> NumericText.plain(cells.apply(j))).collect(Collectors.joining("_"));
        }
        String date = has(Part.STAMP) ? stamp(cells.apply(column(Part.STAMP))) : date(cells);
        String clock = has(Part.HOUR)
                ? padded(cells, Part.HOUR) + ":" + padded(cells, Part.MINUTE)
                        + (has(Part.SECOND) ? ":" + padded(cells, Part.SECOND) : "")
                : has(Part.CLOCK) ? clock(cells.apply(column(Part.CLOCK))) : "";
        if (!clock.isEmpty()) {
            // A spreadsheet gives its dates a midnight.
            date = date.replaceFirst("[ T]0?0:00(?::00)?$", "") + " " + clock;
        }
        String zone = has(Part.ZONE) ? cells.apply(column(Part.ZONE)) : "";
        return zone.isEmpty() || !date.contains(":") || !Times.isTime(date + " " + zone) ? date : date + " " + zone;
    }

    private String stamp(String cell) {
        double micros = stampUnit * IndexColumn.value(cell);
        if (!(Math.abs(micros) < 1e17)) {
            return cell;
        }
        return stampUnit == Moment.DAY
                ? Moment.of(SPREADSHEET_ORIGIN, Moment.SECOND * Math.round(micros / Moment.SECOND))
                        .name()
                : Moment.of(LocalDate.EPOCH, Math.round(micros)).name();
    }

    private String clock(String cell) {
        double value = IndexColumn.value(cell);
        if (Double.isNaN(clockUnit) || !(value >= 0 && value <= 2400)) {
            return cell;
        }
        long minutes = Math.round(
                clockUnit == 0 ? 60 * Math.floor(value / 100) + value % 100 : value * clockUnit / Moment.MINUTE);
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    private String date(IntFunction<String> cells) {
        String year = padded(cells, Part.YEAR);
        year = year.matches("\\d\\d") ? String.valueOf(Times.longYear(Integer.parseInt(year))) : year;
        if (has(Part.MONTH)) {
            return year + "-" + padded(cells, Part.MONTH) + (has(Part.DAY) ? "-" + padded(cells, Part.DAY) : "");
        } else if (has(Part.WEEK)) {
            return year + "-W" + padded(cells, Part.WEEK);
        }
        String day = padded(cells, Part.DAY_OF_YEAR);
        return year.matches("\\d{4}") && day.matches("\\d{2,3}")
                ? LocalDate.of(Integer.parseInt(year), 1, 1)
                        .plusDays(Integer.parseInt(day) - 1L)
                        .toString()
                : year + " day " + day;
    }

    private String padded(IntFunction<String> cells, Part part) {
        String text = has(part) ? NumericText.plain(cells.apply(column(part))) : "0";
        text = part == Part.MONTH && text.length() > 2 && monthOf(text) > 0 ? String.valueOf(monthOf(text)) : text;
        return text.length() == 1 ? "0" + text : text;
    }
}
