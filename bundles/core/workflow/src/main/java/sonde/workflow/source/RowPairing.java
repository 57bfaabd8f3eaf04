package sonde.workflow.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.result.Dropped;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.text.Names;
import sonde.text.Phrases;

/** Pairs the rows of two tables of the same realizations: by name where both have names, and else in order. */
final class RowPairing {
    /** Sorts {@code r9} before {@code r10}. */
    private static final Comparator<String> NATURAL =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private RowPairing() {}

    /** Throws if two rows have one name. */
    static NameIndex rowIndex(NamedTable table) {
        return NameIndex.of(table.rowNames(), table.source(), "rows");
    }

    static PairedTables pair(NamedTable parameters, NamedTable observations, Monitor monitor) {
        NameIndex parameterRows = rowIndex(parameters);
        NameIndex observationRows = rowIndex(observations);
        if (parameterRows.size() > 0 && observationRows.size() > 0) {
            return byName(parameters, parameterRows, observations, observationRows);
        }
        NamedTable nameless = parameterRows.size() == 0 ? parameters : observations;
        if (parameters.rows() != observations.rows()) {
            String turned =
                    parameters.values().columns() == observations.values().columns()
                            ? " Their columns are as many: a realization must be a row, so they may need transposing."
                            : "";
            throw new InputException(parameters.source() + " has " + Phrases.count(parameters.rows(), "row") + " and "
                    + observations.source() + " has " + observations.rows() + ", and those of " + nameless.source()
                    + " have no names to pair them by. Add a first column of realization names to both, or remove the"
                    + " unpaired rows." + turned);
        }
        if (parameterRows.size() > 0 || observationRows.size() > 0) {
            monitor.note("The rows of " + nameless.source() + " have no names, so rows are paired in their order.");
        }
        return new PairedTables(parameters, observations, List.of());
    }

    private static PairedTables byName(
            NamedTable parameters, NameIndex parameterRows, NamedTable observations, NameIndex observationRows) {
        int[] partners = observationRows.find(parameterRows.names());
        int[] rows = IntStream.range(0, partners.length)
                .filter(i -> partners[i] >= 0)
                .toArray();
        if (rows.length == 0
                || isShifted(parameterRows, observationRows)
                || isShifted(observationRows, parameterRows)) {
            throw new InputException("The rows of " + parameters.source() + " are called "
                    + Phrases.some(parameterRows.names()) + ", and those of " + observations.source() + " "
                    + Phrases.some(observationRows.names())
                    + (rows.length == 0 ? ", so none can be paired." : ": one counts from 0 and the other from 1.")
                    + " Give a realization the same name in both, or remove the names to pair rows in their order.");
        }
        int[] inOrder = rows;
        if (IntStream.range(1, rows.length).anyMatch(i -> partners[inOrder[i]] < partners[inOrder[i - 1]])) {
            // Folds follow the order of the rows, which must not depend on which of the files was shuffled.
            rows = Arrays.stream(rows)
                    .boxed()
                    .sorted(Comparator.comparing(row -> Names.key(parameterRows.get(row)), NATURAL))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        List<Dropped> dropped = new ArrayList<>(unpaired(parameterRows, observationRows, observations));
        dropped.addAll(unpaired(observationRows, parameterRows, parameters));
        return new PairedTables(
                parameters.pickRows(rows),
                observations.pickRows(
                        Arrays.stream(rows).map(row -> partners[row]).toArray()),
                dropped);
    }

    /** Row numbers from pandas beside row numbers from R would pair each run with its neighbour. */
    private static boolean isShifted(NameIndex fromZero, NameIndex fromOne) {
        return fromZero.size() == fromOne.size()
                && IntStream.range(0, fromZero.size())
                        .allMatch(i -> fromZero.get(i).equals(Integer.toString(i))
                                && fromOne.get(i).equals(Integer.toString(i + 1)));
    }

    private static List<Dropped> unpaired(NameIndex rows, NameIndex otherRows, NamedTable other) {
        return rows.names().stream()
                .filter(name -> otherRows.find(name) < 0)
                .map(name -> new Dropped(name, "it has no row in " + other.shortSource()))
                .toList();
    }
}
