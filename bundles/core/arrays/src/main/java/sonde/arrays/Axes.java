package sonde.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;

/** What each dimension of a variable is for. */
final class Axes {
    private static final int NONE = Unfolding.NO_AXIS;

    /** Times that are not the own coordinate of the dimension along which they run. */
    private record Clock(Coordinate times, int axis) {}

    private final Coordinates coordinates;
    private final Optional<Ragged> ragged;
    private final Optional<Clock> clock;
    private final List<Integer> rows;
    private final int time;

    /** @param stored the variable as its file has it, which may be without the names that it has now */
    Axes(TableRequest request, Variable variable, Variable stored, List<Variable> all, Monitor monitor)
            throws IOException {
        boolean matrix = request.rowKind() == TableRequest.RowKind.AS_STORED;
        ragged = matrix || !variable.equals(stored) ? Optional.empty() : Ragged.of(request, stored, all);
        Variable seen = ragged.map(Ragged::variable).orElse(variable);
        coordinates = Coordinates.of(request.file(), seen, ragged.isPresent() ? seen : stored, all, monitor);
        clock = matrix || !stored.hasDimensionNames() ? Optional.empty() : findClock();
        List<Integer> times = clock.map(found -> List.of(found.axis())).orElseGet(() -> coordinates.axes(Meaning.TIME));
        // A coordinate that fits only by its length is too weak a sign to choose the rows by.
        Coordinates sure = stored.hasDimensionNames() ? coordinates : new Coordinates(request.file(), variable);
        List<Integer> found = RowAxes.of(request, sure, clock.isPresent() ? times : sure.axes(Meaning.TIME), monitor);
        // Where sites have times of their own, no dimension makes the rows of records.
        rows = cellTimes().isPresent() && request.rowKind() == TableRequest.RowKind.TIME
                ? found.stream().filter(axis -> !times.contains(axis)).toList()
                : found;
        time = matrix
                ? NONE
                : times.stream()
                        .filter(axis -> !rows.contains(axis))
                        .max(Comparator.comparingInt(this::size))
                        .orElse(NONE);
    }

    private Optional<Clock> findClock() {
        List<Integer> named = coordinates.axes(Meaning.TIME);
        List<Integer> members = coordinates.axes(Meaning.REALIZATION);
        boolean sited = variable().axes(axis -> !members.contains(axis)).size() > 1;
        List<Integer> open = variable()
                .axes(axis -> ragged.map(found -> found.axis() == axis)
                        .orElseGet(() -> named.isEmpty()
                                ? sited && coordinates.couldBeTime(axis)
                                : named.equals(List.of(axis))
                                        && coordinates.own(axis).isEmpty()));
        return coordinates
                .meaning(Meaning.TIME)
                .filter(times -> Meaning.isSurelyTime(times.variable())
                        && (times.isNumeric() || (times.axes().length == 1 && ragged.isEmpty())))
                .flatMap(times -> {
                    List<Integer> along = open.stream().filter(times::spans).toList();
                    return along.size() == 1 ? Stream.of(new Clock(times, along.get(0))) : Stream.empty();
                })
                .findFirst();
    }

    /** The times, if each site or run has its own. */
    Optional<Coordinate> cellTimes() {
        return clock.filter(found -> ragged.isPresent() || !found.times().isAlong(found.axis()))
                .map(Clock::times);
    }

    /** The variable that gives the positions along a dimension. */
    Optional<Coordinate> own(int axis) {
        return clock.filter(found -> found.axis() == axis).map(Clock::times).or(() -> coordinates.own(axis));
    }

    /** A column's index along each dimension, from that along the dimensions which are stored. */
    IntUnaryOperator index(IntUnaryOperator stored) {
        return ragged.map(found -> found.index(stored)).orElse(stored);
    }

    /** The sizes of the dimensions that are stored. */
    int[] storedShape() {
        return Arrays.copyOf(variable().shape(), variable().dimensions().size() - (ragged.isPresent() ? 1 : 0));
    }

    boolean isRagged() {
        return ragged.isPresent();
    }

    Coordinates coordinates() {
        return coordinates;
    }

    Variable variable() {
        return coordinates.variable();
    }

    String subject() {
        return coordinates.subject();
    }

    int size(int axis) {
        return variable().size(axis);
    }

    /** The dimensions that number the rows, from the slowest to the fastest. */
    List<Integer> rows() {
        return rows;
    }

    /** The dimension along which one sensor's readings lie, or -1. */
    int time() {
        return time;
    }

    /** The dimensions that make the sensors. */
    List<Integer> sites() {
        return variable().axes(axis -> !rows.contains(axis) && axis != time);
    }
}
