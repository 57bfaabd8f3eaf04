package sonde.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;

/**
 * An array laid out as a table: one dimension numbers the rows, and the others together the columns. Columns follow
 * the order of the file, so that a block of them lies together.
 */
final class Unfolding {
    /** The row axis of an array that is one row. */
    static final int NO_AXIS = -1;

    private static final int MOST = 1_000_000_000;

    private final int[] shape;
    private final int rowAxis;
    /** For each dimension, the one position along it that counts; -1 where all do. */
    private final int[] held;

    private final int[] columnAxes;
    private final int[] steps;
    private final int columns;

    /** The columns that are left, or null for all. */
    private final int @Nullable [] kept;

    Unfolding(Path file, int[] shape, int rowAxis, StoredArray.Order order) {
        this(file, shape, rowAxis, List.of(), order);
    }

    /** @param heldAxes the dimensions of which only the first position counts */
    Unfolding(Path file, int[] shape, int rowAxis, List<Integer> heldAxes, StoredArray.Order order) {
        held = IntStream.range(0, shape.length)
                .map(axis -> heldAxes.contains(axis) ? 0 : -1)
                .toArray();
        this.shape = shape;
        this.rowAxis = rowAxis;
        columnAxes = Arrays.stream(order.axes(shape.length))
                .filter(axis -> axis != rowAxis)
                .toArray();
        steps = new int[shape.length];
        long count = 1;
        for (int axis : columnAxes) {
            steps[axis] = (int) count;
            count *= held[axis] < 0 ? shape[axis] : 1;
            if (count > MOST || rows() > MOST) {
                throw new InputException(file + " has an array of over a billion rows or columns. Save a part of it.");
            }
        }
        columns = (int) count;
        kept = null;
    }

    private Unfolding(Unfolding all, int[] held, int @Nullable [] kept) {
        this.held = held;
        shape = all.shape;
        rowAxis = all.rowAxis;
        columnAxes = all.columnAxes;
        steps = all.steps;
        columns = kept == null ? all.columns : kept.length;
        this.kept = kept;
    }

    /** This layout of a whole array, less some columns. */
    Unfolding without(BitSet dropped) {
        return dropped.isEmpty()
                ? this
                : new Unfolding(
                        this,
                        held,
                        IntStream.range(0, columns).filter(j -> !dropped.get(j)).toArray());
    }

    /** The same columns, at another position along each dimension that is held. */
    Unfolding at(IntUnaryOperator position) {
        return new Unfolding(
                this,
                IntStream.range(0, held.length)
                        .map(axis -> held[axis] < 0 ? -1 : position.applyAsInt(axis))
                        .toArray(),
                kept);
    }

    int rowAxis() {
        return rowAxis;
    }

    int rows() {
        return rowAxis == NO_AXIS ? 1 : shape[rowAxis];
    }

    int columns() {
        return columns;
    }

    int[] columnAxes() {
        return columnAxes;
    }

    /** A column's index along one of the dimensions that make the columns. */
    int index(int column, int axis) {
        return held[axis] >= 0 ? held[axis] : (kept == null ? column : kept[column]) / steps[axis] % shape[axis];
    }
}
