package sonde.arrays;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.text.Names;
import sonde.text.time.Moment;

/**
 * What the positions along one dimension are called.
 *
 * @param texts a distinct one for each position
 */
record Labels(List<String> texts, Form form) {
    /** What the labels are made from. */
    enum Form {
        /** Names or dates, which need nothing beside them. */
        NAMES,
        /** The numbers of a coordinate. */
        NUMBERS,
        /** Nothing but the positions, from 0. */
        POSITIONS
    }

    static Labels of(Path file, Axes axes, int axis, Monitor monitor) throws IOException {
        int size = axes.size(axis);
        List<String> unfit = new ArrayList<>();
        for (Coordinate source : sources(axes, axis, monitor)) {
            Labels found = read(file, source, axes.rows().contains(axis) ? Moment::column : Labels::ownNames);
            List<String> texts =
                    found.texts().subList(0, Math.min(size, found.texts().size()));
            if (texts.stream()
                            .filter(text -> !text.isBlank())
                            .map(Names::key)
                            .distinct()
                            .count()
                    == size) {
                if (!source.variable().hasDimensionNames()) {
                    monitor.note(Names.quoted(source.variable().name()) + " is taken to label "
                            + Names.quoted(axes.variable().dimensionName(axis)) + " of " + axes.subject() + ".");
                }
                return new Labels(texts, found.form());
            }
            unfit.add(Names.quoted(source.variable().name()));
        }
        if (!unfit.isEmpty()) {
            monitor.note(unfit.get(unfit.size() - 1) + " in " + file
                    + " has gaps or repeats itself, so positions from 0 stand for its values in names.");
        }
        return positions(size);
    }

    static Labels positions(int size) {
        return new Labels(new LazyList<>(size, Integer::toString), Form.POSITIONS);
    }

    /** The best first. Names count for more than numbers, except along the rows, which pair with other files, and along time. */
    private static List<Coordinate> sources(Axes axes, int axis, Monitor monitor) {
        Optional<Coordinate> own = axes.own(axis);
        if (own.isPresent() && (!own.get().isNumeric() || axes.rows().contains(axis) || axis == axes.time())) {
            return List.of(own.get());
        }
        List<Coordinate> texts = axes.coordinates()
                .along(axis)
                .filter(coordinate -> !coordinate.isNumeric())
                .toList();
        Optional<Coordinate> marked = axes.coordinates()
                .along(axis)
                .filter(coordinate ->
                        coordinate.variable().attributes().text("cf_role").endsWith("_id"))
                .findFirst()
                .or(() -> texts.stream()
                        .filter(text -> texts.size() == 1
                                || Names.key(text.variable().shortName()).matches(".*(names?|id)"))
                        .findFirst());
        if (marked.isEmpty() && !texts.isEmpty()) {
            monitor.note("Of "
                    + Phrase.list(texts.stream()
                            .map(text -> Names.quoted(text.variable().name()))
                            .toList()) + ", none labels " + axes.subject()
                    + ". To use one, give it the name of the dimension.");
        }
        if (marked.isEmpty() && own.isEmpty() && texts.isEmpty()) {
            axes.coordinates()
                    .along(axis)
                    .filter(numbers -> Names.key(numbers.variable().shortName()).matches("(.*_)?ids?"))
                    .findFirst()
                    .ifPresent(
                            numbers -> monitor.note(
                                    Names.quoted(numbers.variable().name()) + " does not label " + axes.subject()
                                            + ", so names count positions from 0. To use it, give it the name of the dimension."));
        }
        return Stream.of(marked, own).flatMap(Optional::stream).toList();
    }

    /** A reading's name must not depend on the file's other times. */
    static List<String> ownNames(List<Moment> times) {
        return times.stream().map(Moment::name).toList();
    }

    private static Labels read(Path file, Coordinate coordinate, Function<List<Moment>, List<String>> naming)
            throws IOException {
        if (!coordinate.isNumeric()) {
            return new Labels(coordinate.texts(), Form.NAMES);
        }
        return of(coordinate.values(file).all(), coordinate.variable().attributes(), naming);
    }

    /** Of a coordinate's numbers, which may be dates. */
    static Labels of(double[] values, Attributes attributes, Function<List<Moment>, List<String>> naming) {
        return Dates.of(values, attributes)
                .map(dates -> new Labels(naming.apply(dates), Form.NAMES))
                .orElseGet(() -> new Labels(new LazyList<>(values.length, i -> text(values[i])), Form.NUMBERS));
    }

    private static String text(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        // Twelve digits hide the rounding of a sum of steps.
        BigDecimal exact = BigDecimal.valueOf(value);
        return (value == Math.rint(value) ? exact : exact.round(new MathContext(12)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
