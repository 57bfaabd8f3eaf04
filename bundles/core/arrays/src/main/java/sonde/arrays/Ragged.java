package sonde.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.format.TableRequest;
import sonde.machine.Memory;
import sonde.text.Names;

/**
 * CF's ragged arrays of time series, in which the readings of all stations lie along one dimension.
 *
 * @param variable with the stations' dimension added as its last, so that their names and places describe it
 * @param axis the dimension of the readings
 * @param stations that of each reading; -1 for one that has none
 */
record Ragged(Variable variable, int axis, int[] stations) {
    private static final String COUNTS = "sample_dimension";
    private static final String INDEXES = "instance_dimension";

    /** Whether the variable tells which reading is which station's. */
    static boolean isIndex(Variable variable) {
        return variable.content() instanceof Variable.Numeric
                && variable.dimensions().size() == 1
                && !(variable.attributes().text(COUNTS) + variable.attributes().text(INDEXES)).isEmpty();
    }

    static Optional<Ragged> of(TableRequest request, Variable variable, List<Variable> all) throws IOException {
        for (Variable index : all.stream().filter(Ragged::isIndex).toList()) {
            boolean counts = !index.attributes().text(COUNTS).isEmpty();
            Optional<Dimension> other = all.stream()
                    .flatMap(each -> each.dimensions().stream())
                    .filter(dimension ->
                            dimension.name().equals(index.attributes().text(counts ? COUNTS : INDEXES)))
                    .findFirst();
            if (other.isEmpty()) {
                continue;
            }
            Dimension readings = counts ? other.get() : index.dimensions().get(0);
            Dimension stations = counts ? index.dimensions().get(0) : other.get();
            boolean free = Meaning.of(stations.name()) == Meaning.OTHER
                    && !variable.dimensions().contains(stations)
                    && !Names.key(stations.name()).equals(Names.key(request.rowsName()));
            if (free && variable.dimensions().contains(readings) && isTimeSeries(readings, all)) {
                double[] values = new Coordinate(index, new int[] {0})
                        .values(request.file())
                        .all();
                Memory.require(request.file(), 8.0 * readings.size());
                List<Dimension> dimensions = Stream.concat(variable.dimensions().stream(), Stream.of(stations))
                        .toList();
                int[] found = counts ? counted(values, readings.size()) : indexed(values, readings.size());
                if (Arrays.stream(found).anyMatch(station -> station >= stations.size())) {
                    throw new InputException(
                            index.outline() + " in " + request.file() + " does not fit its " + readings.size()
                                    + " readings and " + stations.size() + " stations. Write the file again.");
                }
                return Optional.of(new Ragged(
                        new Variable(variable.name(), dimensions, variable.attributes(), variable.content()),
                        variable.dimensions().indexOf(readings),
                        found));
            }
        }
        return Optional.empty();
    }

    /** A trajectory has a place for each reading, and a profile no time. */
    private static boolean isTimeSeries(Dimension readings, List<Variable> all) {
        List<Variable> along = all.stream()
                .filter(each -> each.dimensions().equals(List.of(readings)))
                .toList();
        return along.stream().anyMatch(each -> Meaning.isSurelyTime(each) && each.content() instanceof Variable.Numeric)
                && along.stream().noneMatch(each -> Meaning.of(each).isPlace());
    }

    /** Counts that add up to more than there are readings give a station that does not exist. */
    private static int[] counted(double[] counts, int readings) {
        int[] stations = new int[readings];
        Arrays.fill(stations, -1);
        int from = 0;
        for (int station = 0; station < counts.length; station++) {
            if (counts[station] < 0 || counts[station] > readings - from) {
                return new int[] {Integer.MAX_VALUE};
            }
            Arrays.fill(stations, from, from + (int) counts[station], station);
            from += (int) counts[station];
        }
        return stations;
    }

    private static int[] indexed(double[] indexes, int readings) {
        return IntStream.range(0, readings)
                .map(i -> i < indexes.length && indexes[i] >= 0 ? (int) indexes[i] : -1)
                .toArray();
    }

    IntUnaryOperator index(IntUnaryOperator stored) {
        int added = variable.dimensions().size() - 1;
        return along -> along == added ? stations[stored.applyAsInt(axis)] : stored.applyAsInt(along);
    }
}
