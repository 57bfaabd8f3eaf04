package sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A table, declared a column at a time. Each column gives its cell from the row's index. */
final class Table {
    private record Column(String heading, String style, Cell cell) {}

    private interface Cell {
        void write(int row, Html html);
    }

    private final int rows;
    private final List<Column> columns = new ArrayList<>();

    Table(int rows) {
        this.rows = rows;
    }

    Table text(String heading, IntFunction<String> cell) {
        return add(heading, "text", (row, html) -> html.text(cell.apply(row)));
    }

    Table number(String heading, IntFunction<String> cell) {
        return add(heading, "number", (row, html) -> html.text(cell.apply(row)));
    }

    /** A column of fractions, each as a percentage beside a bar. */
    Table share(String heading, IntToDoubleFunction cell) {
        return add(heading, "number", (row, html) -> {
            double share = cell.applyAsDouble(row);
            long width = Math.round(100 * Math.min(1, Math.max(0, share)));
            html.text(Format.percent(share)).open("span", "class", "bar");
            html.element("span", "", "style", "width:" + width + "%").close("span");
        });
    }

    private Table add(String heading, String style, Cell cell) {
        columns.add(new Column(heading, style, cell));
        return this;
    }

    /** Writes the table. Its cells repeat their headings, which a narrow window shows in place of the top row. */
    void write(Html html, String caption) {
        html.markup("\n").open("table", "class", columns.size() > 3 ? "wide" : "slim");
        html.element("caption", html.reword(caption)).open("thead").open("tr");
        for (Column column : columns) {
            html.element("th", html.reword(column.heading()), "scope", "col", "class", column.style());
        }
        html.close("tr").close("thead").open("tbody");
        for (int row = 0; row < rows; row++) {
            html.markup("\n").open("tr");
            for (Column column : columns) {
                html.open("td", "class", column.style(), "data-heading", html.reword(column.heading()));
                column.cell().write(row, html);
                html.close("td");
            }
            html.close("tr");
        }
        html.close("tbody").close("table").endLeadIn();
    }
}
