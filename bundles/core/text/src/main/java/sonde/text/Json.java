package sonde.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as trees of {@code Map}, {@code List}, {@code String}, {@code Number}, {@code Boolean} and null. */
public final class Json {
    private Json() {}

    /**
     * Indented text, with a map's keys in its own order and a line end after it. A {@code double[]} is a list.
     *
     * @throws IllegalArgumentException if a number is not finite, or the tree holds another type
     */
    public static String write(@Nullable Object tree) {
        StringBuilder out = new StringBuilder();
        write(tree, "\n", out);
        return out.append('\n').toString();
    }

    /**
     * The tree. Whole numbers are {@code Long} where they fit, and others {@code Double}.
     *
     * @throws sonde.api.InputException if the text is not one JSON value
     */
    public static @Nullable Object parse(String text) {
        return JsonReader.strict(text);
    }

    /** As {@link #parse}, but bare {@code nan}, {@code inf}, {@code NaN} and {@code Infinity} are numbers. */
    public static @Nullable Object parseLenient(String text) {
        return JsonReader.lenient(text);
    }

    private static void write(@Nullable Object value, String newline, StringBuilder out) {
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException("JSON cannot hold " + number);
        } else if (value instanceof Double number) {
            out.append(Digits.of(number));
        } else if (isScalar(value)) {
            out.append(value instanceof String text ? quote(text) : value);
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), newline, out);
        } else if (value instanceof Collection<?> items) {
            writeList(items, newline, out);
        } else if (value instanceof Map<?, ?> map) {
            String inner = newline + "  ";
            String before = inner;
            out.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.append(before).append(quote(String.valueOf(entry.getKey()))).append(": ");
                write(entry.getValue(), inner, out);
                before = "," + inner;
            }
            out.append(map.isEmpty() ? "" : newline).append('}');
        } else {
            throw new IllegalArgumentException("JSON cannot hold " + value);
        }
    }

    /** Numbers share a line; anything else has a line an item. */
    private static void writeList(Collection<?> items, String newline, StringBuilder out) {
        boolean inline = items.stream().allMatch(Number.class::isInstance);
        String inner = newline + "  ";
        String between = inline ? ", " : "," + inner;
        String before = inline ? "" : inner;
        out.append('[');
        for (Object item : items) {
            write(item, inner, out.append(before));
            before = between;
        }
        out.append(inline ? "" : newline).append(']');
    }

    private static boolean isScalar(@Nullable Object value) {
        return value == null || value instanceof String || value instanceof Number || value instanceof Boolean;
    }

    /** A string literal, which TOML reads the same. */
    static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
