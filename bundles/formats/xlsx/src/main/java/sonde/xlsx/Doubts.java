package sonde.xlsx;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;

/** Where the cells of a sheet may not be what its owner sees: rows and columns that are hidden, and stale formulas. */
final class Doubts {
    private static final String RECALCULATE =
            "open the workbook in a spreadsheet, recalculate it (in LibreOffice, with Ctrl+Shift+F9), and save it.";

    private final String sheet;
    private final Workbook workbook;
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private int hiddenRows;
    private int formulas;
    private int zeros;
    private String firstZero = "";

    /** @param sheet as messages call it */
    Doubts(String sheet, Workbook workbook) {
        this.sheet = sheet;
        this.workbook = workbook;
    }

    /** @param from from 0, and {@code to} is the first that is not hidden */
    void hideColumns(int from, int to) {
        if (from >= 0 && from < to) {
            hiddenColumns.set(from, to);
        }
    }

    void addHiddenRow() {
        hiddenRows++;
    }

    void addValue(int column) {
        filledColumns.set(column);
    }

    /** Some programs that write formulas store a 0 for each, and leave the computing to the spreadsheet. */
    void addFormula(String cell, String stored) {
        if (stored.isEmpty()) {
            throw uncomputed(cell, "the formula has no stored value");
        }
        formulas++;
        if (workbook.isUncalculated() && stored.equals("0") && zeros++ == 0) {
            firstZero = cell;
        }
    }

    /** Once the whole sheet is read. */
    void tell(Monitor monitor) {
        if (zeros > 0 && zeros == formulas) {
            throw uncomputed(firstZero, "the formulas were never computed, and the zeros that they hold are no values");
        }
        if (zeros > 0) {
            monitor.warn(sheet + " was saved without computing its formulas, and " + zeros
                    + " of them hold 0, from cell " + firstZero + " on. If those are not their values, " + RECALCULATE);
        }
        hiddenColumns.and(filledColumns);
        String hidden = Stream.of(count(hiddenRows, "row"), count(hiddenColumns.cardinality(), "column"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and "));
        if (!hidden.isEmpty()) {
            monitor.note(sheet + " has " + hidden
                    + ". What is hidden or filtered out is used like the rest; to leave it out, delete it.");
        }
    }

    private static Optional<String> count(int count, String noun) {
        return count == 0 ? Optional.empty() : Optional.of(count + " hidden " + noun + (count == 1 ? "" : "s"));
    }

    private InputException uncomputed(String cell, String complaint) {
        return new InputException(sheet + ", cell " + cell + ": " + complaint + ". To get the values, " + RECALCULATE);
    }
}
