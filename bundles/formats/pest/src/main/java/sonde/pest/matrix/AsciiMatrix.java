package sonde.pest.matrix;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.Covariance;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;
import sonde.pest.syntax.PestLine;
import sonde.text.Names;
import sonde.text.TextFiles;

/** A matrix in text: a line of rows, columns and a code; the numbers, wrapped anyhow; and then the names, if any. */
public final class AsciiMatrix {
    private static final Pattern HEADER =
            Pattern.compile("[\\s\\h]*+(\\d{1,9})\\h++(\\d{1,9})\\h++(-1|1|2)\\h*+(?:\\R|$)");
    private static final Pattern ENDING = Pattern.compile("(?i).*\\.(?:cov|mat|vec)");
    private static final Pattern NAMES = Pattern.compile("(?i)\\*\\h*(?:row\\h+and\\h+column|row|column)\\h+names");
    private static final String BETWEEN_NUMBERS = " \t,\u00a0\u001a";
    private static final int DIAGONAL = -1;
    private static final int TWO_LISTS = 2;

    private final Path file;
    private final List<double[]> values = new ArrayList<>();
    private final List<List<String>> lists = new ArrayList<>();
    private int rows;
    private int columns;
    private int code;
    private long count;

    private AsciiMatrix(Path file) {
        this.file = file;
    }

    /** A table of three columns may start with such a line too, so the names or the file's ending must confirm it. */
    public static boolean recognizes(Path file) {
        return hasHeader(file)
                && (hasNames(file)
                        || ENDING.matcher(String.valueOf(file.getFileName())).matches());
    }

    static boolean hasHeader(Path file) {
        return HEADER.matcher(TextFiles.start(file).replaceAll("(?m)^\\h*+#.*+", ""))
                .lookingAt();
    }

    private static boolean hasNames(Path file) {
        try (BufferedReader lines = TextFiles.reader(file)) {
            return lines.lines().anyMatch(line -> NAMES.matcher(line.strip()).lookingAt());
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** A diagonal matrix comes as a {@link Covariance}. */
    public static NumericTable read(Path file) {
        AsciiMatrix matrix = new AsciiMatrix(file);
        PestLine.forEach(file, matrix::accept);
        return matrix.table();
    }

    /** A square matrix that has neither a header nor names, as an observation group's may be. */
    static double[][] readBare(Path file, int size) {
        AsciiMatrix matrix = new AsciiMatrix(file);
        matrix.start(size, size, 1);
        PestLine.forEach(file, matrix::accept);
        matrix.requireAllNumbers();
        return matrix.values.toArray(double[][]::new);
    }

    private void accept(PestLine line) {
        String text = line.text().strip();
        if (text.startsWith("#") || line.words().isEmpty()) {
            return;
        }
        if (code == 0) {
            header(line);
        } else if (NAMES.matcher(text).lookingAt()) {
            requireAllNumbers();
            lists.add(new ArrayList<>());
        } else if (lists.isEmpty()) {
            numbers(line);
        } else {
            List<String> names = lists.get(lists.size() - 1);
            if (names.size() == Math.max(rows, columns) || lists.size() > TWO_LISTS) {
                throw line.invalid("there are more names than the matrix has rows or columns");
            }
            names.add(Names.key(PestLine.unquoted(text)));
        }
    }

    private void header(PestLine line) {
        Matcher header = HEADER.matcher(line.text());
        if (!header.matches()) {
            throw line.invalid("a PEST matrix starts with its rows, its columns and a code of 1, 2 or -1");
        }
        start(Integer.parseInt(header.group(1)), Integer.parseInt(header.group(2)), Integer.parseInt(header.group(3)));
        if (rows == 0 || columns == 0 || (code != TWO_LISTS && rows != columns)) {
            throw line.invalid("a matrix needs rows and columns, and as many of each unless its code is 2");
        }
    }

    private void start(int rowCount, int columnCount, int form) {
        rows = rowCount;
        columns = columnCount;
        code = form;
        Memory.requireMatrix(file, rows, code == DIAGONAL ? 32 : columns);
    }

    private int width() {
        return code == DIAGONAL ? 1 : columns;
    }

    private void numbers(PestLine line) {
        for (StringTokenizer words = new StringTokenizer(line.text(), BETWEEN_NUMBERS); words.hasMoreTokens(); ) {
            double value = line.finite(words.nextToken(), "each entry of a matrix");
            if (count == (long) rows * width()) {
                throw line.invalid("there are more numbers than the " + count + " of " + shape());
            }
            if (count % width() == 0) {
                values.add(new double[width()]);
            }
            values.get(values.size() - 1)[(int) (count++ % width())] = value;
        }
    }

    private void requireAllNumbers() {
        if (count < (long) rows * width() || count == 0) {
            throw new InputException(
                    file + " has " + count + " numbers, too few for " + shape() + ". It may be truncated.");
        }
    }

    private String shape() {
        return (code == DIAGONAL ? "a diagonal " : "a ") + rows + " x " + columns + " matrix";
    }

    private NumericTable table() {
        requireAllNumbers();
        List<String> rowNames = lists.isEmpty() ? List.of() : lists.get(0);
        List<String> columnNames = lists.isEmpty() ? List.of() : lists.get(lists.size() - 1);
        boolean listsFit = lists.size() == (code == TWO_LISTS ? 2 : 1);
        if (!lists.isEmpty() && !(listsFit && rowNames.size() == rows && columnNames.size() == columns)) {
            throw new InputException(file + " does not name each row and column of " + shape()
                    + ". It may be truncated; else list the names one a line.");
        }
        if (code != DIAGONAL) {
            return new NumericTable(rowNames, columnNames, Matrix.of(values.toArray(double[][]::new)));
        }
        Covariance.Block[] blocks = new Covariance.Block[rows];
        Arrays.setAll(
                blocks,
                i -> new Covariance.Block(
                        List.of(lists.isEmpty() ? "" : rowNames.get(i)),
                        new double[][] {values.get(i)},
                        file.toString()));
        return new NumericTable(rowNames, columnNames, new Covariance(List.of(blocks)));
    }
}
