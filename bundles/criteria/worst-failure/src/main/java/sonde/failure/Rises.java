package sonde.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.design.JointGaussian;
import sonde.api.numeric.Dense;

/**
 * How far the trace would rise on the worst loss of a chosen sensor, once a candidate has joined. Losing readings raises
 * it by {@code trace(inverse(P) M)}, with P their block of the precision and M the products of their coefficients. A
 * candidate changes both by low rank, so no design less one sensor need be solved.
 */
final class Rises {

    private final Regression regression;
    private final int[][] readings;
    private final double[][][] covariances;
    private final double[][][] overlaps;

    /** The chosen sensors, in the order of the regression's terms. */
    private final List<Integer> held = new ArrayList<>();

    /** For each candidate, how far it lowers the trace, and the greatest rise from there. */
    record Trials(double[] falls, double[] rises) {}

    Rises(JointGaussian gaussian) {

        regression = new Regression(gaussian);
        int count = gaussian.sensorCount();
        readings = IntStream.range(0, count).mapToObj(gaussian::readings).toArray(int[][]::new);
        covariances = IntStream.range(0, count)
                .mapToObj(gaussian.readingCovariance()::sensorBlock)
                .toArray(double[][][]::new);
        overlaps = IntStream.range(0, count)
                .mapToObj(gaussian.targetOverlap()::sensorBlock)
                .toArray(double[][][]::new);
    }

    Trials of(int[] chosen, int[] candidates) {
        moveTo(chosen);
        Trials trials = new Trials(new double[candidates.length], new double[candidates.length]);
        if (regression.terms().size() == held.size()
                && Arrays.stream(candidates).allMatch(s -> readings[s].length == 1)) {
            trySingle(candidates, trials);
        } else {
            IntStream.range(0, candidates.length).forEach(c -> tryBlock(candidates[c], c, trials));
        }
        return trials;
    }

    private void moveTo(int[] chosen) {
        BitSet wanted = new BitSet();
        Arrays.stream(chosen).forEach(wanted::set);
        int end = regression.terms().size();
        for (int i = held.size() - 1; i >= 0; i--) {
            int sensor = held.get(i);
            end -= readings[sensor].length;
            if (!wanted.get(sensor)) {
                held.remove(i);
                for (int left = readings[sensor].length; left > 0; left--) {
                    regression.remove(end);
                }
            }
            wanted.clear(sensor);
        }
        for (int sensor : Arrays.stream(chosen).filter(wanted::get).toArray()) {
            held.add(sensor);
            Arrays.stream(readings[sensor]).forEach(regression::add);
        }
    }

    /** As {@link #tryBlock}, where every matrix is one number. */
    private void trySingle(int[] candidates, Trials trials) {
        int[] columns = Arrays.stream(candidates).map(s -> readings[s][0]).toArray();
        double[] variances =
                Arrays.stream(candidates).mapToDouble(s -> covariances[s][0][0]).toArray();
        double[] falls = trials.falls();
        double[] rises = trials.rises();
        Arrays.setAll(falls, c -> overlaps[candidates[c]][0][0]);
        for (Regression.Term term : regression.terms()) {
            for (int c = 0; c < columns.length; c++) {
                int j = columns[c];
                variances[c] -= term.covariances()[j] * term.slopes()[j];
                falls[c] -= term.overlaps()[j] * term.slopes()[j] + term.covariances()[j] * term.alignments()[j];
            }
        }
        Arrays.setAll(falls, c -> falls[c] / variances[c]);
        for (int r = 0; r < held.size(); r++) {
            double[] slopes = regression.terms().get(r).slopes();
            double[] alignments = regression.terms().get(r).alignments();
            double precision = regression.precision(r, r);
            double product = regression.product(r, r);
            for (int c = 0; c < columns.length; c++) {
                double slope = slopes[columns[c]];
                double above = product * variances[c] + slope * (slope * falls[c] - 2 * alignments[columns[c]]);
                double below = precision * variances[c] + slope * slope;
                if (above > rises[c] * below) {
                    rises[c] = above / below;
                }
            }
        }
    }

    /** With A the candidate's slopes, B its alignments and T its overlap, given the chosen readings. */
    private void tryBlock(int sensor, int index, Trials trials) {
        int[] own = readings[sensor];
        List<Regression.Term> terms = regression.terms();
        double[][] covariance =
                Arrays.stream(covariances[sensor]).map(double[]::clone).toArray(double[][]::new);
        double[][] overlap =
                Arrays.stream(overlaps[sensor]).map(double[]::clone).toArray(double[][]::new);
        double[][] slopes = new double[own.length][terms.size()];
        double[][] alignments = new double[own.length][terms.size()];
        for (int r = 0; r < terms.size(); r++) {
            Regression.Term term = terms.get(r);
            for (int a = 0; a < own.length; a++) {
                slopes[a][r] = term.slopes()[own[a]];
                alignments[a][r] = term.alignments()[own[a]];
                for (int b = 0; b < own.length; b++) {
                    covariance[b][a] -= term.covariances()[own[b]] * slopes[a][r];
                    overlap[b][a] -=
                            term.overlaps()[own[b]] * slopes[a][r] + term.covariances()[own[b]] * alignments[a][r];
                }
            }
        }
        // Whitened, the readings change a sensor's P by A A' and its M by A E' + E A', for E = A T / 2 - B.
        double[][] lower = Dense.factor(covariance);
        Dense.solve(lower, slopes);
        Dense.solve(lower, alignments);
        overlap = whitened(lower, overlap);
        for (int a = 0; a < own.length; a++) {
            trials.falls()[index] += overlap[a][a];
            for (int r = 0; r < terms.size(); r++) {
                alignments[a][r] = -alignments[a][r];
                for (int b = 0; b < own.length; b++) {
                    alignments[a][r] += overlap[a][b] * slopes[b][r] / 2;
                }
            }
        }
        int first = 0;
        for (int lost : held) {
            trials.rises()[index] =
                    Math.max(trials.rises()[index], rise(first, readings[lost].length, slopes, alignments));
            first += readings[lost].length;
        }
    }

    /** On losing the terms from {@code first} on, with a candidate's A and E, a row for each of its readings. */
    private double rise(int first, int size, double[][] slopes, double[][] changes) {
        double[][] precision = new double[size][size];
        double[][] products = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                int r = first + i;
                int s = first + j;
                precision[i][j] = regression.precision(r, s);
                products[i][j] = regression.product(r, s);
                for (int a = 0; a < slopes.length; a++) {
                    precision[i][j] += slopes[a][r] * slopes[a][s];
                    products[i][j] += slopes[a][r] * changes[a][s] + changes[a][r] * slopes[a][s];
                }
            }
        }
        double[][] whitened = whitened(Dense.factor(precision), products);
        double rise = 0;
        for (int i = 0; i < size; i++) {
            rise += whitened[i][i];
        }
        return rise;
    }

    /** A symmetric matrix, solved on both sides. It is spent. */
    private static double[][] whitened(double[][] lower, double[][] matrix) {
        Dense.solve(lower, matrix);
        double[][] both = Dense.transpose(matrix);
        Dense.solve(lower, both);
        return both;
    }
}
