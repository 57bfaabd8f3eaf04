package sonde.linalg;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Matrix products. Every entry is a chain of fused multiply-adds in the order of the inner index, whichever kernel,
 * block or thread computes it, so equal input gives equal bits.
 */
public final class Products {
    private static final int BLOCK_ROWS = 432;
    private static final int BLOCK_COLUMNS = 864;
    private static final int DEPTH = 128;

    /** With fewer rows than this in the result, packing costs more than the vector kernel saves. */
    private static final int PACKING_PAYS_FROM = 6;

    /** Below this many multiply-adds, a second thread costs more than it saves. */
    private static final double THREADS_PAY_FROM = 1e6;

    /** From this many multiply-adds, it pays to have the vector kernel compiled. */
    private static final double COMPILING_PAYS_FROM = 2e8;

    private Products() {}

    /** Starts compiling the vector kernel if products of this many multiply-adds in all are coming. */
    public static void expect(double multiplyAdds) {
        if (multiplyAdds >= COMPILING_PAYS_FROM) {
            VectorSupport.warmUp();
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
        if (a.length == 0 || sum.length == 0 || sum[0].length == 0) {
            return;
        }
        int rows = sum.length;
        int columns = sum[0].length;
        double work = (double) rows * columns * a.length;
        expect(work);
        int height = evenShare(rows, BLOCK_ROWS);
        int width = evenShare(columns, BLOCK_COLUMNS);
        int across = (columns + width - 1) / width;
        int count = across * ((rows + height - 1) / height);
        IntConsumer task = index -> {
            int top = index / across * height;
            int left = index % across * width;
            addTile(
                    a,
                    b,
                    sum,
                    new Tile(top, Math.min(top + height, rows), left, Math.min(left + width, columns), part));
        };
        if (work < THREADS_PAY_FROM) {
            IntStream.range(0, count).forEach(task);
        } else {
            workers.forEach(count, task);
        }
    }

    /** Splits a length into parts of at most {@code limit} that are nearly equal, and whole register tiles. */
    private static int evenShare(int length, int limit) {
        int parts = (length + limit - 1) / limit;
        return ((length + parts - 1) / parts + 23) / 24 * 24;
    }

    private static void addTile(double[][] a, double[][] b, double[][] sum, Tile tile) {
        VectorKernel kernel = null;
        for (int from = 0; from < a.length; from += DEPTH) {
            int to = Math.min(from + DEPTH, a.length);
            if (kernel == null && tile.bottom() - tile.top() >= PACKING_PAYS_FROM && VectorSupport.isReady()) {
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
