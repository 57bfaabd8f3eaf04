package sonde.text.time;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sonde.text.Names;

/**
 * What follows a date: a time of day, a zone, both or nothing.
 *
 * @param micros since the date's midnight, less the zone's offset
 */
public record Clock(long micros, boolean zoned) {
    private static final Clock MIDNIGHT = new Clock(0, false);
    private static final Pattern FORM = Pattern.compile(
            "[t _,/:]*+(?:(?<hour>\\d\\d?)(?:[:.h]?(?<minute>\\d\\d?)(?:[:.]?(?<second>\\d\\d?)(?<part>[.,]\\d{0,12})?)?)?"
                    + "(?: ?(?<half>[ap])\\.?m\\.?)?)? ?(?<zone>[a-z]{1,4})? ?"
                    + "(?:(?<sign>[+-])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)?");

    /** Hours east of Greenwich. Of zones that share their letters, these are the ones in the files of the USGS. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("mez", 1),
            Map.entry("cest", 2),
            Map.entry("mesz", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("jst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11),
            Map.entry("nzst", 12),
            Map.entry("nzdt", 13),
            Map.entry("adt", -3),
            Map.entry("ast", -4),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("cdt", -5),
            Map.entry("cst", -6),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8),
            Map.entry("akdt", -8),
            Map.entry("akst", -9),
            Map.entry("hst", -10));

    /** Reads such as {@code T06:00:00.5+01:00}, {@code 6:00 PM}, {@code 24:00} and {@code 0600 EST}. */
    public static Optional<Clock> parse(String text) {
        if (text.isEmpty()) {
            return Optional.of(MIDNIGHT);
        }
        Matcher form = FORM.matcher(Names.key(text));
        if (!form.matches()) {
            return Optional.empty();
        }
        int hour = number(form.group("hour"));
        int minute = number(form.group("minute"));
        int second = number(form.group("second"));
        String half = form.group("half");
        String zone = form.group("zone");
        int offset = 60 * number(form.group("hours")) + number(form.group("minutes"));
        boolean sound = (half == null ? 60 * hour + minute <= 24 * 60 : hour <= 12)
                && minute < 60
                && second <= 60
                && offset <= 14 * 60
                && (zone == null || ZONES.containsKey(zone));
        if (!sound) {
            return Optional.empty();
        }
        if (half != null) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String part = form.group("part");
        long east = Moment.MINUTE * ("-".equals(form.group("sign")) ? -offset : offset)
                + Moment.HOUR * (zone == null ? 0 : ZONES.getOrDefault(zone, 0));
        long micros = hour * Moment.HOUR
                + minute * Moment.MINUTE
                + second * Moment.SECOND
                + (part == null ? 0 : Math.round(Moment.SECOND * Double.parseDouble("0." + part.substring(1))));
        return Optional.of(new Clock(micros - east, zone != null || form.group("sign") != null));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
