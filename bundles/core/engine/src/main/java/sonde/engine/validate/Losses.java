package sonde.engine.validate;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.result.Validation;
import sonde.linalg.Rows;

/**
 * The losses of held-out realizations, a row each, with a column for 0, 1, ... sensors.
 *
 * @param sensors of the whole ensemble's design. Under a budget a fold's design may be longer or shorter
 */
record Losses(List<double[]> rows, Jury jury, int sensors) {
    /** A mean loss as a share of another. Both come from the same realizations, so much of their scatter cancels. */
    record Share(double value, double standardError) {}

    static Losses of(List<double[][]> folds, Jury jury, int sensors) {
        return new Losses(folds.stream().flatMap(Arrays::stream).toList(), jury, sensors);
    }

    /** With so many sensors; the last is always that of each whole design. */
    double[] with(int size) {
        boolean whole = size == sensors && size > 0;
        return rows.stream()
                .mapToDouble(row -> row[whole ? row.length - 1 : Math.min(size, row.length - 1)])
                .toArray();
    }

    double mean(int size) {
        return jury.mean(with(size));
    }

    Share share(int size, int of) {
        double scale = Math.max(mean(of), Double.MIN_NORMAL);
        double share = mean(size) / scale;
        double[] excess = with(size);
        Rows.addScaled(-share, with(of), excess);
        return new Share(share, jury.standardError(excess) / scale);
    }

    /** @param folds 0 for a test ensemble */
    Validation summary(int folds, double @Nullable [] relativeErrors) {
        double[] means = new double[sensors + 1];
        double[] standardErrors = new double[sensors + 1];
        double[] gainStandardErrors = new double[sensors + 1];
        for (int k = 0; k <= sensors; k++) {
            means[k] = mean(k);
            standardErrors[k] = jury.standardError(with(k));
            gainStandardErrors[k] = jury.standardError(Rows.difference(with(k), with(sensors)));
        }
        return new Validation(folds, means, standardErrors, gainStandardErrors, relativeErrors);
    }
}
