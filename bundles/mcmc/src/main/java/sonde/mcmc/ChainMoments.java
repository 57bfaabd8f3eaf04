package sonde.mcmc;

/**
 * All that the diagnostics need of a chain, in memory that does not grow with its length: the mean of each of a fixed
 * number of batches, and the mean and the sum of squared deviations of each half.
 */
final class ChainMoments {
    static final int BATCHES = 40;

    /** Moments by Welford's recurrence, which loses no digits to a large mean. */
    static final class Half {
        final double[] mean;
        final double[] squares;
        long count;

        private Half(int size) {
            mean = new double[size];
            squares = new double[size];
        }

        private void add(double[] values) {
            double share = 1.0 / ++count;
            for (int i = 0; i < values.length; i++) {
                double deviation = values[i] - mean[i];
                mean[i] += share * deviation;
                squares[i] += deviation * (values[i] - mean[i]);
            }
        }
    }

    private final long steps;
    private final Half[] halves;
    private final double[][] batchMeans;
    private long added;
    private int batch;
    private long inBatch;

    ChainMoments(int size, long steps) {
        this.steps = steps;
        halves = new Half[] {new Half(size), new Half(size)};
        batchMeans = new double[BATCHES][size];
    }

    void add(double[] values) {
        halves[2 * batch / BATCHES].add(values);
        double[] mean = batchMeans[batch];
        double share = 1.0 / ++inBatch;
        for (int i = 0; i < values.length; i++) {
            mean[i] += share * (values[i] - mean[i]);
        }
        if (++added == (batch + 1) * steps / BATCHES) {
            batch++;
            inBatch = 0;
        }
    }

    int size() {
        return batchMeans[0].length;
    }

    Half half(int which) {
        return halves[which];
    }

    double batchMean(int which, int parameter) {
        return batchMeans[which][parameter];
    }
}
