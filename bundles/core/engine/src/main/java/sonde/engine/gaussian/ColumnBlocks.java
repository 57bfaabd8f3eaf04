package sonde.engine.gaussian;

import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.machine.Workers;

/** Walks a matrix that may not fit in memory. How it is cut does not depend on the number of threads. */
public final class ColumnBlocks {
    public static final int MOST_STRIPES = 8;

    private static final int BLOCK_VALUES = 1 << 19;
    private static final int NARROWEST = 216;

    /** Takes one block, which it may change but not keep. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int stripe, int firstColumn, double[][] block);
    }

    private ColumnBlocks() {}

    /** Visits every column. Stripes run side by side; the blocks of one come in order, on one thread. */
    public static void forEach(Matrix matrix, int stripes, Workers workers, Visitor visitor) {
        int width = Math.max(NARROWEST, BLOCK_VALUES / matrix.rows() / 24 * 24);
        long blocks = (matrix.columns() + width - 1L) / width;
        workers.forEach(stripes, stripe -> {
            double[][] block = {{}};
            for (long index = blocks * stripe / stripes; index < blocks * (stripe + 1) / stripes; index++) {
                Monitor.checkCancelled();
                int first = (int) index * width;
                int count = Math.min(width, matrix.columns() - first);
                if (block[0].length != count) {
                    block = new double[matrix.rows()][count];
                }
                matrix.copyColumns(first, count, block);
                visitor.visit(stripe, first, block);
            }
        });
    }
}
