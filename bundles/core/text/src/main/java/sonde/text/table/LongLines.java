package sonde.text.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.table.NumericColumns.Row;

/** The lines of a table whose columns are yet to get their roles: as text where one may be a key, else as numbers. */
final class LongLines {
    private static final Pattern MIDNIGHT = Pattern.compile("(?<=\\d)[ T]00:00(?::00(?:\\.0+)?)?$");

    private final Path file;
    private final List<String> names;
    private final BitSet labels;
    private final NumericColumns parser;

    /** Where each column stands among the labels, or among the values. */
    private final int[] slots;

    private final List<Row> lines;

    /** The columns of text that have been read as numbers. */
    private final Map<Integer, double[]> numbers = new HashMap<>();

    /** @param labels the columns to keep as text */
    LongLines(Sheet sheet, List<String> names, List<Line> body, BitSet labels, CellReader reader) {
        file = sheet.file();
        this.names = names;
        this.labels = labels;
        slots = new int[names.size()];
        for (int j = 0, count = 0; j < slots.length; j++) {
            slots[j] = labels.get(j) ? count++ : j - count;
        }
        parser = new NumericColumns(file, Dialect.of(sheet.separator(), body), names, labels, reader);
        lines = new ArrayList<>(NumericRows.read(sheet, body, parser));
        // Files that were joined repeat their header.
        List<String> header = labels.stream().mapToObj(names::get).toList();
        lines.removeIf(line -> line.labels().equals(header));
    }

    Path file() {
        return file;
    }

    String name(int column) {
        return names.get(column);
    }

    List<String> names(List<Integer> columns) {
        return columns.stream().map(names::get).toList();
    }

    /** The columns that are kept as text. */
    IntStream labelled() {
        return labels.stream();
    }

    /** Makes one day, number or name one label in this column, however it was spelt. */
    void unifySpellings(int column) {
        Map<String, String> first = new HashMap<>();
        relabel(column, label -> {
            String plain = NumericText.plain(MIDNIGHT.matcher(label).replaceFirst(""));
            return first.computeIfAbsent(Names.key(plain), key -> plain);
        });
    }

    void relabel(int column, UnaryOperator<String> change) {
        Map<String, String> changed = new HashMap<>();
        for (Row line : lines) {
            line.labels()
                    .set(slots[column], changed.computeIfAbsent(line.labels().get(slots[column]), change));
        }
    }

    /** Leaves out these lines. No column of text may have been read as numbers yet. */
    void remove(BitSet unwanted) {
        List<Row> kept = IntStream.range(0, size())
                .filter(line -> !unwanted.get(line))
                .mapToObj(lines::get)
                .toList();
        lines.clear();
        lines.addAll(kept);
    }

    InputException invalid(int line, int column, String complaint) {
        return parser.invalid(lineNumber(line), column, complaint);
    }

    int size() {
        return lines.size();
    }

    /** Where in the file a line stands. */
    int lineNumber(int line) {
        return lines.get(line).number();
    }

    /** A cell of a column that is kept as text. */
    String label(int line, int column) {
        return lines.get(line).labels().get(slots[column]);
    }

    /** The distinct cells of such a column, in the order of their first lines. */
    List<String> distinct(int column) {
        return IntStream.range(0, size())
                .mapToObj(line -> label(line, column))
                .distinct()
                .toList();
    }

    /** A cell of any column that holds numbers. */
    double value(int line, int column) {
        return labels.get(column) ? numbers(column)[line] : lines.get(line).values()[slots[column]];
    }

    /** These columns of every line. The lines are given up as they are copied, so the numbers are held but once. */
    double[][] take(List<Integer> columns) {
        int[] picked = columns.stream().mapToInt(j -> j).toArray();
        columns.stream().filter(labels::get).forEach(this::numbers);
        double[][] table = new double[size()][];
        for (int line = size() - 1; line >= 0; line--) {
            table[line] = new double[picked.length];
            for (int k = 0; k < picked.length; k++) {
                table[line][k] = value(line, picked[k]);
            }
            lines.remove(line);
        }
        return table;
    }

    /** Makes a cell of numbers a gap. */
    void blank(int line, int column) {
        if (labels.get(column)) {
            numbers(column)[line] = Double.NaN;
        } else {
            lines.get(line).values()[slots[column]] = Double.NaN;
        }
    }

    private double[] numbers(int column) {
        return numbers.computeIfAbsent(
                column,
                any -> IntStream.range(0, size())
                        .mapToDouble(line -> parser.number(label(line, column), lineNumber(line), column))
                        .toArray());
    }

    /** Whether most of the column's first cells are words. */
    boolean holdsWords(int column) {
        List<String> cells = labels.get(column)
                ? IntStream.range(0, size())
                        .mapToObj(line -> label(line, column))
                        .filter(cell -> !cell.isEmpty())
                        .limit(200)
                        .toList()
                : List.of();
        return cells.stream().filter(parser::isWord).count() > Dialect.numbers(cells);
    }

    /** Lines in groups, each with a number from 0 in the order of its first line. */
    record Groups(int[] of, int count) {
        int[] firstLines() {
            int[] first = new int[count];
            for (int line = of.length - 1; line >= 0; line--) {
                first[of[line]] = line;
            }
            return first;
        }
    }

    /** The groups of lines that agree in all these columns. */
    Groups groups(List<Integer> columns) {
        Groups groups = new Groups(new int[size()], 1);
        for (int column : columns) {
            groups = refine(groups, column);
        }
        return groups;
    }

    /** The groups, parted further by one more column. */
    Groups refine(Groups groups, int column) {
        Monitor.checkCancelled();
        Map<String, Integer> codes = new HashMap<>();
        Map<Long, Integer> pairs = new HashMap<>();
        int[] of = new int[size()];
        for (int line = 0; line < of.length; line++) {
            long code = codes.computeIfAbsent(label(line, column), label -> codes.size());
            of[line] = pairs.computeIfAbsent(code * groups.count() + groups.of()[line], pair -> pairs.size());
        }
        return new Groups(of, pairs.size());
    }

    /** Throws unless every line has a cell in this column of text. */
    void requireFilled(int column) {
        for (int line = 0; line < size(); line++) {
            if (label(line, column).isEmpty()) {
                throw invalid(line, column, "every line needs a value here. Fill it in");
            }
        }
    }
}
