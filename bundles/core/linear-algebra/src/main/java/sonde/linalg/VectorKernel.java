package sonde.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Does the work of {@link PlainKernel} as in Goto and van de Geijn (2008): both factors are packed into panels, and a
 * tile of four rows by three vectors stays in registers. Not to be loaded unless the Vector API is present.
 */
final class VectorKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int HEIGHT = 4;
    private static final int WIDTH = 3 * LANES;
    private static final ThreadLocal<VectorKernel> PER_THREAD = ThreadLocal.withInitial(VectorKernel::new);

    private final double[][] edge = new double[HEIGHT][WIDTH];
    private double[] packedA = new double[0];
    private double[] panelB = new double[0];

    static VectorKernel ofThisThread() {
        return PER_THREAD.get();
    }

    /** Runs the inner loop on zeros, so that it gets compiled. */
    void rehearse(int depth) {
        reserve(HEIGHT, depth);
        multiply(packedA, 0, panelB, depth, edge, 0, 0);
    }

    void add(double[][] a, double[][] b, int from, int to, double[][] sum, Tile tile) {
        int depth = to - from;
        reserve(tile.bottom() - tile.top() + HEIGHT, depth);
        for (int k = 0; k < depth; k++) {
            packRow(a[from + k], tile.top(), tile.bottom(), k * HEIGHT, depth * HEIGHT);
        }
        for (int left = tile.left(); left < tile.right(); left += WIDTH) {
            addPanel(b, from, depth, sum, tile, left);
        }
    }

    private void reserve(int rows, int depth) {
        if (packedA.length < rows * depth) {
            packedA = new double[rows * depth];
        }
        if (panelB.length < WIDTH * depth) {
            panelB = new double[WIDTH * depth];
        }
    }

    private void packRow(double[] row, int top, int bottom, int offset, int stride) {
        double[] packed = packedA;
        int at = offset;
        int i = top;
        for (; i + HEIGHT <= bottom; i += HEIGHT, at += stride) {
            packed[at] = row[i];
            packed[at + 1] = row[i + 1];
            packed[at + 2] = row[i + 2];
            packed[at + 3] = row[i + 3];
        }
        System.arraycopy(row, i, packed, i < bottom ? at : 0, bottom - i);
    }

    private void addPanel(double[][] b, int from, int depth, double[][] sum, Tile tile, int left) {
        int width = Math.min(WIDTH, tile.right() - left);
        for (int k = 0; k < depth; k++) {
            System.arraycopy(b[from + k], left, panelB, k * WIDTH, width);
        }
        for (int top = tile.top(); top < tile.bottom() && tile.firstColumn(top) < left + width; top += HEIGHT) {
            int height = Math.min(HEIGHT, tile.bottom() - top);
            int offset = (top - tile.top()) * depth;
            if (height == HEIGHT && width == WIDTH) {
                multiply(packedA, offset, panelB, depth, sum, top, left);
            } else {
                // Stale numbers in the panels reach only the parts of the edge tile that are not copied back.
                for (int i = 0; i < height; i++) {
                    System.arraycopy(sum[top + i], left, edge[i], 0, width);
                }
                multiply(packedA, offset, panelB, depth, edge, 0, 0);
                for (int i = 0; i < height; i++) {
                    System.arraycopy(edge[i], 0, sum[top + i], left, width);
                }
            }
        }
    }

    private static void multiply(double[] a, int offset, double[] b, int depth, double[][] sum, int top, int left) {
        double[] row0 = sum[top];
        double[] row1 = sum[top + 1];
        double[] row2 = sum[top + 2];
        double[] row3 = sum[top + 3];
        int middle = left + LANES;
        int right = middle + LANES;
        DoubleVector c00 = DoubleVector.fromArray(SPECIES, row0, left);
        DoubleVector c01 = DoubleVector.fromArray(SPECIES, row0, middle);
        DoubleVector c02 = DoubleVector.fromArray(SPECIES, row0, right);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, row1, left);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, row1, middle);
        DoubleVector c12 = DoubleVector.fromArray(SPECIES, row1, right);
        DoubleVector c20 = DoubleVector.fromArray(SPECIES, row2, left);
        DoubleVector c21 = DoubleVector.fromArray(SPECIES, row2, middle);
        DoubleVector c22 = DoubleVector.fromArray(SPECIES, row2, right);
        DoubleVector c30 = DoubleVector.fromArray(SPECIES, row3, left);
        DoubleVector c31 = DoubleVector.fromArray(SPECIES, row3, middle);
        DoubleVector c32 = DoubleVector.fromArray(SPECIES, row3, right);
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k * WIDTH);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + 2 * LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[offset + k * HEIGHT]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[offset + k * HEIGHT + 1]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[offset + k * HEIGHT + 2]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[offset + k * HEIGHT + 3]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
        }
        c00.intoArray(row0, left);
        c01.intoArray(row0, middle);
        c02.intoArray(row0, right);
        c10.intoArray(row1, left);
        c11.intoArray(row1, middle);
        c12.intoArray(row1, right);
        c20.intoArray(row2, left);
        c21.intoArray(row2, middle);
        c22.intoArray(row2, right);
        c30.intoArray(row3, left);
        c31.intoArray(row3, middle);
        c32.intoArray(row3, right);
    }
}
