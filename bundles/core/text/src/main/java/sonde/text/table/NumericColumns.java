package sonde.text.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.TextFiles;

/** What each column of a table of numbers is for, and so how to read a row. */
final class NumericColumns {
    private static final int LEADING = 8;

    /** Words in fewer rows than this are likelier slips than remarks. */
    private static final int FEWEST_REMARKS = 3;

    private static final int MOST_REMARK_COLUMNS = 64;

    private enum Role {
        VALUE,
        LABEL,
        REMARK,
        EMPTY
    }

    /**
     * @param number of its line
     * @param labels the cells of the columns that are kept as text
     */
    record Row(int number, List<String> labels, double[] values) {}

    private final Path file;
    private final Dialect dialect;
    private final List<String> header;
    private final CellReader reader;
    private final Role[] roles;

    /** How many columns of values stand together from each column on. */
    private final int[] valuesFrom;

    private final List<String> names = new ArrayList<>();
    private int values;

    /** Keeps these columns as text, and reads the others as numbers. */
    NumericColumns(Path file, Dialect dialect, List<String> header, BitSet labels, CellReader reader) {
        this.file = file;
        this.dialect = dialect;
        this.header = header;
        this.reader = reader;
        roles = new Role[header.size()];
        Arrays.setAll(roles, j -> labels.get(j) ? Role.LABEL : Role.VALUE);
        values = roles.length - labels.cardinality();
        valuesFrom = runs(roles);
    }

    /** Finds the roles from the header and the first rows. */
    NumericColumns(
            Path file, Dialect dialect, List<String> header, List<Line> rows, CellReader reader, Monitor monitor) {
        this.reader = reader;
        this.file = file;
        this.dialect = dialect;
        this.header = header;
        int width = header.isEmpty() ? widthOf(rows) : header.size();
        roles = new Role[width];
        BitSet remarks = header.isEmpty() || rows.size() < FEWEST_REMARKS ? new BitSet() : wordsOnly(rows);
        for (int j = 0; j < width; j++) {
            roles[j] = roleOf(j, rows);
            if (roles[j] == Role.VALUE && values > 0 && remarks.get(j)) {
                roles[j] = Role.REMARK;
                monitor.warn(
                        "Column " + Names.quoted(header.get(j)) + " of " + file
                                + " holds words, not numbers, and is left out. To make them a target's classes, name it with --primary.");
            }
            if (roles[j] == Role.VALUE) {
                values++;
                if (!header.isEmpty()) {
                    names.add(header.get(j));
                }
            }
        }
        valuesFrom = runs(roles);
        if (values == 0) {
            throw new InputException(file + " has names of rows, but no column of numbers. Check its separators.");
        }
    }

    private static int[] runs(Role[] roles) {
        int[] runs = new int[roles.length + 1];
        for (int j = roles.length - 1; j >= 0; j--) {
            runs[j] = roles[j] == Role.VALUE ? runs[j + 1] + 1 : 0;
        }
        return runs;
    }

    /** Whether the cell is neither a number nor a way in which this study says that there is none. */
    boolean isWord(String cell) {
        return IndexColumn.isWord(cell) && !reader.isGap(cell);
    }

    /** Empty cells at the end make a row look narrower, but between spaces there are none. */
    private int widthOf(List<Line> rows) {
        Separator separator = dialect.separator();
        return separator == Separator.SPACES
                ? separator.width(rows.get(0))
                : rows.stream().mapToInt(separator::width).max().orElseThrow();
    }

    /** The columns that have a word in some of these rows, and a number in none. */
    private BitSet wordsOnly(List<Line> rows) {
        BitSet candidates = new BitSet();
        Cells first = new Cells(rows.get(0), dialect.separator());
        for (int j = 0, found = 0; found < MOST_REMARK_COLUMNS && first.advance(); j++) {
            if (Double.isNaN(first.quickNumber(dialect.mark())) && !DecimalMark.isNumber(first.text())) {
                found++;
                List<String> cells = cellsOf(j, rows);
                candidates.set(j, Dialect.numbers(cells) == 0 && cells.stream().anyMatch(this::isWord));
            }
        }
        return candidates;
    }

    private List<String> cellsOf(int column, List<Line> rows) {
        return rows.stream().map(row -> dialect.separator().cell(row, column)).toList();
    }

    private Role roleOf(int column, List<Line> rows) {
        boolean unnamed = header.isEmpty() || header.get(column).isEmpty();
        boolean leading = values == 0 && column < LEADING;
        if (!leading && unnamed) {
            return header.isEmpty() ? Role.VALUE : Role.EMPTY;
        }
        boolean namedAsIndex = !header.isEmpty() && IndexColumn.isName(header.get(column));
        if (!leading && !namedAsIndex) {
            return Role.VALUE;
        }
        List<String> cells = cellsOf(column, rows);
        if ((unnamed || namedAsIndex) && cells.stream().allMatch(String::isEmpty)) {
            return Role.EMPTY;
        }
        boolean last = column == roles.length - 1;
        boolean label;
        if (!leading || (namedAsIndex && Dialect.numbers(cells) > 0 && followsIndex(column, rows))) {
            label = IndexColumn.identifies(cells);
        } else if (namedAsIndex) {
            // A column called NO or sample may be a measured quantity after all.
            label = (unnamed && column == 0) || cells.stream().noneMatch(IndexColumn::isFraction);
        } else {
            long words = cells.stream().filter(this::isWord).count();
            label = !last
                    && (2 * words > cells.size()
                            || (cells.contains("base") && IndexColumn.identifies(cells))
                            || (!unnamed && isRereadIndex(header.get(column), cells)));
        }
        return label ? Role.LABEL : unnamed && !header.isEmpty() ? Role.EMPTY : Role.VALUE;
    }

    private boolean followsIndex(int column, List<Line> rows) {
        return column > 0 && roles[column - 1] == Role.LABEL && IndexColumn.identifies(cellsOf(column - 1, rows));
    }

    /** R's read.csv calls a column without a name X, and write.csv then keeps it beside a new index. */
    private static boolean isRereadIndex(String name, List<String> cells) {
        return name.matches("X(\\.\\d)?")
                && IndexColumn.numbersRuns(
                        cells.stream().mapToDouble(IndexColumn::value).toArray());
    }

    /** The names of the columns of values; none if the table has no header. */
    List<String> names() {
        return names;
    }

    /** About how much of the heap a row takes. */
    long bytesPerRow() {
        return 8L * width() + 160;
    }

    int width() {
        return roles.length;
    }

    /** The row, or nothing if the line is the header again, as where files have been joined. */
    Optional<Row> parse(Line line) {
        List<String> labels = new ArrayList<>(roles.length - values);
        double[] row = new double[values];
        Cells cells = new Cells(line, dialect.separator());
        int column = 0;
        for (int filled = 0; column < roles.length; column++) {
            int taken = cells.takeDecimals(dialect.mark(), row, filled, valuesFrom[column]);
            filled += taken;
            column += taken;
            if (column == roles.length || !cells.advance()) {
                break;
            }
            if (roles[column] == Role.VALUE) {
                double value = cells.quickNumber(dialect.mark());
                if (Double.isNaN(value)) {
                    if (filled == 0 && isHeader(line)) {
                        return Optional.empty();
                    }
                    value = number(cells.text(), line.number(), column);
                }
                row[filled++] = value;
            } else if (roles[column] == Role.LABEL) {
                // Among several labels most repeat.
                labels.add(roles.length - values > 1 ? cells.text().intern() : cells.text());
            } else if (roles[column] == Role.EMPTY && !cells.isEmpty()) {
                throw TextFiles.invalid(
                        file, line.number(), "column " + (column + 1) + " has a value but no name. Name or remove it");
            }
        }
        int width = column;
        while (cells.advance()) {
            column++;
            width = cells.isEmpty() ? width : column;
        }
        if (width != roles.length) {
            throw TextFiles.invalid(file, line.number(), dialect.wrongWidth(width, roles.length));
        }
        return Optional.of(new Row(line.number(), labels, row));
    }

    private boolean isHeader(Line line) {
        int glance = Math.min(header.size(), LEADING + 1);
        return glance > 0 && dialect.separator().split(line, glance).equals(header.subList(0, glance));
    }

    double number(String cell, int line, int column) {
        return reader.number(cell, dialect.mark(), complaint -> invalid(line, column, complaint));
    }

    InputException invalid(int line, int column, String complaint) {
        String name = header.isEmpty() ? String.valueOf(column + 1) : Names.quoted(header.get(column));
        return new InputException(file + ", line " + line + ", column " + name + ": " + complaint + ".");
    }
}
