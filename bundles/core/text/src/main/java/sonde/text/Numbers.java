package sonde.text;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as programs of many ages write them. */
public final class Numbers {
    private static final int LONGEST = 1100;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[edq][+-]?\\d++)?");

    /** Fortran leaves out the letter to make room for an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d?\\.\\d++)([+-]\\d{3})");

    private static final Pattern NAN = Pattern.compile("[+-]?(?:nanq?(?:\\(\\w*\\))?|1\\.#(?:ind|qnan|snan)0*)");
    private static final Pattern INFINITY = Pattern.compile("[+-]?(?:inf|infinity|∞|1\\.#inf0*)");

    /** What R, pandas, databases and spreadsheets in several languages write for no value. */
    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "--",
            "–",
            "—",
            ".",
            "?",
            "na",
            "no data",
            "n/a",
            "n.a.",
            "<na>",
            "null",
            "none",
            "missing",
            "#n/a",
            "#na",
            "#nv",
            "#n/d",
            "#n/b",
            "#value!",
            "#wert!",
            "#valeur!",
            "#div/0!",
            "#num!",
            "#zahl!",
            "#ref!",
            "#name?",
            "#null!");

    private Numbers() {}

    /** The value of {@code 1.5}, {@code 1.0D+03}, {@code .5-100}, {@code nan}, {@code -inf} and their like. */
    public static OptionalDouble parse(String text) {
        String word = Names.key(text).replace('−', '-');
        if (word.isEmpty() || word.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        if (DECIMAL.matcher(word).matches()) {
            return OptionalDouble.of(Double.parseDouble(word.replace('d', 'e').replace('q', 'e')));
        }
        if ("+-.0123456789ni∞".indexOf(word.charAt(0)) < 0) {
            return OptionalDouble.empty();
        }
        Matcher bare = BARE_EXPONENT.matcher(word);
        if (bare.matches()) {
            return OptionalDouble.of(Double.parseDouble(bare.group(1) + "e" + bare.group(2)));
        }
        if (INFINITY.matcher(word).matches()) {
            return OptionalDouble.of(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return NAN.matcher(word).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    /** Whether a cell without a value is a spreadsheet's error, such as {@code #DIV/0!}, or Fortran's overflow. */
    public static boolean isFailure(String cell) {
        return cell.startsWith("***") || (cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?")));
    }

    /** Whether a cell says that it has no value. Fortran fills a field with stars when the value does not fit. */
    public static boolean isMissing(String cell) {
        // Na is sodium.
        return (MISSING.contains(Names.key(cell)) && !cell.equals("Na"))
                || (cell.startsWith("***") && cell.chars().allMatch(c -> c == '*'));
    }
}
