package sonde.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sonde.api.Settings;

/** Studies as TOML. A table's keys become dotted keys, and a list's values become items. */
public final class StudyFile {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");
    private static final Pattern BARE_VALUE =
            Pattern.compile("true|false|-?(?:0|[1-9]\\d{0,17})(?:\\.\\d+)?(?:[eE][+-]?\\d{1,2})?");

    private StudyFile() {}

    /** Reads a study. Each value knows its line, and that paths are relative to the file's folder. */
    public static Settings read(Path file) {
        return TomlReader.study(file, TextFiles.read(file));
    }

    /** The items of a value typed on the command line: those of a TOML list, or else the text itself. */
    public static List<String> value(String text) {
        String bare = text.strip();
        return bare.startsWith("[") && bare.endsWith("]")
                ? TomlReader.list(bare).orElse(List.of(text))
                : List.of(text);
    }

    /** The text of a study that {@link #read} turns into the same keys and items. Paths are written as given. */
    public static String format(Settings settings) {
        SortedMap<String, StringBuilder> tables = new TreeMap<>();
        settings.values().forEach((key, value) -> {
            int dot = tableEnd(key, settings);
            tables.computeIfAbsent(dot < 0 ? "" : key.substring(0, dot), name -> new StringBuilder())
                    .append(key(key.substring(dot + 1)))
                    .append(" = ")
                    .append(literal(value.items()))
                    .append('\n');
        });
        StringJoiner text = new StringJoiner("\n");
        tables.forEach((name, body) -> {
            String path =
                    Arrays.stream(name.split("\\.", -1)).map(StudyFile::key).collect(Collectors.joining("."));
            text.add(name.isEmpty() ? body : "[" + path + "]\n" + body);
        });
        return text.toString();
    }

    /** TOML lets no name be both a value and a table, so the table stops before a name that has a value. */
    private static int tableEnd(String key, Settings settings) {
        int end = -1;
        for (int dot = key.indexOf('.');
                dot > 0 && !settings.has(key.substring(0, dot));
                dot = key.indexOf('.', dot + 1)) {
            end = dot;
        }
        return end;
    }

    private static String key(String name) {
        return BARE_KEY.matcher(name).matches() ? name : Json.quote(name);
    }

    private static String literal(List<String> items) {
        String joined = items.stream()
                .map(item -> isBare(item) ? item : Json.quote(item))
                .collect(Collectors.joining(", "));
        return items.size() == 1 ? joined : "[" + joined + "]";
    }

    /** Whether the item keeps its spelling without quotes: a sensor may be called 1.10. */
    private static boolean isBare(String item) {
        return BARE_VALUE.matcher(item).matches()
                && !item.equals("-0")
                && (!item.matches(".*\\d[.eE].*")
                        || text(Double.parseDouble(item)).equals(item));
    }

    /** A float as an item: as people write it, where that is short. */
    static String text(double value) {
        boolean plain = Math.abs(value) >= 1e-7 && Math.abs(value) < 1e-3;
        return plain ? new BigDecimal(Digits.of(value)).stripTrailingZeros().toPlainString() : Digits.of(value);
    }
}
