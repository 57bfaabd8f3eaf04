package sonde.numpy;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Matrix;

/** All the rows of a file, read once when first asked for. Threads that ask together share the reading. */
final class Preload {
    private static final int PARTS = 16;

    private final double[][] rows;
    private final int columns;
    private final ObjIntConsumer<double[][]> reader;
    private final Object[] locks = Stream.generate(Object::new).limit(PARTS).toArray();
    private final boolean[] done = new boolean[PARTS];
    private final AtomicInteger next = new AtomicInteger();
    private final ReadWriteLock ownership = new ReentrantReadWriteLock();
    private boolean handedOver;

    /** The reader fills the rows that it is given, of which it is told the first. */
    Preload(int rows, int columns, ObjIntConsumer<double[][]> reader) {
        this.rows = new double[rows][];
        this.columns = columns;
        this.reader = reader;
    }

    /** Copies them, unless the rows have been handed over. */
    boolean copyColumns(int first, int count, double[][] into) {
        ownership.readLock().lock();
        try {
            if (!handedOver) {
                Matrix.of(rows()).copyColumns(first, count, into);
            }
            return !handedOver;
        } finally {
            ownership.readLock().unlock();
        }
    }

    /** The rows for the caller to keep and change; only once. */
    Optional<double[][]> handOver() {
        ownership.writeLock().lock();
        try {
            Optional<double[][]> given = handedOver ? Optional.empty() : Optional.of(rows().clone());
            handedOver = true;
            Arrays.fill(rows, null);
            return given;
        } finally {
            ownership.writeLock().unlock();
        }
    }

    private double[][] rows() {
        while (next.get() < PARTS) {
            read(next.getAndIncrement() % PARTS);
        }
        // Waits for the parts that other threads took.
        IntStream.range(0, PARTS).forEach(this::read);
        return rows;
    }

    private void read(int part) {
        synchronized (locks[part]) {
            if (!done[part]) {
                int top = (int) ((long) part * rows.length / PARTS);
                double[][] some = new double[(int) ((part + 1L) * rows.length / PARTS) - top][columns];
                reader.accept(some, top);
                System.arraycopy(some, 0, rows, top, some.length);
                done[part] = true;
            }
        }
    }
}
