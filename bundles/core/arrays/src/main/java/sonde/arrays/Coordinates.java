package sonde.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.text.KeyNames;
import sonde.text.Names;

/** The other variables of a file that describe the cells of one. */
final class Coordinates {
    private final Path file;
    private final Variable variable;
    private final List<Coordinate> all = new ArrayList<>();

    /** None. */
    Coordinates(Path file, Variable variable) {
        this.file = file;
        this.variable = variable;
    }

    /** @param stored the variable as its file has it, which may be without the names that it has now */
    static Coordinates of(Path file, Variable variable, Variable stored, List<Variable> variables, Monitor monitor) {
        Coordinates found = new Coordinates(file, variable);
        List<Variable> others = variables.stream()
                .filter(other -> !other.name().equals(variable.name())
                        && (variable.group().startsWith(other.group()) || variable.lists(other))
                        && !(other.content() instanceof Variable.Unreadable))
                .sorted(Comparator.comparingInt(other -> -other.group().length()))
                .toList();
        if (stored.hasDimensionNames()) {
            others.forEach(other -> found.matchByNames(other, stored));
        } else {
            found.matchByLengths(others, monitor);
        }
        return found;
    }

    /** A group may have a dimension of its own under the name of another's, so the sizes must agree too. */
    private void matchByNames(Variable other, Variable stored) {
        int[] axes = other.dimensions().stream()
                .mapToInt(dimension ->
                        dimension.name().isEmpty() ? -1 : stored.dimensions().indexOf(dimension))
                .toArray();
        if (axes.length > 0 && Arrays.stream(axes).allMatch(axis -> axis >= 0)) {
            all.add(new Coordinate(other, axes));
        }
    }

    /** Where dimensions have no names, a list of names, places or times belongs to the only one that is as long. */
    private void matchByLengths(List<Variable> others, Monitor monitor) {
        List<String> unused = new ArrayList<>();
        for (Variable other : others) {
            int[] shape = other.shape();
            int length = Arrays.stream(shape).max().orElse(0);
            List<Integer> fitting = variable.axes(axis -> variable.size(axis) == length);
            List<Integer> namesakes = fitting.stream()
                    .filter(axis -> variable.isCalled(axis, other.shortName()))
                    .toList();
            boolean describes = other.content() instanceof Variable.Textual || Meaning.of(other) != Meaning.OTHER;
            if (length < 2 || StoredArray.cells(shape) != length || (namesakes.isEmpty() && !describes)) {
                continue;
            }
            List<Integer> found = namesakes.isEmpty() ? fitting : namesakes;
            if (found.size() == 1) {
                int[] axes = Arrays.stream(shape)
                        .map(size -> size == length ? found.get(0) : -1)
                        .toArray();
                all.add(new Coordinate(other, axes));
            } else if (!found.isEmpty()) {
                unused.add(Names.quoted(other.name()));
            }
        }
        if (!unused.isEmpty()) {
            monitor.note(Phrase.list(unused) + " in " + file + " would fit several dimensions of " + variable.outline()
                    + ", and so describes none. To use it, name a dimension after it: " + naming());
        }
    }

    /** An example of how to name the dimensions. */
    String naming() {
        int rank = variable.dimensions().size();
        List<String> names = rank == 2
                ? List.of("realization", "site")
                : Stream.concat(
                                Stream.of("realization", "time", "site"),
                                Stream.iterate(4, i -> i + 1).map(i -> "d" + i))
                        .limit(Math.min(rank, 8))
                        .toList();
        return "'" + file.getFileName() + "#" + Phrase.plain(variable.name()) + "(" + String.join(",", names) + ")'.";
    }

    Variable variable() {
        return variable;
    }

    /** The variable and its file, as the subject of a sentence. */
    String subject() {
        return variable.outline() + " in " + file;
    }

    /** The dimensions that have this meaning, by their names or their own coordinates. */
    List<Integer> axes(Meaning meaning) {
        return variable.axes(axis -> Meaning.of(variable.dimensionName(axis)) == meaning
                || own(axis)
                        .filter(own -> Meaning.of(own.variable()) == meaning)
                        .isPresent());
    }

    /** The variable that gives the positions along a dimension: its namesake, or else the times of one without a name. */
    Optional<Coordinate> own(int axis) {
        boolean unnamed = variable.dimensions().get(axis).name().isEmpty();
        return along(axis)
                .filter(coordinate ->
                        variable.isCalled(axis, coordinate.variable().shortName())
                                || ((unnamed || Meaning.of(variable.dimensionName(axis)) == Meaning.TIME)
                                        && Meaning.of(coordinate.variable()) == Meaning.TIME))
                .min(Comparator.comparing(coordinate ->
                        !variable.isCalled(axis, coordinate.variable().shortName())));
    }

    Stream<Coordinate> along(int axis) {
        return all.stream().filter(coordinate -> coordinate.isAlong(axis));
    }

    /** Those with this meaning; first the ones that the variable lists. */
    Stream<Coordinate> meaning(Meaning meaning) {
        return all.stream()
                .filter(coordinate -> Meaning.of(coordinate.variable()) == meaning)
                .sorted(Comparator.comparing(coordinate -> !variable.lists(coordinate.variable())));
    }

    /** Whether places lie along a dimension. */
    boolean isPlaced(int axis) {
        return all.stream()
                .anyMatch(coordinate -> coordinate.spans(axis)
                        && Meaning.of(coordinate.variable()).isPlace());
    }

    /** Whether nothing shows that the dimension is for anything but time. CF's examples call such a one {@code obs}. */
    boolean couldBeTime(int axis) {
        String name = variable.dimensionName(axis);
        return Meaning.of(name) == Meaning.OTHER
                && !axes(Meaning.REALIZATION).contains(axis)
                && (!KeyNames.isSite(name) || Names.key(name).startsWith("obs"))
                && !isPlaced(axis)
                && along(axis)
                        .allMatch(coordinate ->
                                coordinate.isNumeric() || Meaning.of(coordinate.variable()) == Meaning.TIME);
    }
}
