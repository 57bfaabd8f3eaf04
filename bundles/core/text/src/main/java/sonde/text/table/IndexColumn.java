package sonde.text.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.text.Names;
import sonde.text.Numbers;

/** Tells a column that numbers or names the rows from one that holds data. */
final class IndexColumn {
    /** Fewer whole numbers than this may well be distinct and close together by chance, or typed by hand. */
    private static final int FEWEST_ROWS = 5;

    private static final int LONGEST_NAME = 24;
    private static final Pattern NAME = Pattern.compile("|#|unnamed: \\d+|\\.\\.\\.\\d+|level_0|index|idx|id|name"
            + "|nr?o\\.?|nr\\.?|var_name|input_run_id"
            + "|(?:real|reali[sz]ation|run|sample|member|row|draw|sim|simulation|case|scenario|trial|replicate|ensemble)"
            + "(?:[ _.-]?(?:names?|id|index|member|no\\.?|nr|num|number|#))?");

    private static final Pattern TIME = Pattern.compile(
            "(?:t|time|totim|times|date|datetime|timestamp|days?|years?|hours?|step|period|kper)(?:[ _.]?[(\\[]\\w+[)\\]]|_(?:s|h|d|days?|years?))?");

    private IndexColumn() {}

    /** Whether a column of this name and these values tells the time of each row. */
    static boolean tellsTime(String name, double[] values) {
        return name.length() <= LONGEST_NAME
                && TIME.matcher(Names.key(name)).matches()
                && values.length >= FEWEST_ROWS
                && rises(values)
                && Arrays.stream(values).allMatch(Double::isFinite);
    }

    /** Whether numbers that could be those of runs are likelier so than data: they rise, or start near 0. */
    static boolean isLikelierIndex(double[] values) {
        return rises(values) || Arrays.stream(values).min().orElseThrow() < FEWEST_ROWS;
    }

    private static boolean rises(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Whether this is what tools and people call such a column. */
    static boolean isName(String name) {
        return name.length() <= LONGEST_NAME && NAME.matcher(Names.key(name)).matches();
    }

    /** Whether the cells are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
    static boolean counts(List<String> cells) {
        double start = cells.isEmpty() ? Double.NaN : value(cells.get(0));
        return (start == 0 || start == 1)
                && IntStream.range(0, cells.size()).allMatch(i -> value(cells.get(i)) == start + i);
    }

    /** Whether the cells could each name a row: all differ, and each is a word or a whole number. */
    static boolean identifies(List<String> cells) {
        return Set.copyOf(cells).size() == cells.size()
                && cells.stream().noneMatch(cell -> cell.isEmpty() || isFraction(cell));
    }

    /** Whether these are the numbers of runs, in any order, of which up to half may have been left out. */
    static boolean numbersRuns(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        return count >= FEWEST_ROWS
                && sorted[0] >= 0
                && sorted[count - 1] - sorted[0] < 2.0 * count
                && IntStream.range(0, count)
                        .allMatch(i -> sorted[i] == Math.rint(sorted[i]) && (i == 0 || sorted[i] > sorted[i - 1]));
    }

    /** Whether the cell is neither a number nor a way to say that there is none. */
    static boolean isWord(String cell) {
        return !DecimalMark.isNumber(cell) && !Numbers.isMissing(cell) && !CellReader.isLimit(cell);
    }

    static boolean isFraction(String cell) {
        double value = value(cell);
        return Double.isFinite(value) ? value != Math.rint(value) : DecimalMark.isAmbiguous(cell);
    }

    static double value(String cell) {
        return DecimalMark.POINT.parse(cell).orElse(Double.NaN);
    }
}
