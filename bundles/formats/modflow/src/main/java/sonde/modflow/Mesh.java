package sonde.modflow;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.model.Point;
import sonde.text.Phrases;

/** The cells of one layer, counted from 0, before the grid is turned and shifted. */
sealed interface Mesh {
    int cells();

    /** The cell in a row and a column of the model's arrays, or -1 if it has none. */
    int cell(int row, int column);

    /** For messages. */
    String size();

    Point center(int cell);

    List<Point> corners(int cell);

    /**
     * A DIS grid.
     *
     * @param x the edges of the columns, from the left
     * @param y those of the rows, from the top
     */
    record Rectangles(double[] x, double[] y) implements Mesh {
        static Rectangles read(GridFile file) throws IOException {
            double[] x = edges(file, "DELR", file.count("NCOL"));
            double[] down = edges(file, "DELC", file.count("NROW"));
            file.require((x.length - 1.0) * (down.length - 1) <= file.count("NCELLS"), "'NCELLS'");
            return new Rectangles(
                    x, Arrays.stream(down).map(y -> down[down.length - 1] - y).toArray());
        }

        private static double[] edges(GridFile file, String name, int count) throws IOException {
            double[] widths = file.doubles(name, count);
            double[] edges = new double[count + 1];
            for (int i = 0; i < count; i++) {
                file.require(widths[i] > 0, "'" + name + "'");
                edges[i + 1] = edges[i] + widths[i];
            }
            return edges;
        }

        int rows() {
            return y.length - 1;
        }

        int columns() {
            return x.length - 1;
        }

        @Override
        public int cells() {
            return rows() * columns();
        }

        @Override
        public int cell(int row, int column) {
            return row >= 0 && row < rows() && column >= 0 && column < columns() ? row * columns() + column : -1;
        }

        @Override
        public String size() {
            return Phrases.count(rows(), "row") + " and " + Phrases.count(columns(), "column");
        }

        @Override
        public Point center(int cell) {
            int i = cell / columns();
            int j = cell % columns();
            return new Point((x[j] + x[j + 1]) / 2, (y[i] + y[i + 1]) / 2);
        }

        @Override
        public List<Point> corners(int cell) {
            int i = cell / columns();
            int j = cell % columns();
            return List.of(
                    new Point(x[j], y[i]),
                    new Point(x[j + 1], y[i]),
                    new Point(x[j + 1], y[i + 1]),
                    new Point(x[j], y[i + 1]));
        }
    }

    /**
     * A DISV grid.
     *
     * @param vertices x and y in turn
     * @param starts where each cell's corners start in {@code corners}. Both count from 1
     */
    record Polygons(double[] x, double[] y, double[] vertices, int[] starts, int[] corners) implements Mesh {
        static Polygons read(GridFile file) throws IOException {
            int cells = file.count("NCPL");
            int vertices = file.count("NVERT");
            int[] starts = file.integers("IAVERT", cells + 1.0);
            int[] corners = file.integers("JAVERT", file.count("NJAVERT"));
            file.require(
                    starts[0] == 1
                            && starts[cells] - 1 <= corners.length
                            && IntStream.range(0, cells).allMatch(cell -> starts[cell] < starts[cell + 1]),
                    "'IAVERT'");
            file.require(Arrays.stream(corners).allMatch(corner -> corner >= 1 && corner <= vertices), "'JAVERT'");
            return new Polygons(
                    file.doubles("CELLX", cells),
                    file.doubles("CELLY", cells),
                    file.doubles("VERTICES", 2.0 * vertices),
                    starts,
                    corners);
        }

        @Override
        public int cells() {
            return x.length;
        }

        /** Its arrays are one column. */
        @Override
        public int cell(int row, int column) {
            return row >= 0 && row < cells() && column == 0 ? row : -1;
        }

        @Override
        public String size() {
            return Phrases.count(cells(), "cell");
        }

        @Override
        public Point center(int cell) {
            return new Point(x[cell], y[cell]);
        }

        @Override
        public List<Point> corners(int cell) {
            // Adding 0 makes one of -0 and 0.
            return Arrays.stream(corners, starts[cell] - 1, starts[cell + 1] - 1)
                    .mapToObj(corner -> new Point(vertices[2 * corner - 2] + 0, vertices[2 * corner - 1] + 0))
                    .toList();
        }
    }
}
