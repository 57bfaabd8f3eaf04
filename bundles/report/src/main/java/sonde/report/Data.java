package sonde.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sonde.text.Display;
import sonde.text.Json;

/** What a figure is drawn from. Fields keep their order, so equal results give equal files. */
final class Data {
    private static final int STEPS = 9999;
    private static final int MISSING = -1;

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Adds a value that JSON can hold as it is. */
    Data with(String key, Object value) {
        fields.put(key, plain(value));
        return this;
    }

    /** A name's control characters would reach the figure's labels. */
    private static Object plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> item == null ? null : plain(item)).toList();
        }
        return value instanceof String text ? Display.plain(text) : value;
    }

    Data child(String key, Data child) {
        return with(key, child.fields);
    }

    Data children(String key, List<Data> children) {
        return with(key, children.stream().map(child -> child.fields).toList());
    }

    /**
     * Adds numbers as whole steps above their least: finer than a pixel, in at most four digits each. {@code page.js}
     * turns them back into an array, with NaN for each that was not finite.
     */
    Data series(String key, double... values) {
        Span span = Span.of(values);
        double step = span.high() / STEPS - span.low() / STEPS;
        StringBuilder levels = new StringBuilder();
        for (double value : values) {
            levels.append(levels.isEmpty() ? "" : " ");
            levels.append(Double.isFinite(value) ? Math.round((value - span.low()) / step) : MISSING);
        }
        return child(key, new Data().with("low", span.low()).with("step", step).with("levels", levels.toString()));
    }

    String toJson() {
        return Json.write(fields);
    }
}
