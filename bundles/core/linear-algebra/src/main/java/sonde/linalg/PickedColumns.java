package sonde.linalg;

import java.util.Arrays;
import sonde.api.Matrix;

/** Some columns of a matrix, in any order. They are read where they lie. */
public record PickedColumns(Matrix source, int[] picked) implements Matrix {

    private static final int WINDOW_CELLS = 1 << 19;
    private static final int NARROWEST_WINDOW = 16;

    /** Reading past this many unwanted columns costs about as much as starting anew in each row. */
    private static final int WIDEST_GAP = 32;

    @Override
    public int rows() {
        return source.rows();
    }

    @Override
    public int columns() {
        return picked.length;
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        if (count == 0) {
            return;
        }
        if (isRun(picked, first, count)) {
            source.copyColumns(picked[first], count, into);
            return;
        }
        long[] order = new long[count];
        Arrays.setAll(order, i -> (long) picked[first + i] << Integer.SIZE | i);
        Arrays.sort(order);
        int[] from = new int[count];
        int[] to = new int[count];
        Arrays.setAll(from, i -> (int) (order[i] >> Integer.SIZE));
        Arrays.setAll(to, i -> (int) order[i]);
        gather(from, to, into);
    }

    /** Reads the rising columns {@code from} a window at a time. */
    private void gather(int[] from, int[] to, double[][] into) {
        int rows = rows();
        int span = from[from.length - 1] - from[0] + 1;
        int width = Math.min(span, Math.max(NARROWEST_WINDOW, WINDOW_CELLS / Math.max(1, rows)));
        double[][] window = new double[rows][width];
        int start = 0;
        while (start < from.length) {
            int end = start + 1;
            while (end < from.length && from[end] - from[start] < width && from[end] - from[end - 1] <= WIDEST_GAP) {
                end++;
            }
            source.copyColumns(from[start], from[end - 1] - from[start] + 1, window);
            for (int i = 0; i < rows; i++) {
                for (int k = start; k < end; k++) {
                    into[i][to[k]] = window[i][from[k] - from[start]];
                }
            }
            start = end;
        }
    }

    /** Whether so many of the positions, from {@code first} on, count up by one. */
    public static boolean isRun(int[] positions, int first, int count) {
        for (int i = 1; i < count; i++) {
            if (positions[first + i] != positions[first] + i) {
                return false;
            }
        }
        return true;
    }
}
