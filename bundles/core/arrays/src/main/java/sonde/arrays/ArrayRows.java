package sonde.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.machine.Memory;

/** An array as a matrix whose rows one or several dimensions number. It is read in slices along the longest of them. */
final class ArrayRows implements Matrix {
    private static final int MOST = 1_000_000_000;

    private final Path file;
    private final StoredArray array;
    private final Unpacking unpacking;
    private final int[] shape;
    private final List<Integer> axes;
    private final Unfolding layout;
    private final int rows;

    /** @param axes those that number the rows, from the slowest to the fastest */
    static ArrayRows of(Path file, StoredArray array, Unpacking unpacking, int[] shape, List<Integer> axes) {
        if (StoredArray.cells(axes.stream().mapToInt(axis -> shape[axis]).toArray()) > MOST) {
            throw new InputException(file + " has an array of over a billion rows. Save a part of it.");
        }
        int longest =
                axes.stream().max(Comparator.comparingInt(axis -> shape[axis])).orElse(Unfolding.NO_AXIS);
        List<Integer> held = axes.stream().filter(axis -> axis != longest).toList();
        return new ArrayRows(
                file, array, unpacking, shape, axes, new Unfolding(file, shape, longest, held, array.order()));
    }

    private ArrayRows(
            Path file, StoredArray array, Unpacking unpacking, int[] shape, List<Integer> axes, Unfolding layout) {
        this.file = file;
        this.array = array;
        this.unpacking = unpacking;
        this.shape = shape;
        this.axes = axes;
        this.layout = layout;
        rows = cells(axes);
    }

    private int cells(List<Integer> some) {
        return some.stream().mapToInt(axis -> shape[axis]).reduce(1, (a, b) -> a * b);
    }

    /** How many rows lie between two positions along a dimension. */
    private int step(int axis) {
        return cells(axes.subList(axes.indexOf(axis) + 1, axes.size()));
    }

    ArrayRows without(BitSet columns) {
        return new ArrayRows(file, array, unpacking, shape, axes, layout.without(columns));
    }

    /** A row's index along one of the dimensions that number the rows. */
    int rowIndex(int row, int axis) {
        return row / step(axis) % shape[axis];
    }

    /** A column's index along each of the others. */
    IntUnaryOperator columnIndex(int column) {
        return axis -> layout.index(column, axis);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return layout.columns();
    }

    @Override
    public double[][] toArray() {
        Memory.requireMatrix(file, rows(), columns());
        return Matrix.super.toArray();
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        int step = step(layout.rowAxis());
        double[][] own = new double[layout.rows()][];
        for (int slice = 0; slice < rows / own.length; slice++) {
            int top = slice / step * step * own.length + slice % step;
            Arrays.setAll(own, i -> into[top + i * step]);
            new ArrayMatrix(file, array, layout.at(axis -> rowIndex(top, axis)), unpacking)
                    .copyColumns(first, count, own);
        }
    }

    /** As {@link #copyColumns}, for the first row only. */
    void copyFirstRow(int first, int count, double[][] into) {
        new ArrayMatrix(file, array, layout, unpacking).copy(1, first, count, into);
    }
}
