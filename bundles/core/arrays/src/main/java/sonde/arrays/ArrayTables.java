package sonde.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.LocatedTable;
import sonde.api.format.MatrixWithUnits;
import sonde.api.format.NumericTable;
import sonde.api.format.TableRequest;
import sonde.text.Names;

/** Makes the table that a request asks for from the variables of a file. */
public final class ArrayTables {
    private static final int MOST_DIMENSIONS = 32;

    private ArrayTables() {}

    public static LocatedTable read(TableRequest request, List<Variable> variables, Monitor monitor)
            throws IOException {
        VariableChoice choice = VariableChoice.of(request, variables, monitor);
        VariableTable.Company company =
                choice.chosen().size() > 1 ? VariableTable.Company.SHARED : VariableTable.Company.ALONE;
        List<Part> parts = new ArrayList<>();
        for (Variable stored : choice.chosen()) {
            check(request.file(), stored);
            noteUnused(request.file(), stored, variables, monitor);
            Variable named = withNames(request.file(), stored, choice.dimensionNames());
            parts.add(new VariableTable(request, new Axes(request, named, stored, variables, monitor), company, monitor)
                    .part());
        }
        return join(parts);
    }

    private static void check(Path file, Variable variable) {
        String subject = variable.outline() + " in " + file;
        if (!(variable.content() instanceof Variable.Numeric)) {
            String what = variable.content() instanceof Variable.Unreadable other ? other.what() : "text";
            throw new InputException(
                    subject + " holds " + what + ", which Sonde cannot use. Save a plain array of real numbers.");
        }
        if (StoredArray.cells(variable.shape()) == 0) {
            throw new InputException(subject + " is empty. Check that it is the right file.");
        }
        if (variable.dimensions().size() > MOST_DIMENSIONS) {
            throw new InputException(subject + " has over " + MOST_DIMENSIONS + " dimensions. It may be damaged.");
        }
    }

    /** What the CF conventions let a file say of a variable, and Sonde does not act on. */
    private static void noteUnused(Path file, Variable variable, List<Variable> all, Monitor monitor) {
        for (Variable other : all) {
            String start = Names.quoted(other.name()) + " in " + file;
            if (variable.attributes().names("ancillary_variables").contains(other.shortName())) {
                monitor.note(start + " holds flags or errors of " + Names.quoted(variable.name())
                        + ", and is not used. To leave out flagged values, write NaN in them.");
            } else if (!other.attributes().text("compress").isEmpty()
                    && variable.dimensions().containsAll(other.dimensions())) {
                monitor.note(start + " gathers the cells of a grid, whose places are not read. To have them, give"
                        + " each cell its own longitude and latitude.");
            }
        }
    }

    private static Variable withNames(Path file, Variable variable, List<String> names) {
        if (names.isEmpty()) {
            return variable;
        }
        int[] shape = variable.shape();
        if (names.size() != shape.length
                || names.contains("")
                || Set.copyOf(names).size() < names.size()) {
            throw new InputException(variable.outline() + " in " + file + " has " + shape.length
                    + " dimensions. Give each a name of its own in the parentheses.");
        }
        List<Dimension> dimensions = IntStream.range(0, shape.length)
                .mapToObj(axis -> new Dimension(names.get(axis), shape[axis]))
                .toList();
        return new Variable(variable.name(), dimensions, variable.attributes(), variable.content());
    }

    private static LocatedTable join(List<Part> parts) {
        Part first = parts.get(0);
        if (first.columns().isEmpty()) {
            return LocatedTable.of(new NumericTable(first.rowNames(), List.of(), new SideBySide(parts)));
        }
        for (Part part : parts) {
            if (part.values().rows() != first.values().rows()
                    || !part.rowNames().equals(first.rowNames())) {
                throw new InputException(part.subject() + " has other rows than " + first.subject()
                        + ". Choose variables that share them.");
            }
        }
        Set<Boolean> geographic =
                parts.stream().flatMap(part -> part.geographic().stream()).collect(Collectors.toSet());
        if (geographic.size() > 1) {
            throw new InputException(first.subject() + " and the variables chosen with it are placed partly in degrees"
                    + " and partly by x and y. Give them all the same kind of coordinates.");
        }
        SideBySide all = new SideBySide(parts);
        return new LocatedTable(
                new NumericTable(
                        first.rowNames(),
                        all.each((part, j) -> part.columns().get(j).name()),
                        all),
                all.each((part, j) -> part.columns().get(j)),
                geographic.contains(true));
    }

    /** The columns of several variables, one after another. */
    private static final class SideBySide implements MatrixWithUnits {
        private final List<Part> parts;
        private final int[] starts;

        SideBySide(List<Part> parts) {
            this.parts = parts;
            starts = new int[parts.size() + 1];
            for (int k = 0; k < parts.size(); k++) {
                starts[k + 1] = Math.addExact(starts[k], parts.get(k).values().columns());
            }
        }

        <T> List<T> each(BiFunction<Part, Integer, T> item) {
            return new LazyList<>(columns(), column -> {
                int found = Arrays.binarySearch(starts, column);
                int k = found >= 0 ? found : -found - 2;
                return item.apply(parts.get(k), column - starts[k]);
            });
        }

        @Override
        public List<String> units() {
            return each((part, column) -> part.unit());
        }

        @Override
        public double[][] toArray() {
            return parts.size() == 1 ? parts.get(0).values().toArray() : MatrixWithUnits.super.toArray();
        }

        @Override
        public int rows() {
            return parts.get(0).values().rows();
        }

        @Override
        public int columns() {
            return starts[parts.size()];
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            for (int k = 0; k < parts.size(); k++) {
                int from = Math.max(first, starts[k]);
                int length = Math.min(first + count, starts[k + 1]) - from;
                if (length > 0) {
                    double[][] piece = from == first ? into : new double[rows()][length];
                    parts.get(k).values().copyColumns(from - starts[k], length, piece);
                    for (int i = 0; from > first && i < rows(); i++) {
                        System.arraycopy(piece[i], 0, into[i], from - first, length);
                    }
                }
            }
        }
    }
}
