package sonde.pipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sonde.api.InputException;
import sonde.text.Json;

/** One line of the pipe, in either direction: a JSON object with a {@code kind}. */
record Message(Map<?, ?> fields) {
    static Message of(String kind) {
        return new Message(Map.of("kind", kind));
    }

    static Message parse(String line) {
        if (Json.parse(line) instanceof Map<?, ?> fields) {
            return new Message(fields);
        }
        throw new InputException("A message must be a JSON object.");
    }

    Message with(String name, Object value) {
        Map<Object, Object> more = new LinkedHashMap<>(fields);
        more.put(name, value);
        return new Message(more);
    }

    String kind() {
        return text("kind");
    }

    boolean has(String name) {
        return fields.get(name) != null;
    }

    /** Empty if the field is absent, as are {@link #texts} and {@link #part}. */
    String text(String name) {
        return has(name) ? String.valueOf(fields.get(name)) : "";
    }

    List<String> texts(String name) {
        return fields.get(name) instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    Message part(String name) {
        return new Message(fields.get(name) instanceof Map<?, ?> inner ? inner : Map.of());
    }

    /** A string's own line ends are escaped, so every other is only layout. */
    String line() {
        return Json.write(fields).replace("\n", "") + "\n";
    }
}
