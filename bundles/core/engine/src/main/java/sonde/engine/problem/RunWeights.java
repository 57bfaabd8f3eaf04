package sonde.engine.problem;

import java.util.Arrays;
import sonde.api.Matrix;
import sonde.linalg.Rows;

/** How much each run counts. The weights are positive, and their mean is 1. */
public final class RunWeights {
    private final double[] values;
    private final boolean equal;

    /** The weight of a single run, where whole numbers count repeats; else NaN. */
    private final double single;

    private RunWeights(double[] values, boolean equal, double single) {
        this.values = values;
        this.equal = equal;
        this.single = single;
    }

    public static RunWeights equal(int runs) {
        return new RunWeights(Rows.filled(runs, 1), true, 1);
    }

    /** Takes positive numbers on any scale. Whole numbers stand for so many copies of a run. */
    public static RunWeights of(double[] given) {
        double largest = Arrays.stream(given).max().orElseThrow();
        double mean = largest
                * Arrays.stream(given).map(weight -> weight / largest).average().orElseThrow();
        boolean whole = Arrays.stream(given).allMatch(weight -> weight == Math.rint(weight));
        return new RunWeights(
                Arrays.stream(given).map(weight -> weight / mean).toArray(),
                Arrays.stream(given).allMatch(weight -> weight == (whole ? 1 : largest)),
                whole ? 1 / mean : Double.NaN);
    }

    public boolean areEqual() {
        return equal;
    }

    /** Not to be changed. */
    public double[] values() {
        return values;
    }

    /** Those of some runs, with a mean of 1 again. */
    public RunWeights pick(int[] rows) {
        double[] some = Rows.pick(values, rows);
        double mean = Arrays.stream(some).average().orElse(1);
        Rows.scale(1 / mean, some);
        return new RunWeights(some, equal, single / mean);
    }

    /** Kish's number of equal runs that would tell as much. */
    public double effective() {
        return values.length == 0 ? 0 : (double) values.length * values.length / Rows.dot(values, values);
    }

    /** What a weighted sum of squares is divided by for a variance: the runs, less the one that the mean takes. */
    public double freedom() {
        double taken = Double.isNaN(single) ? values.length / effective() : single;
        return Math.max(values.length - taken, Math.ulp((double) values.length));
    }

    /** Each run's factor in a covariance. */
    public double[] factors() {
        double freedom = freedom();
        return Arrays.stream(values).map(weight -> weight / freedom).toArray();
    }

    /** Of a row for each run. */
    public double[] mean(double[][] rows) {
        return equal ? Rows.columnMeans(rows) : Rows.columnMeans(rows, values);
    }

    /** Takes the mean out of the rows, and returns it. */
    public double[] center(double[][] rows) {
        double[] mean = mean(rows);
        Arrays.stream(rows).forEach(row -> Rows.addScaled(-1, mean, row));
        return mean;
    }

    /** Centers the rows, and scales them so that their plain products are weighted ones. It returns the mean. */
    public double[] standardize(double[][] rows) {
        double[] mean = center(rows);
        for (int i = 0; !equal && i < rows.length; i++) {
            Rows.scale(Math.sqrt(values[i]), rows[i]);
        }
        return mean;
    }

    /** Of each column of rows that are centered. */
    public double[] variances(double[][] anomalies, int columns) {
        double[] factors = factors();
        double[] variances = new double[columns];
        for (int i = 0; i < anomalies.length; i++) {
            Rows.addSquares(factors[i], anomalies[i], variances);
        }
        return variances;
    }

    public double[] variances(Matrix table) {
        double[][] rows = table.toArray();
        center(rows);
        return variances(rows, table.columns());
    }

    public double[] rootMeanSquares(Matrix table) {
        double[][] rows = table.toArray();
        Arrays.stream(rows).forEach(row -> Rows.scale(row, row));
        return Arrays.stream(mean(rows)).map(Math::sqrt).toArray();
    }
}
