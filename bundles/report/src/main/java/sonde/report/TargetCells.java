package sonde.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.api.model.Point;

/**
 * How a group of targets is drawn: each falls in one of a bounded number of cells.
 *
 * @param cellOf the cell of each target
 * @param x for a line, each cell's position; for a grid, the edges of its columns; else each cell's place
 * @param y the same for a grid's rows and for scattered places
 */
record TargetCells(Shape shape, int[] cellOf, int cells, double[] x, double[] y) {
    private static final int MOST_ON_LINE = 600;
    private static final int MOST_SCATTERED = 1500;
    private static final int GRID_SIDE = 128;

    /** Places closer than this share of the extent count as one, which forgives coordinates rounded in a file. */
    private static final double TOLERANCE = 1e-4;

    enum Shape {
        IN_ORDER,
        ALONG_X,
        ALONG_Y,
        GRID,
        SCATTERED
    }

    /** For targets that have no places. */
    static TargetCells inOrder(int count) {
        return line(
                Shape.IN_ORDER, IntStream.rangeClosed(1, count).asDoubleStream().toArray());
    }

    static TargetCells of(double[] x, double[] y) {
        double width = Span.of(x).width();
        double height = Span.of(y).width();
        if (width == 0 && height == 0) {
            return inOrder(x.length);
        }
        if (width == 0 || height == 0 || areCollinear(x, y)) {
            return width >= height ? line(Shape.ALONG_X, x) : line(Shape.ALONG_Y, y);
        }
        double[] columns = levels(x);
        double[] rows = levels(y);
        long distinct = IntStream.range(0, x.length)
                .mapToObj(i -> new Point(x[i], y[i]))
                .distinct()
                .limit(MOST_SCATTERED + 1)
                .count();
        // A model's grid may have inactive cells, so half of a lattice will do.
        boolean lattice = 2L * (distinct > MOST_SCATTERED ? x.length : distinct) >= (long) columns.length * rows.length;
        if (lattice) {
            return grid(x, y, edges(columns, GRID_SIDE), edges(rows, GRID_SIDE));
        }
        if (x.length <= MOST_SCATTERED && distinct == x.length) {
            return new TargetCells(Shape.SCATTERED, IntStream.range(0, x.length).toArray(), x.length, x, y);
        }
        // About four targets to a cell leave few cells empty.
        int side = (int) Math.min(GRID_SIDE, Math.max(16, Math.sqrt(x.length) / 2));
        return grid(x, y, Span.of(x).edges(side), Span.of(y).edges(side));
    }

    boolean isMap() {
        return shape == Shape.GRID || shape == Shape.SCATTERED;
    }

    /** Whether any cell stands for more than one target. */
    boolean merges() {
        BitSet taken = new BitSet();
        Arrays.stream(cellOf).forEach(taken::set);
        return taken.cardinality() < cellOf.length;
    }

    /** The mean of the values in each cell; NaN for an empty one. */
    double[] average(double[] values) {
        double[] sums = new double[cells];
        int[] counts = new int[cells];
        for (int i = 0; i < values.length; i++) {
            sums[cellOf[i]] += values[i];
            counts[cellOf[i]]++;
        }
        Arrays.setAll(sums, cell -> sums[cell] / counts[cell]);
        return sums;
    }

    private static boolean areCollinear(double[] x, double[] y) {
        double width = Span.of(x).width();
        double height = Span.of(y).width();
        IntToDoubleFunction distance = i -> Math.abs(x[i] - x[0]) / width + Math.abs(y[i] - y[0]) / height;
        int far = IntStream.range(0, x.length)
                .reduce(0, (a, b) -> distance.applyAsDouble(b) > distance.applyAsDouble(a) ? b : a);
        return IntStream.range(0, x.length)
                .allMatch(i -> Math.abs((x[i] - x[0]) * (y[far] - y[0]) - (y[i] - y[0]) * (x[far] - x[0]))
                        <= TOLERANCE * width * height);
    }

    /** The distinct values, rising. */
    private static double[] levels(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double gap = TOLERANCE * (sorted[sorted.length - 1] - sorted[0]);
        int count = 1;
        for (double value : sorted) {
            if (value - sorted[count - 1] > gap) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private static TargetCells line(Shape shape, double[] along) {
        double[] edges = edges(levels(along), MOST_ON_LINE);
        int[] cellOf = Arrays.stream(along).mapToInt(at -> cell(edges, at)).toArray();
        TargetCells unplaced = new TargetCells(shape, cellOf, edges.length - 1, edges, new double[0]);
        return new TargetCells(shape, cellOf, unplaced.cells, unplaced.average(along), unplaced.y);
    }

    private static TargetCells grid(double[] x, double[] y, double[] xEdges, double[] yEdges) {
        int columns = xEdges.length - 1;
        int[] cellOf = new int[x.length];
        Arrays.setAll(cellOf, i -> cell(yEdges, y[i]) * columns + cell(xEdges, x[i]));
        return new TargetCells(Shape.GRID, cellOf, columns * (yEdges.length - 1), xEdges, yEdges);
    }

    /** Edges halfway between levels, with as many whole levels to a cell as it takes to have {@code most} cells. */
    private static double[] edges(double[] levels, int most) {
        int count = levels.length;
        int stride = (count + most - 1) / most;
        int cells = (count + stride - 1) / stride;
        double[] edges = new double[cells + 1];
        for (int cell = 1; cell < cells; cell++) {
            edges[cell] = (levels[cell * stride - 1] + levels[cell * stride]) / 2;
        }
        edges[0] = levels[0] - (levels[Math.min(1, count - 1)] - levels[0]) / 2;
        edges[cells] = levels[count - 1] + (levels[count - 1] - levels[Math.max(0, count - 2)]) / 2;
        return edges;
    }

    private static int cell(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }
}
