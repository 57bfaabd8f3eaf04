package sonde.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.api.model.Observation;
import sonde.text.KeyNames;
import sonde.text.Names;

/** Makes a table of one variable: its rows named, its columns named and placed, and its masked cells left out. */
final class VariableTable {
    private final TableRequest request;
    private final Axes axes;
    private final List<Integer> sites;
    private final List<Labels> labels = new ArrayList<>();
    private final Optional<CellPlaces> places;
    private final Optional<CellTimes> times;
    private final ArrayRows values;
    private final String stem;
    private final boolean plain;

    /** Whether a variable has the table to itself. */
    enum Company {
        ALONE,
        SHARED
    }

    /** @param company whether other variables share the table, so that names must tell them apart */
    VariableTable(TableRequest request, Axes axes, Company company, Monitor monitor) throws IOException {
        this.request = request;
        this.axes = axes;
        Path file = request.file();
        Variable variable = axes.variable();
        Variable.Numeric content = (Variable.Numeric) variable.content();
        StoredArray array = content.open();
        ArrayRows all = ArrayRows.of(
                file, array, new Unpacking(variable.attributes(), array.type()), axes.storedShape(), axes.rows());
        times = CellTimes.of(request, axes, monitor);
        for (int axis = 0; axis < variable.dimensions().size(); axis++) {
            boolean own = axes.cellTimes().isEmpty()
                    || axes.own(axis).filter(axes.cellTimes().get()::equals).isEmpty();
            labels.add(own ? Labels.of(file, axes, axis, monitor) : Labels.positions(axes.size(axis)));
        }
        sites = findSites(monitor);
        boolean matrix = request.rowKind() == TableRequest.RowKind.AS_STORED;
        places = matrix ? Optional.empty() : CellPlaces.of(file, axes, monitor);
        boolean unlabelled = sites.stream().allMatch(axis -> labels.get(axis).form() != Labels.Form.NAMES);
        boolean bare = !variable.hasDimensionNames() && axes.time() < 0 && places.isEmpty();
        plain = company == Company.ALONE
                && unlabelled
                && (matrix
                        || (bare
                                && (sites.size() == 1
                                        || (sites.isEmpty() && variable.name().isEmpty()))));
        stem = company == Company.SHARED || sites.isEmpty()
                ? (variable.name().isEmpty() ? request.key() : variable.name())
                : "";
        // Columns without names are known by their positions, and one file of many cannot tell a mask from a gap.
        boolean maskable = !plain && !matrix && request.rowKind() != TableRequest.RowKind.WHOLE_FILE;
        values = all.without(unused(all, maskable ? EmptyCells.masked(file, all) : new BitSet(), monitor));
        if (content.hidesGaps() && !matrix) {
            warnOfZeros(monitor);
        }
    }

    /** A dimension of one cell, such as a single depth or the name of a file's own run, tells no sensors apart. */
    private List<Integer> findSites(Monitor monitor) {
        List<Integer> runs = request.rowKind() == TableRequest.RowKind.WHOLE_FILE
                ? axes.coordinates().axes(Meaning.REALIZATION)
                : List.of();
        for (int axis : runs) {
            if (axes.size(axis) > 1) {
                monitor.warn(
                        axes.subject() + " is one of several files, and so one run: "
                                + Names.quoted(axes.variable().dimensionName(axis))
                                + " is taken to tell its sensors apart. If that numbers runs, give the option once for each file.");
            }
        }
        return axes.sites().stream()
                .filter(axis ->
                        axes.size(axis) > 1 || (labels.get(axis).form() == Labels.Form.NAMES && !runs.contains(axis)))
                .toList();
    }

    /** The columns that are masked, and those that only pad a site's readings: they have no time, or no site. */
    private BitSet unused(ArrayRows all, BitSet masked, Monitor monitor) {
        BitSet unused = (BitSet) masked.clone();
        times.ifPresent(known -> IntStream.range(0, all.columns()).forEach(column -> {
            IntUnaryOperator index = axes.index(all.columnIndex(column));
            if (axes.sites().stream().anyMatch(axis -> index.applyAsInt(axis) < 0) || known.at(index) < 0) {
                unused.set(column);
            }
        }));
        if (unused.cardinality() == all.columns()) {
            throw new InputException(axes.subject() + " has no values: it was never written, or holds only its fill"
                    + " value. Check that the program which wrote it has ended.");
        }
        if (!unused.isEmpty()) {
            monitor.note(String.format(
                    Locale.ROOT,
                    "%,d of the %,d cells of %s have no %s, and are left out as masked.",
                    unused.cardinality(),
                    all.columns(),
                    axes.subject(),
                    times.isPresent() ? "time or no value" : "value in any row"));
        }
        return unused;
    }

    private void warnOfZeros(Monitor monitor) {
        int[] zero = EmptyCells.zeroRows(request.file(), values);
        if (zero.length > 0 && values.columns() > 1) {
            monitor.warn(axes.subject() + " has rows that are zero throughout, counted from 0: "
                    + Phrase.list(
                            Arrays.stream(zero).mapToObj(Integer::toString).toList())
                    + ". It has no fill value, so a run that was never written looks the same. If they are such runs,"
                    + " write NaN in them.");
        }
    }

    Part part() {
        List<Observation> columns = plain ? List.of() : new LazyList<>(values.columns(), this::describe);
        Part part = new Part(
                axes.subject(),
                rowNames(),
                columns,
                values,
                places.map(CellPlaces::geographic),
                axes.variable().attributes().text("units"));
        return times.isEmpty() || request.rowKind() != TableRequest.RowKind.TIME
                ? part
                : Pivot.byTime(
                        request.file(),
                        part,
                        times.get().labels(),
                        column -> times.orElseThrow().at(index(column)));
    }

    /** Runs that several dimensions number have no one name, and so pair in order. */
    private List<String> rowNames() {
        List<Integer> rows = axes.rows();
        if (rows.size() == 1 && labels.get(rows.get(0)).form() != Labels.Form.POSITIONS) {
            return labels.get(rows.get(0)).texts();
        }
        return rows.size() < 2 || request.rowKind() != TableRequest.RowKind.TIME
                ? List.of()
                : new LazyList<>(
                        values.rows(),
                        row -> rows.stream()
                                .map(axis -> labels.get(axis).texts().get(values.rowIndex(row, axis)))
                                .reduce((time, member) -> time + "#" + member)
                                .orElseThrow());
    }

    private IntUnaryOperator index(int column) {
        return axes.index(values.columnIndex(column));
    }

    private Observation describe(int column) {
        IntUnaryOperator index = index(column);
        StringJoiner site = new StringJoiner("_");
        for (int axis : sites) {
            String label = labels.get(axis).texts().get(index.applyAsInt(axis));
            site.add(
                    labels.get(axis).form() == Labels.Form.NAMES
                            ? label
                            : KeyNames.position(axes.variable().dimensionName(axis), label));
        }
        String sensor = KeyNames.sensor(stem, site.toString());
        String name = axes.time() < 0 ? sensor : KeyNames.reading(sensor, time(index));
        return new Observation(
                name,
                sensor,
                OptionalDouble.empty(),
                places.map(known -> known.at(index)).orElse(null));
    }

    private String time(IntUnaryOperator index) {
        return times.map(known -> known.labels().get(known.at(index)))
                .orElseGet(() -> labels.get(axes.time()).texts().get(index.applyAsInt(axes.time())));
    }
}
