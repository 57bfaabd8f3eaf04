package sonde.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a column that numbers or names the rows from one that holds data. */
final class IndexColumn {
    private static final Pattern NAME =
            Pattern.compile("|#|unnamed: \\d+|\\.\\.\\.\\d+|index|idx|id|name|nr?o\\.?|nr\\.?"
                    + "|var_name|input_run_id"
                    + "|(?:real|reali[sz]ation|run|sample|member|row|draw|sim|simulation|case|scenario)"
                    + "(?:[ _.-]?(?:names?|id|index|no\\.?|nr|num|number|#))?");

    private IndexColumn() {}

    /** Whether this is what tools and people call such a column. */
    static boolean isName(String name) {
        return NAME.matcher(Names.key(name)).matches();
    }

    /** Whether the cells are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
    static boolean counts(List<String> cells) {
        double start = cells.isEmpty() ? Double.NaN : value(cells.get(0));
        return (start == 0 || start == 1)
                && IntStream.range(0, cells.size()).allMatch(i -> value(cells.get(i)) == start + i);
    }

    static double value(String cell) {
        return DecimalMark.POINT.parse(cell).orElse(Double.NaN);
    }
}
