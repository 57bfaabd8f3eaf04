package sonde.modflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.model.Point;
import sonde.text.table.TextTable;

/** The columns of a table that name a cell: as MODFLOW's input does, from 1, or as FloPy does, from 0. */
final class CellColumns {
    /** A column, and the number of its first position. */
    private record Index(String column, int first) {
        boolean isIn(TextTable.Row row) {
            return row.optionalNumber(column).isPresent();
        }

        int in(TextTable.Row row) {
            double number = row.number(column);
            if (number != Math.rint(number)) {
                throw row.invalid(column, "a cell's index is a whole number, and " + row.text(column) + " is none");
            }
            return (int) (number - first);
        }
    }

    private final TextTable table;
    private final Path file;
    private final Grid grid;
    private final List<Index> layers;
    private final List<Index> rows;
    private final List<Index> columns;
    private final List<Index> cells;

    CellColumns(TextTable table, Path file, Grid grid) {
        this.table = table;
        this.file = file;
        this.grid = grid;
        rows = indexes("i", "row");
        columns = indexes("j", "column", "col");
        cells = indexes("", "cell", "cell2d", "icell2d");
        // Without i, a k is likelier a conductivity.
        layers = indexes(table.has("i") ? "k" : "", "layer", "lay");
    }

    private List<Index> indexes(String fromZero, String... fromOne) {
        return Stream.concat(Stream.of(fromOne).map(name -> new Index(name, 1)), Stream.of(new Index(fromZero, 0)))
                .filter(index -> table.has(index.column()))
                .toList();
    }

    private Stream<Index> all() {
        return Stream.of(layers, rows, columns, cells).flatMap(List::stream);
    }

    /** None unless some place a row. */
    List<String> names() {
        return rows.isEmpty() && columns.isEmpty() && cells.isEmpty()
                ? List.of()
                : all().map(Index::column).toList();
    }

    Optional<Point> place(TextTable.Row row) {
        Optional<Index> down = given(rows, row);
        Optional<Index> across = given(columns, row);
        Optional<Index> number = given(cells, row);
        Index blamed = down.or(() -> across).or(() -> number).orElse(null);
        if (blamed == null) {
            return Optional.empty();
        }
        if (down.isPresent() != across.isPresent()) {
            throw row.invalid(
                    blamed.column(), "a cell needs both its row and its column, or else its number under 'cell'");
        }
        int cell = down.isPresent()
                ? grid.mesh().cell(down.get().in(row), across.orElseThrow().in(row))
                : blamed.in(row);

        Optional<Integer> layer = given(layers, row).map(index -> index.in(row));
        String named = "the cell at "
                + all().filter(index -> index.isIn(row))
                        .map(index -> index.column() + " " + row.text(index.column()))
                        .collect(Collectors.joining(", "));
        if (cell < 0
                || cell >= grid.mesh().cells()
                || layer.filter(k -> k < 0 || k >= grid.layers()).isPresent()) {
            throw row.invalid(
                    blamed.column(),
                    named + " is outside " + file + ", which has " + grid.size()
                            + ". Layer, row, column and cell count from 1, and k, i and j from 0");
        }
        if (!layer.map(k -> grid.isActive(k, cell)).orElseGet(() -> grid.isActiveInSomeLayer(cell))) {
            throw row.invalid(blamed.column(), named + " is inactive in " + file + ". Move it, or remove the row");
        }
        return Optional.of(grid.center(cell));
    }

    /** Where a row says it twice, both must agree. */
    private static Optional<Index> given(List<Index> indexes, TextTable.Row row) {
        return indexes.stream().filter(index -> index.isIn(row)).reduce((one, other) -> {
            if (one.in(row) != other.in(row)) {
                throw row.invalid(other.column(), "it names another cell than '" + one.column() + "' does. Keep one");
            }
            return one;
        });
    }
}
