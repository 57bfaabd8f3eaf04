package sonde.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.text.Display;

/** A table of text, declared a column at a time. Each column gives its cell from the row's index. */
public final class SummaryTable {
    private static final int MOST_PRINTED = 60;

    /** One that {@code isRight} is aligned as numbers are. */
    public record Column(String heading, boolean isRight, IntFunction<String> cell) {}

    private final int rows;
    private final List<Column> columns = new ArrayList<>();

    public SummaryTable(int rows) {
        this.rows = rows;
    }

    public SummaryTable left(String heading, IntFunction<String> cell) {
        columns.add(new Column(heading, false, cell));
        return this;
    }

    public SummaryTable right(String heading, IntFunction<String> cell) {
        columns.add(new Column(heading, true, cell));
        return this;
    }

    public boolean isEmpty() {
        return rows == 0;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The cells of each row. With more than so many, a row of dots stands for some of those in the middle. */
    public List<List<String>> rows(int most) {
        return IntStream.range(0, rows)
                .filter(row -> rows <= most || row <= most - 10 || row >= rows - 5)
                .mapToObj(row -> columns.stream()
                        .map(column -> rows > most && row == most - 10
                                ? "..."
                                : column.cell().apply(row))
                        .toList())
                .toList();
    }

    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>(rows(MOST_PRINTED));
        lines.add(0, columns.stream().map(Column::heading).toList());
        List<StringJoiner> text =
                lines.stream().map(line -> new StringJoiner("  ")).toList();
        for (int c = 0; c < columns.size(); c++) {
            int column = c;
            // A name from a file must not steer the terminal.
            List<String> cells =
                    lines.stream().map(line -> Display.plain(line.get(column))).toList();
            int width = cells.stream().mapToInt(Display::width).max().orElseThrow();
            for (int row = 0; row < cells.size(); row++) {
                String cell = cells.get(row);
                String padding = " ".repeat(width - Display.width(cell));
                text.get(row).add(columns.get(c).isRight() ? padding + cell : cell + padding);
            }
        }
        return text.stream().map(line -> line.toString().stripTrailing() + "\n").collect(Collectors.joining());
    }
}
