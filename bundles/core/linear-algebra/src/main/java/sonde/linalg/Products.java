package sonde.linalg;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import sonde.machine.Workers;

/**
 * Matrix products. Every entry is a chain of fused multiply-adds in the order of the inner index, whichever kernel,
 * block or thread computes it, so equal input gives equal bits.
 */
public final class Products {
    private static final int BLOCK_ROWS = 480;
    private static final int BLOCK_COLUMNS = 864;
    private static final int DEPTH = 256;

    /** Multiples of the height, and of the width, of every register tile. */
    private static final int ROW_UNIT = 20;

    private static final int COLUMN_UNIT = 24;

    /** With fewer rows than this in the result, packing costs more than the vector kernel saves. */
    private static final int PACKING_PAYS_FROM = 6;

    /** Below this many multiply-adds, a second thread costs more than it saves. */
    private static final double THREADS_PAY_FROM = 1e6;

    /** From this many multiply-adds, it pays to have the vector kernel compiled. */
    private static final double COMPILING_PAYS_FROM = 2e8;

    // A method reference would load the kernel, which fails without the Vector API.
    private static final Rehearsal VECTORS = new Rehearsal(() -> VectorKernel.trial());

    private Products() {}

    /** Starts compiling the vector kernel if products of this many multiply-adds in all are coming. */
    public static void expect(double multiplyAdds) {
        if (multiplyAdds >= COMPILING_PAYS_FROM) {
            VECTORS.start();
        }
    }

    /** {@code a' a}. */
    public static double[][] gram(double[][] a, Workers workers) {
        double[][] product = new double[columns(a)][columns(a)];
        addUpperGram(a, product, workers);
        Rows.mirrorUpper(product);
        return product;
    }

    private static int columns(double[][] rows) {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    /** {@code a' b}, for matrices with the same number of rows. */
    public static double[][] transposeTimes(double[][] a, double[][] b, Workers workers) {
        double[][] product = new double[columns(a)][columns(b)];
        addTransposeTimes(a, b, product, workers);
        return product;
    }

    /** {@code a b}. */
    public static double[][] times(double[][] a, double[][] b, Workers workers) {
        double[][] product = new double[a.length][columns(b)];
        addTransposeTimes(Rows.transpose(a), b, product, workers);
        return product;
    }

    /** {@code a b'}, for matrices with the same number of columns. */
    public static double[][] timesTranspose(double[][] a, double[][] b, Workers workers) {
        double[][] product = new double[a.length][b.length];
        addTransposeTimes(Rows.transpose(a), Rows.transpose(b), product, workers);
        return product;
    }

    /** Adds {@code a' b} to {@code sum}, whose shape says how many columns of each are used. */
    public static void addTransposeTimes(double[][] a, double[][] b, double[][] sum, Workers workers) {
        add(a, b, sum, Tile.Part.WHOLE, workers);
    }

    /** Adds {@code a' a} to the upper triangle of {@code sum}, and spoils the rest; see {@link Rows#mirrorUpper}. */
    public static void addUpperGram(double[][] a, double[][] sum, Workers workers) {
        add(a, a, sum, Tile.Part.UPPER, workers);
    }

    private static void add(double[][] a, double[][] b, double[][] sum, Tile.Part part, Workers workers) {
        add(a, b, sum, new Tile(0, sum.length, 0, columns(sum), part), workers);
    }

    /** Adds to one area of {@code sum} the same area of {@code a' b}. */
    static void add(double[][] a, double[][] b, double[][] sum, Tile area, Workers workers) {
        int rows = area.bottom() - area.top();
        int columns = area.right() - area.left();
        double work = (double) rows * columns * a.length;
        if (work == 0) {
            return;
        }
        expect(work);
        int height = evenShare(rows, BLOCK_ROWS, ROW_UNIT);
        int width = evenShare(columns, BLOCK_COLUMNS, COLUMN_UNIT);
        int across = (columns + width - 1) / width;
        int count = across * ((rows + height - 1) / height);
        IntConsumer task = index -> {
            int top = area.top() + index / across * height;
            int left = area.left() + index % across * width;
            int bottom = Math.min(top + height, area.bottom());
            addTile(a, b, sum, new Tile(top, bottom, left, Math.min(left + width, area.right()), area.part()));
        };
        if (work < THREADS_PAY_FROM) {
            IntStream.range(0, count).forEach(task);
        } else {
            workers.forEach(count, task);
        }
    }

    /** Splits a length into parts of at most {@code limit} that are nearly equal, and whole register tiles. */
    private static int evenShare(int length, int limit, int unit) {
        int parts = (length + limit - 1) / limit;
        return ((length + parts - 1) / parts + unit - 1) / unit * unit;
    }

    private static void addTile(double[][] a, double[][] b, double[][] sum, Tile tile) {
        VectorKernel kernel = null;
        for (int from = 0; from < a.length; from += DEPTH) {
            int to = Math.min(from + DEPTH, a.length);
            if (kernel == null && tile.bottom() - tile.top() >= PACKING_PAYS_FROM && VECTORS.hasPassed()) {
                kernel = VectorKernel.ofThisThread();
            }
            if (kernel != null) {
                kernel.add(a, b, from, to, sum, tile);
            } else {
                PlainKernel.add(a, b, from, to, sum, tile);
            }
        }
    }
}
