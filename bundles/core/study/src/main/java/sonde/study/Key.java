package sonde.study;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.PathGlobs;
import sonde.text.Phrases;

/**
 * A declared key.
 *
 * @param min minus infinity where there is no bound, as {@code max} is infinity
 */
public record Key(SettingInfo info, Type type, double min, double max) {
    /** What the text of a value must mean. */
    public enum Type {
        TEXT,
        PATH,
        SWITCH,
        INT,
        LONG,
        DOUBLE
    }

    public String name() {
        return info.key();
    }

    /** The key's value in the table, checked, with paths absolute and other items spelled as a plug-in reads them. */
    Settings.Value check(Settings table) {
        Settings.Value value = requireNonNull(table.values().get(name()));
        List<String> items = value.items();
        if (!info.isList()) {
            items = List.of(table.text(name()).orElseThrow());
        } else if (type != Type.TEXT && type != Type.PATH && !items.isEmpty()) {
            items = List.of(String.join(",", items).split(",", -1));
        }
        List<String> checked = new ArrayList<>();
        for (String item : items) {
            checked.add(option(table, convert(table, value.folder(), item)));
        }
        return new Settings.Value(checked, value.folder(), value.origin());
    }

    private String convert(Settings table, Path folder, String item) {
        return switch (type) {
            case TEXT -> item;
            case PATH -> path(table, folder, item);
            case SWITCH -> truth(table, item);
            case INT, LONG -> whole(table, item.strip());
            case DOUBLE -> real(table, item.strip());
        };
    }

    private String path(Settings table, Path folder, String item) {
        if (item.isBlank()) {
            throw table.invalid(name(), "needs a path, but is empty");
        }
        try {
            return folder.resolve(PathGlobs.hide(item)).toAbsolutePath().toString();
        } catch (InvalidPathException e) {
            throw table.invalid(name(), "is not a path: " + e.getReason());
        }
    }

    private String truth(Settings table, String item) {
        String word = Names.key(item);
        if (!word.equals("true") && !word.equals("false")) {
            throw table.invalid(name(), "must be true or false, not " + Names.quoted(item));
        }
        return word;
    }

    private String whole(Settings table, String item) {
        try {
            BigDecimal number = new BigDecimal(item);
            checkRange(table, number.doubleValue(), item);
            return Long.toString(type == Type.INT ? number.intValueExact() : number.longValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            long most = type == Type.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
            String size = Math.abs(Numbers.parse(item).orElse(0)) > (double) most ? " of at most " + most : "";
            throw table.invalid(name(), "must be a whole number" + size + ", not " + Names.quoted(item));
        }
    }

    private String real(Settings table, String item) {
        double number = Numbers.parse(item).orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            String hint = item.contains(",") ? ". Write it with a decimal point, as in 0.5" : "";
            throw table.invalid(name(), "must be a finite number, not " + Names.quoted(item) + hint);
        }
        checkRange(table, number, item);
        try {
            return Double.parseDouble(item) == number ? item : Double.toString(number);
        } catch (NumberFormatException fortran) {
            return Double.toString(number);
        }
    }

    private void checkRange(Settings table, double number, String item) {
        if (number < min || number > max) {
            String bound = number < min ? "at least " + plain(min) : "at most " + plain(max);
            throw table.invalid(name(), "must be " + bound + ", not " + item);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private String option(Settings table, String item) {
        List<String> options = info.options();
        for (String option : options) {
            if (Names.key(option).equals(Names.key(item))) {
                return option;
            }
        }
        if (!options.isEmpty()) {
            throw table.invalid(
                    name(),
                    "cannot be " + Names.quoted(item) + ". " + Phrases.suggestion(item, options) + "The choices are: "
                            + String.join(", ", options));
        }
        return item;
    }
}
