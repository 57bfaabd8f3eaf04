package sonde.tsunami.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sonde.api.InputException;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.TextFiles;

/** The labelled lines that open a grid file. They come in any order, with the label first or last. */
final class GridHeader {
    /** ESRI's value for a hole, where the header names none. */
    private static final double USUAL_NO_DATA = -9999;

    private enum Field {
        COLUMNS("ncols", "ncol", "mx", "nx"),
        ROWS("nrows", "nrow", "my", "ny"),
        X("xllcorner", "xllcenter", "xllcentre", "xlower", "xll"),
        Y("yllcorner", "yllcenter", "yllcentre", "ylower", "yll"),
        DX("cellsize", "dx", "xcellsize"),
        DY("dy", "ycellsize"),
        NO_DATA("nodata_value", "nodatavalue", "nodata", "no_data_value", "nodataval");

        private final String labels;

        Field(String... labels) {
            this.labels = " " + String.join(" ", labels) + " ";
        }

        static Optional<Field> labelled(String word) {
            String key = " " + Names.key(word) + " ";
            for (Field field : values()) {
                if (field.labels.contains(key)) {
                    return Optional.of(field);
                }
            }
            return Optional.empty();
        }

        String usualLabel() {
            return labels.substring(1, labels.indexOf(' ', 1));
        }
    }

    private record Entry(String label, double value, long line) {}

    private final Path file;
    private final Map<Field, Entry> entries = new EnumMap<>(Field.class);

    GridHeader(Path file) {
        this.file = file;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Takes the words of a line if they are a label and its value, and says whether they were. */
    boolean accept(List<String> words, long line) {
        int before = numbersFrom(words, 0).size();
        if (before == words.size()) {
            return false;
        }
        String label = words.get(before);
        Optional<Field> field = Field.labelled(label);
        if (field.isEmpty()) {
            return false;
        }
        List<Double> numbers = numbersFrom(words, before == 0 ? 1 : 0);
        if (numbers.size() == 2 && field.get() == Field.DX) {
            put(Field.DY, new Entry(label, numbers.get(1), line));
        } else if (numbers.size() != 1) {
            throw TextFiles.invalid(
                    file, line, Names.quoted(label) + " needs one number beside it, but has " + numbers.size());
        }
        put(field.get(), new Entry(label, numbers.get(0), line));
        return true;
    }

    private static List<Double> numbersFrom(List<String> words, int first) {
        List<Double> numbers = new ArrayList<>();
        for (String word : words.subList(first, words.size())) {
            OptionalDouble number = Numbers.parse(word);
            if (number.isEmpty()) {
                break;
            }
            numbers.add(number.getAsDouble());
        }
        return numbers;
    }

    private void put(Field field, Entry entry) {
        Entry earlier = entries.put(field, entry);
        if (earlier != null) {
            throw invalid(entry, "repeats what line " + earlier.line() + " gives. Remove one");
        }
    }

    /** The cells, with the file's values at their centres. */
    Mesh mesh() {
        Entry columns = require(Field.COLUMNS);
        Entry dx = require(Field.DX);
        return new Mesh(
                axis(require(Field.X), dx, columns),
                axis(require(Field.Y), entries.getOrDefault(Field.DY, dx), require(Field.ROWS)));
    }

    double noData() {
        Entry entry = entries.get(Field.NO_DATA);
        return entry == null ? USUAL_NO_DATA : entry.value();
    }

    private Axis axis(Entry origin, Entry step, Entry count) {
        if (!(count.value() >= 1 && count.value() <= Integer.MAX_VALUE && count.value() == Math.rint(count.value()))) {
            throw invalid(count, "must be a whole number from 1 to " + Integer.MAX_VALUE + ", not " + count.value());
        }
        if (!(step.value() >= 1e-9 && step.value() <= 1e9)) {
            throw invalid(step, "must be a positive size, not " + step.value());
        }
        if (!(Math.abs(origin.value()) <= 1e9)) {
            throw invalid(origin, "must be a coordinate, not " + origin.value());
        }
        double inset = Names.key(origin.label()).endsWith("corner") ? 0 : step.value() / 2;
        return new Axis(origin.value() - inset, step.value(), (int) count.value());
    }

    private Entry require(Field field) {
        Entry entry = entries.get(field);
        if (entry == null) {
            String lack = isEmpty() ? "is empty or is no grid" : "has no '" + field.usualLabel() + "' above its values";
            throw new InputException(file + " " + lack + ". A grid starts with"
                    + " lines for ncols, nrows, xllcorner (or xllcenter or xlower), yllcorner and cellsize.");
        }
        return entry;
    }

    private InputException invalid(Entry entry, String complaint) {
        return TextFiles.invalid(file, entry.line(), Names.quoted(entry.label()) + " " + complaint);
    }
}
