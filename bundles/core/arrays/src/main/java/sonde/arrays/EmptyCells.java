package sonde.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.machine.Memory;

/** Looks through an array for what was never written. */
final class EmptyCells {
    private static final int BLOCK_CELLS = 1 << 19;

    private EmptyCells() {}

    private static double[][] block(Path file, Matrix matrix) {
        int width = Math.min(matrix.columns(), Math.max(16, BLOCK_CELLS / matrix.rows()));
        Memory.requireMatrix(file, matrix.rows(), width);
        return new double[matrix.rows()][width];
    }

    /** The columns without any value. The first row rules out most blocks, so a file without a mask is hardly read. */
    static BitSet masked(Path file, ArrayRows all) {
        BitSet masked = new BitSet();
        double[][] block = block(file, all);
        for (int first = 0; first < all.columns(); first += block[0].length) {
            Monitor.checkCancelled();
            int count = Math.min(block[0].length, all.columns() - first);
            all.copyFirstRow(first, count, block);
            if (Arrays.stream(block[0], 0, count).anyMatch(Double::isNaN)) {
                all.copyColumns(first, count, block);
                for (int j = 0; j < count; j++) {
                    int i = 0;
                    while (i < block.length && Double.isNaN(block[i][j])) {
                        i++;
                    }
                    masked.set(first + j, i == block.length);
                }
            }
        }
        return masked;
    }

    /** The rows that are zero throughout. */
    static int[] zeroRows(Path file, Matrix values) {
        double[][] block = block(file, values);
        int[] zero = IntStream.range(0, values.rows()).toArray();
        for (int first = 0; first < values.columns() && zero.length > 0; first += block[0].length) {
            Monitor.checkCancelled();
            int count = Math.min(block[0].length, values.columns() - first);
            values.copyColumns(first, count, block);
            zero = Arrays.stream(zero)
                    .filter(i -> Arrays.stream(block[i], 0, count).allMatch(value -> value == 0))
                    .toArray();
        }
        return zero;
    }
}
