package sonde.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.text.Names;

/**
 * One array of a file. Its content is read only if it is needed.
 *
 * @param name with the groups that hold it, as in {@code posterior/head}; empty for the only array that a file can hold
 * @param dimensions in the order in which the file's users know them; for texts, without that of the characters
 */
public record Variable(String name, List<Dimension> dimensions, Attributes attributes, Content content) {
    /** Numbers, texts, or neither. */
    public sealed interface Content {}

    /** An array of numbers. */
    @FunctionalInterface
    public non-sealed interface Numeric extends Content {
        StoredArray open() throws IOException;

        /** Whether cells that were never written may hold zeros, which nothing tells from values. */
        default boolean hidesGaps() {
            return false;
        }
    }

    /** A list of names. */
    @FunctionalInterface
    public non-sealed interface Textual extends Content {
        List<String> read() throws IOException;
    }

    /** Something else, such as {@code complex numbers}. */
    public record Unreadable(String what) implements Content {}

    /** The name without its groups. */
    String shortName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    String group() {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    int[] shape() {
        return dimensions.stream().mapToInt(Dimension::size).toArray();
    }

    int size(int axis) {
        return dimensions.get(axis).size();
    }

    List<Integer> axes(IntPredicate test) {
        return IntStream.range(0, dimensions.size()).filter(test).boxed().toList();
    }

    boolean isCalled(int axis, String other) {
        return Names.key(dimensionName(axis)).equals(Names.key(other));
    }

    /** Whether the attribute {@code coordinates} names the other variable: by itself, or by a path through the groups. */
    boolean lists(Variable other) {
        return attributes.names("coordinates").stream()
                .anyMatch(listed -> listed.contains("/")
                        ? resolve(listed).equals(other.name)
                        : listed.equals(other.shortName()) && group().startsWith(other.group()));
    }

    private String resolve(String path) {
        List<String> steps = new ArrayList<>();
        for (String step : (path.startsWith("/") ? path : group() + path).split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty()) {
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    boolean hasDimensionNames() {
        return dimensions.stream().anyMatch(dimension -> !dimension.name().isEmpty());
    }

    /** What users call a dimension. */
    String dimensionName(int axis) {
        String given = dimensions.get(axis).name();
        return given.isEmpty() ? "dim" + axis : given;
    }

    /** How messages show it, as in {@code 'head' (realization 6, time 10)}. */
    String outline() {
        String sizes = dimensions.stream()
                .limit(8)
                .map(dimension -> (Phrase.plain(dimension.name()) + " " + dimension.size()).strip())
                .collect(Collectors.joining(hasDimensionNames() ? ", " : " x "));
        return (name.isEmpty() ? "the array" : Names.quoted(name)) + (sizes.isEmpty() ? "" : " (" + sizes + ")");
    }
}
