package sonde.text.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.machine.Memory;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.TextFiles;

/** Finds where the rows of a table of numbers start, and the names above them, with no name to go by. */
final class NumericHeader {
    /** How many cells of a line, and how many rows, show what they are. */
    private static final int GLANCE = 24;

    private static final int BYTES_A_NAME = 200;

    static final Pattern UNIT = Pattern.compile("[\\[(].*[\\])]|-|");

    /** @param names one for each column up to the last that has a name; none if the table has no header */
    record Found(List<String> names, List<Line> rows) {}

    private final Sheet sheet;
    private final List<Line> sample;
    private final Separator separator;
    private final Monitor monitor;
    private final int[] widths;

    /** The width of a full row. */
    private final int width;

    NumericHeader(Sheet sheet, Separator separator, Monitor monitor) {
        this.sheet = sheet;
        this.separator = separator;
        this.monitor = monitor;
        sample = sheet.sample();
        widths = sample.stream().mapToInt(separator::width).toArray();
        int[] ofRows = IntStream.range(0, sample.size())
                .filter(this::isNumeric)
                .limit(GLANCE)
                .map(i -> widths[i])
                .sorted()
                .toArray();
        if (ofRows.length == 0) {
            throw TextFiles.invalid(
                    sheet.file(),
                    line(sample.size() - 1),
                    Names.quoted(sample.get(sample.size() - 1).text())
                            + " is not a row of numbers, nor is any line before it. Check that it is the right file");
        }
        width = ofRows[ofRows.length / 2];
        Memory.require(
                sheet.file(), (double) BYTES_A_NAME * IntStream.of(widths).max().orElseThrow());
    }

    Found find() {
        int full = 0;
        while (!isNumeric(full) || widths[full] < width) {
            full++;
        }
        for (int i = full - 1; i >= 0; i--) {
            boolean sentence = separator == Separator.SPACES && widths[i] > width && i < full - 1;
            if (widths[i] >= width && !sentence && !isUnits(i) && !isSpoiltRow(i)) {
                return named(i);
            }
        }
        for (int i = full - 1; i >= 0; i--) {
            if (widths[i] == width - 1 && !isNumeric(i) && omitsIndex(i)) {
                List<String> names = new ArrayList<>(List.of(""));
                names.addAll(separator.split(sample.get(i)));
                return new Found(names, from(i + 1));
            }
        }
        for (int i = full - 1; i >= 0; i--) {
            // Too short a header must not pass for a title: the rows below it will show what is wrong.
            if (filled(i) > 1
                    && 2 * widths[i] >= width
                    && !isNumeric(i)
                    && !isLabelledValue(i)
                    && separator != Separator.SPACES) {
                return named(i);
            }
        }
        int first = 0;
        while (first < full && isTitle(first)) {
            first++;
        }
        if (namesAreNumbers(first)) {
            return named(first);
        }
        if (first > 0) {
            monitor.note(sheet.file() + ", line " + line(first - 1)
                    + " has too few names for a header, and is taken for a title.");
        }
        return new Found(commentedNames(first), from(first));
    }

    private Found named(int header) {
        int first = header + 1;
        if (first < sample.size() && isUnits(first)) {
            monitor.note(sheet.file() + ", line " + line(first) + " is taken to hold units, and is left out.");
            first++;
        }
        return new Found(separator.split(sample.get(header)), from(first));
    }

    /** Whether most cells after the first are numbers, or say that they have none. */
    private boolean isNumeric(int i) {
        List<String> cells = glance(i);
        List<String> rest = cells.subList(cells.size() > 1 ? 1 : 0, cells.size());
        long words = rest.stream().filter(IndexColumn::isWord).count();
        if (words == 0) {
            return !rest.isEmpty() && (Dialect.numbers(cells) > 0 || !isUnits(i));
        }
        // A few words among fractions are mistakes or names of the row. Among whole numbers they may be a header.
        return cells.stream().anyMatch(IndexColumn::isFraction)
                || (words < Dialect.numbers(cells) && !IndexColumn.isName(cells.get(0)));
    }

    private boolean isUnits(int i) {
        List<String> cells = glance(i);
        if (i == 0 || widths[i - 1] != widths[i] || cells.size() < 2 || Dialect.numbers(cells) > 0) {
            return false;
        }
        List<String> rest = cells.subList(1, cells.size());
        boolean repeats = 2 * Set.copyOf(rest).size() <= rest.size();
        return rest.stream().anyMatch(IndexColumn::isWord)
                && (repeats || rest.stream().allMatch(cell -> UNIT.matcher(cell).matches()))
                && Set.copyOf(glance(i - 1)).size() == cells.size()
                && Dialect.numbers(glance(i - 1)) == 0;
    }

    private boolean isTitle(int i) {
        return glance(i).stream().anyMatch(IndexColumn::isWord)
                && (!isNumeric(i) || separator == Separator.SPACES || isLabelledValue(i));
    }

    /** A line of a title block, such as a date after its label. */
    private boolean isLabelledValue(int i) {
        return filled(i) == 2 && Dialect.numbers(glance(i)) == 1;
    }

    /** Whether it is a first row with words in it, below a line that is plainly the header. */
    private boolean isSpoiltRow(int i) {
        if (i == 0 || widths[i - 1] != widths[i] || Dialect.numbers(glance(i - 1)) > 0 || widths[i] == 0) {
            return false;
        }
        return !IndexColumn.isName(glance(i).stream().findFirst().orElse(""))
                && (Dialect.numbers(glance(i)) > 0
                        || IndexColumn.isName(glance(i - 1).stream().findFirst().orElse("")));
    }

    private long filled(int i) {
        return glance(i).stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** R's write.table has no cell in the header for the column of row names. */
    private boolean omitsIndex(int header) {
        List<String> firsts = firstCells(header + 1);
        boolean quoted = isQuoted(header);
        boolean numbered = IndexColumn.numbersRuns(
                        firsts.stream().mapToDouble(IndexColumn::value).toArray())
                || IndexColumn.counts(firsts);
        return (width > 2 || quoted)
                && IndexColumn.identifies(firsts)
                && (quoted || numbered || firsts.stream().anyMatch(IndexColumn::isWord));
    }

    /** Whether a first line of numbers is a header all the same: pandas numbers columns, and wells have numbers. */
    private boolean namesAreNumbers(int i) {
        List<String> cells = glance(i);
        if (cells.size() < 2 || i + 1 == sample.size()) {
            return false;
        }
        String corner = cells.get(0);
        List<String> firsts = firstCells(i + 1);
        if (ColumnNames.isStation(corner)
                || (IndexColumn.isName(corner) && (!corner.isEmpty() || IndexColumn.identifies(firsts)))) {
            return true;
        }
        List<String> names = IndexColumn.isWord(corner) || corner.isEmpty() ? cells.subList(1, cells.size()) : cells;
        if (isQuoted(i) && !isQuoted(i + 1)) {
            return true;
        }
        boolean standsOut = IndexColumn.identifies(names)
                && names.stream().allMatch(name -> name.matches("\\d+"))
                && IntStream.range(i + 1, Math.min(sample.size(), i + GLANCE))
                        .allMatch(row -> glance(row).stream().anyMatch(IndexColumn::isFraction));
        boolean longEnough = firsts.size() >= 4;
        boolean wideEnough = names.size() >= 3;
        boolean numbered = names.get(0).equals("0") && IndexColumn.counts(names);
        if (!standsOut || !(numbered ? longEnough || wideEnough : longEnough && wideEnough)) {
            return false;
        }
        String start = sheet.file() + ", line " + line(i) + " alone has only whole numbers, and is taken for ";
        if (IntStream.range(1, names.size())
                .allMatch(j -> IndexColumn.value(names.get(j)) > IndexColumn.value(names.get(j - 1)))) {
            monitor.note(start + "the columns' names. If it is data, add a header above it.");
            return true;
        }
        monitor.warn(start + "data. If it is the header, put its names in quotes.");
        return false;
    }

    /** NumPy's savetxt writes its header as a comment. */
    private List<String> commentedNames(int first) {
        Optional<Line> comment = sheet.commentAbove(sample.get(first));
        return comment.filter(line -> separator.width(line) == width)
                .map(separator::split)
                .filter(names -> Dialect.numbers(names) == 0)
                .orElse(List.of());
    }

    /** Whether the line's last cell is in quotes. */
    private boolean isQuoted(int i) {
        Cells cells = new Cells(sample.get(i), separator);
        int count = 0;
        while (count < widths[i] && cells.advance()) {
            count++;
        }
        return cells.isQuoted();
    }

    private List<String> firstCells(int first) {
        return from(first).stream().map(row -> separator.cell(row, 0)).toList();
    }

    private List<String> glance(int i) {
        return separator.split(sample.get(i), GLANCE);
    }

    private List<Line> from(int first) {
        return sample.subList(first, sample.size());
    }

    private int line(int i) {
        return sample.get(i).number();
    }
}
