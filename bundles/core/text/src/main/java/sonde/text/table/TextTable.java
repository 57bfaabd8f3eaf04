package sonde.text.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.Point;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.TextFiles;

/**
 * A table that a person typed or saved, with named columns of text and numbers. Columns are found in any letter case.
 * Title lines, comments, blank rows, empty columns and an index column are left out.
 */
public final class TextTable {
    private final Path file;
    private final String rowNoun;
    private final Remarks remarks;

    private final DecimalMark mark;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** A column whose name is empty is left out. */
    TextTable(Sheet sheet, DecimalMark mark, List<String> header) {
        file = sheet.file();
        rowNoun = sheet.rowNoun();
        remarks = sheet.remarks();

        this.mark = mark;
        for (int i = 0; i < header.size(); i++) {
            String name = header.get(i);
            if (!name.isEmpty()) {
                if (positions.put(Names.key(name), i) != null) {
                    throw new InputException(
                            file + " has two columns called " + Names.quoted(name) + ". Rename or remove one.");
                }
                columns.add(name);
            }
        }
    }

    /**
     * Reads a table from text, or from a sheet such as {@code wells.xlsx#north}.
     *
     * @param knownColumns the names that mark the header. A file with no header is read if it has one column, which is
     *     then the first of these, or all of these, in this order.
     */
    public static TextTable read(Path file, List<String> knownColumns) {
        return read(file, "", knownColumns);
    }

    /** As {@link #read(Path, List)}, for a file that a key named. A sheet of that name is the default. */
    public static TextTable read(Path file, String key, List<String> knownColumns) {
        try (Sheet sheet =
                Sheet.opener(TableSource.of(file, ""), key, knownColumns).get()) {
            return new TextTableReader(sheet, knownColumns).read();
        }
    }

    void add(int line, List<String> cells) {
        rows.add(new Row(line, cells));
    }

    private TextTable(TextTable other) {
        file = other.file;
        rowNoun = other.rowNoun;
        remarks = other.remarks;
        mark = other.mark;
        columns.addAll(other.columns);
        positions.putAll(other.positions);
    }

    /** A copy with a column that is made from each row, in the place of any of that name. */
    public TextTable with(String column, Function<Row, String> cell) {
        TextTable copy = new TextTable(without(List.of(column)));
        copy.columns.add(column);
        copy.positions.replaceAll((name, position) -> position + 1);
        copy.positions.put(Names.key(column), 0);
        rows.forEach(row -> copy.add(
                row.line,
                Stream.concat(Stream.of(cell.apply(row)), row.cells.stream()).toList()));
        return copy;
    }

    /** A copy in which each empty cell of a column, which it need not have, holds this text. */
    public TextTable orElse(String column, String text) {
        return with(column, row -> row.text(column).isEmpty() ? text : row.text(column));
    }

    /** A copy with columns x and y. A row that has its own keeps them. */
    public TextTable withPlaces(Function<Row, Optional<Point>> place) {
        return with("x", row -> coordinate(row, "x", place.apply(row).map(Point::x)))
                .with("y", row -> coordinate(row, "y", place.apply(row).map(Point::y)));
    }

    /** A whole number and an exponent read alike with either decimal mark. */
    private static String coordinate(Row row, String column, Optional<Double> value) {
        return value.filter(any -> row.optionalNumber(column).isEmpty())
                .map(BigDecimal::valueOf)
                .map(exact -> exact.unscaledValue() + "e" + -exact.scale())
                .orElse(row.text(column));
    }

    /** A copy without these columns, if it has them. */
    public TextTable without(List<String> dropped) {
        TextTable copy = new TextTable(this);
        dropped.forEach(column -> copy.positions.remove(Names.key(column)));
        copy.columns.removeIf(column -> !copy.has(column));
        rows.forEach(row -> copy.add(row.line, row.cells));
        return copy;
    }

    /** Passes on what the file's format said of it, such as that it hides rows. */
    public void remark(Monitor monitor) {
        remarks.tell(monitor);
    }

    public Path file() {
        return file;
    }

    /** The columns' names as the file spells them. */
    public List<String> columns() {
        return Collections.unmodifiableList(columns);
    }

    public boolean has(String column) {
        return positions.containsKey(Names.key(column));
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The first of the aliases that the table has. */
    public Optional<String> column(String... aliases) {
        return Arrays.stream(aliases).filter(this::has).findFirst();
    }

    /** Throws unless the table has all these columns. */
    public TextTable require(String... needed) {
        for (String column : needed) {
            if (!has(column)) {
                List<String> found =
                        columns.stream().limit(12).map(Names::quoted).toList();
                throw new InputException(file + " has no column '" + column + "'. Its header has "
                        + String.join(", ", found) + (columns.size() > found.size() ? " and more" : "")
                        + ". Add the column, or rename one.");
            }
        }
        return this;
    }

    /** One row below the header. */
    public final class Row {
        private final int line;
        private final List<String> cells;

        private Row(int line, List<String> cells) {
            this.line = line;
            this.cells = List.copyOf(cells);
        }

        /** The row's line in the file, from 1. */
        public int line() {
            return line;
        }

        /** Such as {@code line 3}. */
        public String where() {
            return rowNoun + " " + line;
        }

        /** The cell, or "" if it is empty or the table has no such column. */
        public String text(String column) {
            Integer position = positions.get(Names.key(column));
            return position == null || position >= cells.size() ? "" : cells.get(position);
        }

        /** The cell's value, which must be a finite number. */
        public double number(String column) {
            require(column);
            String text = text(column);
            return optionalNumber(column)
                    .orElseThrow(() -> invalid(
                            column,
                            "a number is needed, but the cell is " + (text.isEmpty() ? "empty" : Names.quoted(text))));
        }

        /** The cell's finite value, or nothing if the cell is absent, empty, NA or NaN. */
        public OptionalDouble optionalNumber(String column) {
            String text = text(column);
            // A formula that has failed must not pass for a cell that was left to its default.
            if (Numbers.isMissing(text) && !Numbers.isFailure(text)) {
                return OptionalDouble.empty();
            }
            double value = mark.parse(text).orElseThrow(() -> invalid(column, DecimalMark.complaint(text)));
            if (Double.isInfinite(value)) {
                String first = columns.get(0);
                String owner = Names.key(first).equals(Names.key(column)) ? "" : " for " + Names.quoted(text(first));
                throw invalid(column, "the value" + owner + " must be finite, but is " + Names.quoted(text));
            }
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        /** A measurement, which may be a limit or a word for a gap; NaN if there is none. */
        public double reading(String column, CellReader reader) {
            String text = text(column);
            return CellReader.isLimit(text) || (IndexColumn.isWord(text) && !Numbers.isFailure(text))
                    ? reader.number(text, mark, complaint -> invalid(column, complaint))
                    : optionalNumber(column).orElse(Double.NaN);
        }

        /** An error that names the file, the line and the column, followed by the complaint. */
        public InputException invalid(String column, String complaint) {
            return new InputException(
                    file + ", " + where() + ", column '" + column + "': " + TextFiles.sentence(complaint));
        }
    }
}
