package sonde.sampling;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.api.SondeException;

/**
 * Runs that no store holds, a row each. A design takes a copy of them all to change. So that a large ensemble is not in
 * memory twice, it is then given the rows themselves, and the little that is read afterwards comes from a temporary file.
 */
final class HeldRuns implements Matrix {
    private static final long LARGE_BYTES = 64 << 20;

    private final int count;
    private final int columns;
    private final long largeBytes;
    private final ReadWriteLock ownership = new ReentrantReadWriteLock();
    private double[][] rows;

    /** Not a channel, which an interrupt would close. It closes itself when it is collected. */
    private @Nullable RandomAccessFile file;

    HeldRuns(double[][] rows, int columns) {
        this(rows, columns, LARGE_BYTES);
    }

    HeldRuns(double[][] rows, int columns, long largeBytes) {
        this.rows = rows;
        this.count = rows.length;
        this.columns = columns;
        this.largeBytes = largeBytes;
    }

    @Override
    public int rows() {
        return count;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void copyColumns(int first, int width, double[][] into) {
        ownership.readLock().lock();
        try {
            if (file == null) {
                Matrix.of(rows).copyColumns(first, width, into);
            } else {
                read(file, first, width, into);
            }
        } finally {
            ownership.readLock().unlock();
        }
    }

    @Override
    public double[][] toArray() {
        ownership.writeLock().lock();
        try {
            if (file == null && (long) Double.BYTES * count * columns >= largeBytes) {
                file = written();
                double[][] own = rows;
                rows = new double[0][];
                return own;
            }
        } catch (IOException e) {
            // With no room on the disk, a copy does as well.
        } finally {
            ownership.writeLock().unlock();
        }
        return Matrix.super.toArray();
    }

    private RandomAccessFile written() throws IOException {
        File name = Files.createTempFile("sonde", ".runs").toFile();
        RandomAccessFile copy = new RandomAccessFile(name, "rw");
        if (!name.delete()) {
            name.deleteOnExit();
        }
        byte[] bytes = new byte[columns * Double.BYTES];
        try {
            for (double[] row : rows) {
                asDoubles(bytes).put(row);
                copy.write(bytes);
            }
        } catch (IOException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    private synchronized void read(RandomAccessFile copy, int first, int width, double[][] into) {
        byte[] bytes = new byte[width * Double.BYTES];
        try {
            for (int i = 0; i < count; i++) {
                copy.seek(((long) i * columns + first) * Double.BYTES);
                copy.readFully(bytes);
                asDoubles(bytes).get(into[i], 0, width);
            }
        } catch (IOException e) {
            throw new SondeException("The temporary file of the runs cannot be read: " + e.getMessage(), e);
        }
    }

    private static DoubleBuffer asDoubles(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    }
}
