package sonde.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import sonde.text.Display;

/** A table of text in aligned columns. */
final class SummaryTable {
    private static final int MOST_ROWS = 60;

    private final int rows;
    private final List<List<String>> columns = new ArrayList<>();

    SummaryTable(int rows) {
        this.rows = rows;
    }

    void left(String heading, IntFunction<String> cell) {
        add(heading, cell, (text, padding) -> text + padding);
    }

    void right(String heading, IntFunction<String> cell) {
        add(heading, cell, (text, padding) -> padding + text);
    }

    private void add(String heading, IntFunction<String> cell, BiFunction<String, String, String> align) {
        List<String> cells = new ArrayList<>(List.of(heading));
        for (int row = 0; row < rows; row++) {
            if (rows <= MOST_ROWS || row < MOST_ROWS - 10 || row >= rows - 5) {
                // A name from a file must not steer the terminal.
                cells.add(Display.plain(cell.apply(row)));
            } else if (row == MOST_ROWS - 10) {
                cells.add("...");
            }
        }
        int width = cells.stream().mapToInt(Display::width).max().orElseThrow();
        columns.add(cells.stream()
                .map(text -> align.apply(text, " ".repeat(width - Display.width(text))))
                .toList());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < columns.get(0).size(); row++) {
            StringJoiner line = new StringJoiner("  ");
            for (List<String> column : columns) {
                line.add(column.get(row));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
