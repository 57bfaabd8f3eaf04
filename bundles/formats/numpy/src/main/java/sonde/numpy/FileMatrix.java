package sonde.numpy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.arrays.ElementType;
import sonde.machine.Memory;
import sonde.text.TextFiles;

/**
 * An array that stays in its file. It is read, not mapped: mapped pages count as the process's memory, keep the file
 * locked on Windows, and crash the process if the file shrinks.
 */
final class FileMatrix implements Matrix {
    /** Small enough to stay in a core's cache between the read and the conversion. */
    private static final int BUFFER = 1 << 18;

    /** Unwanted bytes up to this many cost less to read than another call to the system. */
    private static final int GAP = 1 << 12;

    private static final int TILE_COLUMNS = 32;
    private static final int TILE_ROWS = 2048;

    /** With so many rows, a block of columns that fits a cache is too narrow to be worth a call for each row. */
    private static final int TALL = 2048;

    private static final long MOST_PRELOADED = 256 << 20;

    private final Optional<Preload> preload;
    private final Path file;
    private final ArrayHeader header;
    private final long start;
    private final FileTime modified;
    private final Queue<ByteBuffer> spareBuffers = new ConcurrentLinkedQueue<>();

    /** @param offset where in the file the header starts */
    FileMatrix(Path file, long offset, ArrayHeader header) throws IOException {
        this.file = file;
        this.header = header;
        start = offset + header.length();
        modified = Files.getLastModifiedTime(file);
        long heapBytes = (long) header.rows() * header.columns() * Double.BYTES;
        boolean pays = header.layout() == ArrayHeader.Layout.BY_ROWS
                && header.rows() >= TALL
                && heapBytes <= Math.min(MOST_PRELOADED, Runtime.getRuntime().maxMemory() / 16);
        preload = pays ? Optional.of(new Preload(header.rows(), header.columns(), this::readRows)) : Optional.empty();
    }

    @Override
    public int rows() {
        return header.rows();
    }

    @Override
    public int columns() {
        return header.columns();
    }

    @Override
    public double[][] toArray() {
        Memory.requireMatrix(file, rows(), columns());
        return preload.flatMap(Preload::handOver).orElseGet(Matrix.super::toArray);
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        Objects.checkFromIndexSize(first, count, columns());
        boolean narrow = (long) count * header.type().bytes < GAP;
        if (!(narrow && preload.isPresent() && preload.get().copyColumns(first, count, into))) {
            read(0, rows(), first, count, into);
        }
    }

    private void readRows(double[][] into, int top) {
        read(top, into.length, 0, columns(), into);
    }

    /** An array that lies by columns is read with all its rows at once. */
    private void read(int top, int height, int first, int count, double[][] into) {
        ByteBuffer spare = spareBuffers.poll();
        ByteBuffer buffer =
                spare != null ? spare : ByteBuffer.allocateDirect(BUFFER).order(header.order());
        try (FileChannel channel = FileChannel.open(file)) {
            Strips strips = new Strips(channel, buffer);
            if (header.layout() == ArrayHeader.Layout.BY_ROWS) {
                strips.read(top, height, first, count, into);
            } else {
                transpose(strips, first, count, into);
            }
            if (!Files.getLastModifiedTime(file).equals(modified)) {
                throw new InputException(file + " changed while it was in use. Run again once it is written.");
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } finally {
            spareBuffers.add(buffer);
        }
    }

    private void transpose(Strips strips, int first, int count, double[][] into) throws IOException {
        double[][] tile = new double[Math.min(TILE_COLUMNS, count)][Math.min(TILE_ROWS, rows())];
        for (int left = 0; left < count; left += TILE_COLUMNS) {
            int width = Math.min(TILE_COLUMNS, count - left);
            for (int top = 0; top < rows(); top += TILE_ROWS) {
                int height = Math.min(TILE_ROWS, rows() - top);
                strips.read(first + left, width, top, height, tile);
                for (int i = 0; i < height; i++) {
                    double[] row = into[top + i];
                    for (int j = 0; j < width; j++) {
                        row[left + j] = tile[j][i];
                    }
                }
            }
        }
    }

    /** The file as strips of values that lie together, be they rows or columns. */
    private final class Strips {
        private final FileChannel channel;
        private final ByteBuffer buffer;

        Strips(FileChannel channel, ByteBuffer buffer) {
            this.channel = channel;
            this.buffer = buffer;
        }

        /** Reads {@code count} values, from {@code first} on, of each of several strips. */
        void read(int firstStrip, int strips, int first, int count, double[][] into) throws IOException {
            ElementType type = header.type();
            long stride = (long) header.strip() * type.bytes;
            boolean close = stride - (long) count * type.bytes <= GAP;
            int together = close ? (int) Math.max(1, BUFFER / stride) : 1;
            int piece = BUFFER / type.bytes;
            for (int strip = 0; strip < strips; strip += together) {
                int taken = Math.min(together, strips - strip);
                for (int done = 0; done < count; done += piece) {
                    int length = Math.min(piece, count - done);
                    long position = start + (firstStrip + strip) * stride + (long) (first + done) * type.bytes;
                    fill(position, (int) ((taken - 1) * stride) + length * type.bytes);
                    for (int i = 0; i < taken; i++) {
                        type.decode(buffer, (int) (i * stride), into[strip + i], done, length);
                    }
                }
            }
        }

        private void fill(long position, int bytes) throws IOException {
            buffer.clear().limit(bytes);
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
        }
    }
}
