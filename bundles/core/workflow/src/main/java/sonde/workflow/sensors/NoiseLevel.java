package sonde.workflow.sensors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sonde.api.Settings;
import sonde.study.table.PatternTable;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.Phrases;
import sonde.text.table.TextTable;

/**
 * The standard deviation of a reading's noise: a share of the reading's size, plus a floor.
 *
 * @param share of the root mean square that the reading has over the prior
 */
public record NoiseLevel(double share, double floor) {

    private static final String FORMS = "a standard deviation such as 0.05, a share such as 5%, or both, as in 5%+0.01";

    public static NoiseLevel absolute(double sd) {
        return new NoiseLevel(0, sd);
    }

    static NoiseLevel of(Settings study, String key) {
        String text = study.text(key).orElseThrow();
        if (text.contains("%")) {
            return parseShare(text)
                    .orElseThrow(() -> study.invalid(key, "must be " + FORMS + ", not " + Names.quoted(text)));
        }
        double sd = Numbers.parse(text.strip()).orElse(Double.NaN);
        if (!Double.isFinite(sd)) {
            String hint = text.contains(",") ? "Write it with a decimal point, as in 0.5" : "Give " + FORMS;
            throw study.invalid(key, "must be a finite number, not " + Names.quoted(text) + ". " + hint);
        }
        if (sd <= 0) {
            throw study.invalid(
                    key,
                    "is a standard deviation and must be positive, not " + Phrases.number(sd)
                            + ". No reading is exact: give at least the precision of the instrument");
        }
        return absolute(sd);
    }

    /** That in a cell of the candidates, unless it is empty. */
    static Optional<NoiseLevel> of(PatternTable table, TextTable.Row row, String column) {
        String text = row.text(column);
        String subject = "the noise of " + Names.quoted(table.name(row));
        if (text.contains("%")) {
            return Optional.of(parseShare(text)
                    .orElseThrow(
                            () -> row.invalid(column, subject + " must be " + FORMS + ", not " + Names.quoted(text))));
        }
        OptionalDouble sd = table.number(row, column);
        if (sd.orElse(1) <= 0) {
            throw row.invalid(column, subject + " is a standard deviation and must be positive, not " + text);
        }
        return sd.stream().mapToObj(NoiseLevel::absolute).findAny();
    }

    /** Reads {@code 5%}, {@code 5%+0.01} or {@code 0.01+5%}; empty unless the share is positive and the floor not negative. */
    private static Optional<NoiseLevel> parseShare(String text) {
        // The plus of an exponent parts nothing.
        List<String> terms = List.of(text.replaceAll("[\\s\\p{Z}]", "").split("(?<![eEdD])\\+", -1));
        List<String> shares = terms.stream().filter(term -> term.endsWith("%")).toList();
        List<String> floors = terms.stream().filter(term -> !term.endsWith("%")).toList();
        if (shares.size() != 1 || floors.size() > 1) {
            return Optional.empty();
        }
        double share = number(shares.get(0).substring(0, shares.get(0).length() - 1)) / 100;
        double floor = floors.isEmpty() ? 0 : number(floors.get(0));
        return share > 0 && floor >= 0 && Double.isFinite(share + floor)
                ? Optional.of(new NoiseLevel(share, floor))
                : Optional.empty();
    }

    /** A decimal comma is taken where it cannot part thousands. */
    private static double number(String text) {
        return Numbers.parse(text.matches("[1-9]\\d{0,2},\\d{3}") ? text : text.replace(',', '.'))
                .orElse(Double.NaN);
    }
}
