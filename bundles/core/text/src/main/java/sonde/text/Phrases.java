package sonde.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Parts of messages. */
public final class Phrases {
    private static final int MOST_LISTED = 5;

    private Phrases() {}

    /** A question that offers the nearest choice, with a space after it; empty if none is near. */
    public static String suggestion(String word, Collection<String> choices) {
        return Names.nearest(word, choices)
                .map(near -> "Did you mean '" + near + "'? ")
                .orElse("");
    }

    /** The first few names in quotes, and how many more there are. */
    public static String some(List<String> names) {
        String shown = names.stream().limit(MOST_LISTED).map(Names::quoted).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED
                ? String.format(Locale.ROOT, "%s and %,d more", shown, names.size() - MOST_LISTED)
                : shown;
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A value to six digits, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Such as {@code a, b and c}. There must be some. */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
