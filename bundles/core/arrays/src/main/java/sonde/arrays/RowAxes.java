package sonde.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.text.Names;

/** Finds the dimensions that number the rows, from the one that changes most slowly to the one that changes at each row. */
final class RowAxes {
    private RowAxes() {}

    /** @param times the dimensions along which time runs */
    static List<Integer> of(TableRequest request, Coordinates coordinates, List<Integer> times, Monitor monitor) {
        Variable variable = coordinates.variable();
        int rank = variable.dimensions().size();
        if (request.rowKind() == TableRequest.RowKind.WHOLE_FILE || rank == 0) {
            return List.of();
        }
        if (request.rowKind() == TableRequest.RowKind.AS_STORED) {
            if (rank > 2) {
                throw new InputException(
                        coordinates.subject() + " has " + rank + " dimensions, but a matrix is needed here.");
            }
            return List.of(0);
        }
        boolean records = request.rowKind() == TableRequest.RowKind.TIME;
        List<Integer> named = asked(variable, request.rowsName());
        List<Integer> rows = named.isEmpty()
                ? List.of(
                        evident(request, coordinates, records ? times : coordinates.axes(Meaning.REALIZATION), monitor))
                : named;
        List<Integer> chains = variable.axes(axis -> variable.isCalled(axis, "chain") && !rows.contains(axis));
        boolean draws = !records && coordinates.axes(Meaning.REALIZATION).containsAll(rows);
        List<Integer> all = draws
                ? joined(chains, rows)
                : records && times.containsAll(rows) ? joined(rows, members(coordinates, rows)) : rows;
        if (all.size() > rows.size()) {
            monitor.note("In " + coordinates.subject() + ", "
                    + all.stream()
                            .map(axis -> Names.quoted(variable.dimensionName(axis)))
                            .collect(Collectors.joining(" and "))
                    + " together make the rows.");
        }
        return all;
    }

    /** The dimensions that number the runs of records. If nothing else is left to tell stations apart, these do. */
    private static List<Integer> members(Coordinates coordinates, List<Integer> rows) {
        Variable variable = coordinates.variable();
        List<Integer> others = variable.axes(axis -> !rows.contains(axis) && variable.size(axis) > 1);
        List<Integer> members = others.stream()
                .filter(axis -> coordinates.axes(Meaning.REALIZATION).contains(axis) && !coordinates.isPlaced(axis))
                .toList();
        return members.size() < others.size() ? members : List.of();
    }

    private static List<Integer> joined(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Those that the user named, with commas between them; none unless the variable has them all. */
    private static List<Integer> asked(Variable variable, String names) {
        List<List<Integer>> found = Arrays.stream(names.split(",", -1))
                .map(name -> variable.axes(axis -> variable.isCalled(axis, name)))
                .toList();
        return found.stream().allMatch(axes -> axes.size() == 1)
                ? found.stream().map(axes -> axes.get(0)).distinct().toList()
                : List.of();
    }

    private static int evident(TableRequest request, Coordinates coordinates, List<Integer> fitting, Monitor monitor) {
        Variable variable = coordinates.variable();
        String subject = coordinates.subject();
        String noun = request.rowKind() == TableRequest.RowKind.TIME ? "times" : "realizations";
        List<Integer> evident = fitting.size() > 1
                ? fitting.stream().filter(axis -> variable.size(axis) > 1).toList()
                : fitting;
        if (evident.size() != 1 && variable.hasDimensionNames()) {
            String start = request.rowsName().isEmpty()
                    ? " does not show which dimension numbers the " + noun
                    : " has no dimension " + Names.quoted(request.rowsName());
            throw new InputException(
                    subject + start + ". Name it as in --rows " + Phrase.plain(variable.dimensionName(0))
                            + (evident.isEmpty() ? "." : ", or several with commas between them."));
        }
        int axis = evident.size() == 1 ? evident.get(0) : 0;
        if (!request.rowsName().isEmpty()) {
            monitor.note(subject + " has no dimension " + Names.quoted(request.rowsName()) + ", so "
                    + Names.quoted(variable.dimensionName(axis)) + " numbers its " + noun + ".");
        } else if (variable.dimensions().size() > 2 && !variable.hasDimensionNames()) {
            monitor.note("The dimensions of " + subject + " have no names, so the first is taken to number the " + noun
                    + ". To choose another, or to mark one as time, name them: " + coordinates.naming());
        }
        return axis;
    }
}
