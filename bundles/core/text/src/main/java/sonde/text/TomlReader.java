package sonde.text;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import sonde.api.InputException;
import sonde.api.Settings;

/** Apart from {@link StudyFile}, so that a run without a study never loads the parser. */
final class TomlReader {
    private static final int LONGEST = 1 << 20;
    private static final Pattern WINDOWS_PATH = Pattern.compile("=.*\"[^\"]*\\\\");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*[+-]?\\d+,\\d");
    private static final Pattern LOOSE_NUMBER = Pattern.compile("=\\s*[+-]?[\\d.]+(?:[dDeE][+-]?\\d+)?\\s*(?:#.*)?$");
    private static final Pattern BARE_WORD = Pattern.compile("=\\s*\\[?\\s*[^\\s\"'\\d\\[{+-]");
    private static final Pattern ESCAPED_PATH = Pattern.compile("[\\t\\n\\r\\f\\x08\\e].*\\.\\w{2,4}$");
    private static final String BACKSLASH =
            "a backslash in double quotes starts an escape. Write a path with / or in single quotes, as in 'C:\\runs\\a.csv'";

    private final Path file;
    private final List<String> lines;
    private Settings settings = Settings.EMPTY;

    private TomlReader(Path file, String text) {
        this.file = file;
        lines = text.lines().toList();
    }

    static Settings study(Path file, String text) {
        if (text.length() > LONGEST) {
            throw new InputException(file + " is over 1 MB, too long for a study. Give tables by their options.");
        }
        TomlReader reader = new TomlReader(file, text);
        reader.flatten("", reader.parse());
        return reader.settings;
    }

    static Optional<List<String>> list(String text) {
        TomlParseResult parsed = Toml.parse("list = " + text);
        List<String> items = new ArrayList<>();
        return !parsed.hasErrors() && gather(parsed.get("list"), items) ? Optional.of(items) : Optional.empty();
    }

    private TomlTable parse() {
        // A pasted line may have spaces that do not break, and an old editor ends a file with Ctrl-Z.
        String text = String.join("\n", lines).replace('\u00a0', ' ').replace("\u001a", "");
        TomlParseResult parsed = Toml.parse(text + "\n");
        if (parsed.hasErrors()) {
            TomlParseError error = parsed.errors().get(0);
            int line = error.position().line();
            throw TextFiles.invalid(file, line, explain(source(line), String.valueOf(error.getMessage())));
        }
        return parsed;
    }

    private String source(int line) {
        return line <= lines.size() ? lines.get(line - 1).strip() : "";
    }

    private static String explain(String line, String message) {
        String start = "cannot read " + Names.quoted(line) + ": ";
        if (message.contains("previously defined")) {
            return start + "it is given twice (" + message + "). Keep one";
        }
        if (line.chars().anyMatch(c -> "“”„‘’".indexOf(c) >= 0)) {
            return start + "it has curly quotes. Use straight ones (\")";
        }
        String head = line.substring(0, Math.min(line.length(), 500));
        if (WINDOWS_PATH.matcher(head).find()) {
            return start + BACKSLASH;
        }
        if (DECIMAL_COMMA.matcher(head).find()) {
            return start + "write a number with a decimal point, as in 0.5, and a list in brackets, as in [1, 2]";
        }
        if (LOOSE_NUMBER.matcher(head).find()) {
            return start + "write a number with a digit on each side of the point, no leading zero and e for its"
                    + " exponent, as in 0.5 or 1.0e-3";
        }
        if (BARE_WORD.matcher(head).find()) {
            return start + "text needs quotes, as in name = \"text\"; true and false are in lower case";
        }
        if (!line.isEmpty() && !line.contains("=") && !line.startsWith("[")) {
            return start + "a study has lines of key = value, [table] or # comment";
        }
        return start + message.replaceAll("\\p{Cc}", " ");
    }

    private void flatten(String prefix, TomlTable table) {
        for (String name : table.keySet()) {
            String key = prefix + name;
            Object value = table.get(List.of(name));
            TomlPosition position = table.inputPositionOf(List.of(name));
            int line = position == null ? 1 : position.line();
            if (value instanceof TomlTable inner) {
                flatten(key + ".", inner);
            } else {
                add(key, value, line);
            }
        }
    }

    private void add(String key, @Nullable Object value, int line) {
        List<String> items = new ArrayList<>();
        if (!gather(value, items)) {
            throw TextFiles.invalid(
                    file,
                    line,
                    "'" + key + "' is a list of lists or tables. Give each table a name, as in [" + key + ".first]");
        }
        if (settings.has(key)) {
            throw TextFiles.invalid(file, line, "'" + key + "' is given twice. Keep one");
        }
        // "runs\new.csv" is valid TOML, but holds a line end that nobody meant.
        if (items.size() == 1
                && items.get(0).length() < 500
                && !items.get(0).contains(" ")
                && source(line).contains("\\")
                && ESCAPED_PATH.matcher(items.get(0)).find()) {
            throw TextFiles.invalid(file, line, BACKSLASH);
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        settings = settings.with(key, new Settings.Value(items, folder, file.getFileName() + ", line " + line));
    }

    /** Adds the text of a value or of a list's values, and tells whether it was one of these. */
    private static boolean gather(@Nullable Object value, List<String> items) {
        List<?> values = value instanceof TomlArray array ? array.toList() : Collections.singletonList(value);
        for (Object item : values) {
            if (item == null || item instanceof TomlArray || item instanceof TomlTable) {
                return false;
            }
            items.add(item instanceof Double number ? StudyFile.text(number) : item.toString());
        }
        return true;
    }
}
