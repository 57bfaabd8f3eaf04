package sonde.arrays;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import sonde.machine.Memory;
import sonde.text.TextFiles;

/**
 * Where the cells of an array lie: in equal chunks, each of which is a plain array of bytes.
 *
 * @param extent the size of each dimension, as far as it is stored
 * @param chunk the size of a chunk in each dimension
 * @param starts the position of each chunk by its number, or -1 if it was never written. Chunks are numbered in the
 *     order in which cells lie
 */
public record StoredArray(
        ElementType type,
        ByteOrder byteOrder,
        Order order,
        int[] extent,
        int[] chunk,
        LongUnaryOperator starts,
        ByteSource bytes) {
    /** Which index changes from one cell to the next. */
    public enum Order {
        LAST_FASTEST,
        FIRST_FASTEST;

        /** The dimensions from the fastest to the slowest. */
        int[] axes(int rank) {
            return IntStream.range(0, rank)
                    .map(i -> this == FIRST_FASTEST ? i : rank - 1 - i)
                    .toArray();
        }
    }

    /** An array in one piece, with the last index fastest. */
    public static StoredArray whole(ElementType type, ByteOrder byteOrder, int[] shape, ByteSource bytes, long start) {
        return new StoredArray(type, byteOrder, Order.LAST_FASTEST, shape, shape, chunk -> start, bytes);
    }

    /** The same bytes, with the dimensions listed from the other end. */
    public StoredArray transposed() {
        Order other = order == Order.LAST_FASTEST ? Order.FIRST_FASTEST : Order.LAST_FASTEST;
        return new StoredArray(type, byteOrder, other, reversed(extent), reversed(chunk), starts, bytes);
    }

    public static int[] reversed(int[] sizes) {
        return IntStream.range(0, sizes.length)
                .map(i -> sizes[sizes.length - 1 - i])
                .toArray();
    }

    /** The product of the sizes, as a double, so that a damaged header cannot make it overflow. */
    public static double cells(int[] sizes) {
        return Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** All the cells in the order in which they lie, with NaN for those that were never written. */
    public double[] toArray(Path file) {
        Memory.require(file, 40 * cells(extent));
        if (cells(extent) == 0) {
            return new double[0];
        }
        return new ArrayMatrix(file, this, new Unfolding(file, extent, Unfolding.NO_AXIS, order), Unpacking.NONE)
                .toArray()[0];
    }

    /** The cells as bytes, of which those never written are zero. */
    public byte[] toBytes(Path file) {
        double[] cells = toArray(file);
        byte[] all = new byte[cells.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) (int) cells[i];
        }
        return all;
    }

    /** The bytes as texts of equal width, each padded with zeros or spaces. */
    public List<String> toTexts(Path file, int width) {
        byte[] all = toBytes(file);
        List<String> texts = new ArrayList<>();
        for (int from = 0; from < all.length; from += width) {
            int to = from;
            while (to < from + width && to < all.length && all[to] != 0) {
                to++;
            }
            texts.add(TextFiles.decode(Arrays.copyOfRange(all, from, to)).strip());
        }
        return texts;
    }
}
