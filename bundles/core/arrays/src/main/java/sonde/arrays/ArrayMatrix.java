package sonde.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import sonde.api.Matrix;
import sonde.machine.Memory;
import sonde.text.TextFiles;

/**
 * An unfolded array that stays where it lies. A cell's chunk, and its place in the chunk, are each the sum of a part
 * that depends on the row and one that depends on the column. So a block's columns are located once, for all rows.
 */
final class ArrayMatrix implements Matrix {
    /** Small enough to stay in a core's cache between the read and the conversion. */
    private static final int BUFFER = 1 << 18;

    /** Unwanted bytes up to this many cost less to read than another call to the system. */
    private static final int GAP = 1 << 12;

    /** Bounds the work space of one call. */
    private static final int WIDEST = 1 << 16;

    /**
     * Columns whose cells lie side by side.
     *
     * @param chunk the columns' part of the chunk's number
     * @param offset their part of the position in the chunk, in bytes
     * @param target where they go in a row of the block
     */
    private record Strip(long chunk, long offset, int target, int length) {}

    private final Path file;
    private final StoredArray array;
    private final Unfolding layout;
    private final Unpacking unpacking;
    private final int size;

    /** For each dimension, the bytes from one cell to the next, and the numbers from one chunk to the next. */
    private final long[] byteSteps;

    private final long[] chunkSteps;
    private final int storedRows;
    private final int chunkRows;
    private final long rowBytes;
    private final long rowChunks;

    ArrayMatrix(Path file, StoredArray array, Unfolding layout, Unpacking unpacking) {
        this.file = file;
        this.array = array;
        this.layout = layout;
        this.unpacking = unpacking;
        size = array.type().bytes;
        int rank = array.extent().length;
        byteSteps = new long[rank];
        chunkSteps = new long[rank];
        long bytes = size;
        long chunks = 1;
        for (int axis : array.order().axes(rank)) {
            byteSteps[axis] = bytes;
            chunkSteps[axis] = chunks;
            bytes *= array.chunk()[axis];
            chunks *= (array.extent()[axis] - 1) / Math.max(1, array.chunk()[axis]) + 1;
        }
        int axis = layout.rowAxis();
        boolean oneRow = axis == Unfolding.NO_AXIS;
        storedRows = oneRow ? 1 : Math.min(array.extent()[axis], layout.rows());
        chunkRows = oneRow ? 1 : array.chunk()[axis];
        rowBytes = oneRow ? bytes : byteSteps[axis];
        rowChunks = oneRow ? 0 : chunkSteps[axis];
    }

    @Override
    public int rows() {
        return layout.rows();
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
        copy(rows(), first, count, into);
    }

    /** As {@link #copyColumns}, for the first {@code height} rows only. */
    void copy(int height, int first, int count, double[][] into) {
        Objects.checkFromIndexSize(first, count, columns());
        for (int i = 0; i < height; i++) {
            Arrays.fill(into[i], 0, count, Double.NaN);
        }
        try (ByteSource.Handle handle = array.bytes().open()) {
            Window window = new Window(handle);
            for (int done = 0; done < count; done += WIDEST) {
                List<Strip> strips = strips(first, done, Math.min(count, done + WIDEST));
                for (int from = 0, to = 0; from < strips.size(); from = to) {
                    while (to < strips.size() && strips.get(to).chunk == strips.get(from).chunk) {
                        to++;
                    }
                    readChunks(strips.subList(from, to), Math.min(height, storedRows), window, into);
                }
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** The stored columns among those of a block, chunk by chunk. */
    private List<Strip> strips(int first, int from, int to) {
        List<Strip> strips = new ArrayList<>();
        long stripChunk = 0;
        long stripOffset = 0;
        int length = 0;
        for (int target = from; target <= to; target++) {
            boolean stored = target < to;
            long chunk = 0;
            long offset = 0;
            for (int axis : layout.columnAxes()) {
                int index = stored ? layout.index(first + target, axis) : 0;
                stored &= index < array.extent()[axis];
                if (stored) {
                    chunk += index / array.chunk()[axis] * chunkSteps[axis];
                    offset += index % array.chunk()[axis] * byteSteps[axis];
                }
            }
            if (stored
                    && chunk == stripChunk
                    && offset == stripOffset + (long) length * size
                    && length < BUFFER / size) {
                length++;
                continue;
            }
            if (length > 0) {
                strips.add(new Strip(stripChunk, stripOffset, target - length, length));
            }
            stripChunk = chunk;
            stripOffset = offset;
            length = stored ? 1 : 0;
        }
        strips.sort(Comparator.comparingLong(Strip::chunk));
        return strips;
    }

    /** Reads strips that share their chunks, from the top row down, in the order in which their cells lie. */
    private void readChunks(List<Strip> strips, int height, Window window, double[][] into) throws IOException {
        long planeBytes = rowBytes * chunkRows;
        for (int top = 0; top < height; top += chunkRows) {
            long start = array.starts().applyAsLong(strips.get(0).chunk + top / chunkRows * rowChunks);
            int rows = Math.min(chunkRows, height - top);
            long end = start + end(strips.get(strips.size() - 1)) + (rows - 1) * rowBytes;
            boolean close = end - start - strips.get(0).offset <= (long) GAP * strips.size() * rows;
            // In a plane, each row's cells come before those of the next row.
            for (int from = 0, to = 0; start >= 0 && from < strips.size(); from = to) {
                while (to < strips.size()
                        && strips.get(to).offset / planeBytes == strips.get(from).offset / planeBytes) {
                    to++;
                }
                long rowEnd = end(strips.get(to - 1));
                boolean closeInRow = rowEnd - strips.get(from).offset <= (long) GAP * (to - from);
                for (int i = 0; i < rows; i++) {
                    long row = start + i * rowBytes;
                    for (int k = from; k < to; k++) {
                        Strip strip = strips.get(k);
                        long ahead = close ? end : row + (closeInRow ? rowEnd : end(strip));
                        window.decode(row + strip.offset, ahead, into[top + i], strip.target, strip.length);
                    }
                }
            }
        }
    }

    private long end(Strip strip) {
        return strip.offset + (long) strip.length * size;
    }

    /** The bytes that were read last. */
    private final class Window {
        private final ByteSource.Handle handle;
        private ByteBuffer buffer = ByteBuffer.allocate(0);
        private long start;

        Window(ByteSource.Handle handle) {
            this.handle = handle;
        }

        /** @param ahead up to where the bytes that follow will be wanted too */
        void decode(long position, long ahead, double[] into, int target, int count) throws IOException {
            if (position < start || position + (long) count * size > start + buffer.limit()) {
                int length = (int) Math.min(BUFFER, ahead - position);
                if (length > buffer.capacity()) {
                    buffer = ByteBuffer.allocate(length).order(array.byteOrder());
                }
                handle.read(position, buffer.clear().limit(length));
                start = position;
            }
            array.type().decode(buffer, (int) (position - start), into, target, count);
            unpacking.apply(into, target, count);
        }
    }
}
