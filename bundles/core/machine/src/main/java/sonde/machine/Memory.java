package sonde.machine;

import java.nio.file.Path;
import sonde.api.InputException;

/** Refuses a file before it can exhaust the heap. */
public final class Memory {
    private static final double SHARE = 0.6;
    private static final String OTHER_WAY = "save a large ensemble as .npy, which is read piece by piece";

    /** Records with gaps and seasons take the most: each fold fills and fits its own, as targets and as readings. */
    private static final double MOST_COPIES = 20;

    private static final long FREELY_INFLATED = 128L << 20;
    private static final int GREATEST_RATIO = 200;

    private Memory() {}

    /** Throws if compressed content grows as no real ensemble does. Numbers in text shrink to about half. */
    public static void requireModestInflation(Path file, long packed, long inflated) {
        if (isImmodest(packed, inflated)) {
            throw new InputException(file + " inflates to over " + (FREELY_INFLATED >> 20) + " MB and over "
                    + GREATEST_RATIO + " times its size. If that is right, save it without compression.");
        }
    }

    /** Whether {@link #requireModestInflation} would throw. */
    public static boolean isImmodest(long packed, long inflated) {
        return inflated > FREELY_INFLATED && inflated / GREATEST_RATIO > packed;
    }

    /** Throws unless so many rows of numbers fit in the heap with room left to work. */
    public static void requireMatrix(Path file, long rows, long columns) {
        requireTable(file, rows * (8.0 * columns + 24), (double) rows * columns);
    }

    /** The same for a table of so many numbers, which takes these bytes as it is read. */
    public static void requireTable(Path file, double bytes, double numbers) {
        Heap.require(file.toString(), bytes / SHARE, bytes / SHARE + ample(numbers), OTHER_WAY);
    }

    /** The most bytes that a design from a table of so many numbers takes. */
    public static double ample(double numbers) {
        return MOST_COPIES * Double.BYTES * numbers;
    }

    /** Throws unless {@code bytes} of the file's content fit in the heap with room left to work. */
    public static void require(Path file, double bytes) {
        Heap.require(file.toString(), bytes / SHARE, OTHER_WAY);
    }

    public static boolean fits(double bytes) {
        return bytes <= SHARE * Heap.bytes();
    }
}
