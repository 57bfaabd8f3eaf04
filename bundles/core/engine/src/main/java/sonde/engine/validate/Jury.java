package sonde.engine.validate;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.linalg.Rows;

/**
 * The held-out realizations of some folds, in the order of their losses. It knows which of them are independent.
 *
 * @param groups equal realizations share a number, and stand together
 * @param serial whether neighbours are alike, as in a record or a chain
 */
record Jury(int[] rows, double[] weights, int[] groups, boolean serial) {
    private static final int BATCHES = 10;

    double mean(double[] values) {
        return mean(values, 0, values.length);
    }

    private double mean(double[] values, int from, int to) {
        double sum = 0;
        double total = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i] * values[i];
            total += weights[i];
        }
        return sum / total;
    }

    /** Of the {@link #mean}. */
    double standardError(double[] values) {
        if (isBatched()) {
            // The means of long batches are nearly independent, where the rows themselves are not.
            double[] means = new double[BATCHES];
            Arrays.setAll(means, batch -> mean(values, start(batch), start(batch + 1)));
            int[] batches = IntStream.range(0, BATCHES).toArray();
            return new Jury(batches, Rows.filled(BATCHES, 1), batches, false).standardError(means);
        }
        double mean = mean(values);
        double squares = 0;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * (values[i] - mean);
            if (i + 1 == values.length || groups[i + 1] != groups[i]) {
                squares += sum * sum;
                sum = 0;
                count++;
            }
        }
        return Math.sqrt(squares * count / Math.max(1, count - 1))
                / Arrays.stream(weights).sum();
    }

    /** How many standard errors make half of a 90% interval: Student's t, by the first terms of Fisher's expansion. */
    double ninetyPercent() {
        double total = Arrays.stream(weights).sum();
        double freedom = Math.max(1, (isBatched() ? BATCHES : total * total / Rows.dot(weights, weights)) - 1);
        return 1.645 + 1.524 / freedom + 1.42 / (freedom * freedom);
    }

    private boolean isBatched() {
        return serial && rows.length >= 2 * BATCHES;
    }

    private int start(int batch) {
        return (int) ((long) batch * rows.length / BATCHES);
    }
}
