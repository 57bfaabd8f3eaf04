package sonde.text.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.text.Names;
import sonde.text.Numbers;

/**
 * Reads the cells of one file that are no plain numbers: the words that {@code --missing} names, and values beyond an
 * instrument's range. Any thread may call it.
 */
public final class CellReader {
    private static final String NON_DETECTS = "non-detects";

    /** What {@code <0.05} counts as. */
    private enum NonDetect {
        HALF(0.5, "half the limit"),
        LIMIT(1, "the limit"),
        ZERO(0, "zero"),
        MISSING(Double.NaN, "gaps");

        final double share;
        final String meaning;

        NonDetect(double share, String meaning) {
            this.share = share;
            this.meaning = meaning;
        }
    }

    private final Set<String> gapWords = new HashSet<>();
    private final Optional<NonDetect> asked;
    private final LongAdder below = new LongAdder();
    private final LongAdder above = new LongAdder();

    /** For one file of this study. */
    public CellReader(Settings study) {
        items(study, "missing").stream()
                .filter(item -> !DecimalMark.isNumber(item))
                .forEach(word -> gapWords.add(Names.key(word)));
        asked = study.text(NON_DETECTS)
                .map(word -> Arrays.stream(NonDetect.values())
                        .filter(choice -> choice.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> study.invalid(NON_DETECTS, "must be half, limit, zero or missing")));
    }

    /** What a key lists, between commas or as a list. */
    static List<String> items(Settings study, String key) {
        Settings.Value value = study.values().get(key);
        return value == null
                ? List.of()
                : value.items().stream()
                        .flatMap(item -> Arrays.stream(item.split(",", -1)))
                        .map(Names::trim)
                        .toList();
    }

    boolean isGap(String cell) {
        return Numbers.isMissing(cell) || isNamedGap(cell);
    }

    /** Whether {@code --missing} has it. */
    boolean isNamedGap(String cell) {
        return gapWords.contains(Names.key(cell));
    }

    /** Whether the cell is a limit, such as {@code <0.05}. */
    static boolean isLimit(String cell) {
        return !cell.isEmpty() && "<≤>≥".indexOf(cell.charAt(0)) >= 0 && DecimalMark.isNumber(limit(cell));
    }

    static String limit(String cell) {
        return Names.trim(cell.substring(cell.startsWith("=", 1) ? 2 : 1));
    }

    /**
     * The cell's value, or NaN for a gap.
     *
     * @param invalid makes the error from a complaint
     */
    double number(String cell, DecimalMark mark, Function<String, InputException> invalid) {
        if (isGap(cell)) {
            return Double.NaN;
        }
        String digits = isLimit(cell) ? limit(cell) : cell;
        OptionalDouble value = mark.parse(digits);
        if (value.isEmpty()) {
            String word = cell.matches("[\\p{L}\\d]{1,20}")
                    ? cell
                    : cell.matches("[\\p{L}\\d *./_]{1,20}") ? "'" + cell + "'" : "WORD";
            throw invalid.apply(DecimalMark.complaint(digits)
                    + (DecimalMark.isAmbiguous(digits)
                            ? ""
                            : ". Correct it, or if it stands for no value, give --missing " + word));
        }
        if (!isLimit(cell)) {
            return value.getAsDouble();
        }
        boolean low = cell.charAt(0) == '<' || cell.charAt(0) == '≤';
        (low ? below : above).increment();
        return (low ? asked.orElse(NonDetect.HALF).share : 1) * value.getAsDouble();
    }

    /** Tells how many cells were limits. */
    public void report(Path file, Monitor monitor) {
        String nonDetects = String.format(
                Locale.ROOT,
                "Non-detects, the values below a limit, count as %s. %s has %,d.",
                asked.orElse(NonDetect.HALF).meaning,
                file,
                below.sum());
        if (below.sum() > 0 && asked.isPresent()) {
            monitor.note(nonDetects);
        } else if (below.sum() > 0) {
            monitor.warn(nonDetects + " To choose, give --non-detects half, limit, zero or missing.");
        }
        if (above.sum() > 0) {
            monitor.warn(String.format(
                    Locale.ROOT,
                    "Values above an instrument's range, such as >100, count as its limit. %s has %,d. To make them"
                            + " gaps, give such as --missing '>100'.",
                    file,
                    above.sum()));
        }
    }
}
