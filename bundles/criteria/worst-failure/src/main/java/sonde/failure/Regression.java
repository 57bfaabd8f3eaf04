package sonde.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sonde.api.design.JointGaussian;

/**
 * The regression of the targets and of every reading on the chosen readings. Any one of those can join or leave at a
 * cost that is linear in their number, as with the sweep operator (Goodnight 1979).
 *
 * <p>Each chosen reading has a vector of coefficients on the targets, and each other reading a vector of what it still
 * tells of them. Only the weighted products of such vectors are kept, so the number of targets does not matter.
 */
final class Regression {
    private final JointGaussian gaussian;
    private final List<Term> terms = new ArrayList<>();

    /** The inverse of the chosen readings' covariance, and the products of their coefficients, in the terms' order. */
    private double[][] precision = {};

    private double[][] products = {};

    /**
     * A chosen reading. Each array has an element for every reading.
     *
     * @param slopes the coefficient of this one in the regression of each
     * @param alignments the product of this one's coefficients with what each still tells
     */
    record Term(int reading, double[] covariances, double[] overlaps, double[] slopes, double[] alignments) {}

    Regression(JointGaussian gaussian) {
        this.gaussian = gaussian;
    }

    List<Term> terms() {
        return terms;
    }

    double precision(int one, int other) {
        return precision[one][other];
    }

    double product(int one, int other) {
        return products[one][other];
    }

    /** The new term comes last. */
    void add(int reading) {
        int[] only = {reading};
        double[] covariances = gaussian.readingCovariance().rows(only)[0];
        double[] overlaps = gaussian.targetOverlap().rows(only)[0];
        double[] slopes = covariances.clone();
        double[] alignments = overlaps.clone();
        int last = terms.size();
        double[] own = new double[last];
        double[] aligned = new double[last];
        for (int r = 0; r < last; r++) {
            Term term = terms.get(r);
            own[r] = term.slopes()[reading];
            aligned[r] = term.alignments()[reading];
            addScaled(-own[r], term.covariances(), slopes);
            addScaled(-own[r], term.overlaps(), alignments);
            addScaled(-aligned[r], term.covariances(), alignments);
        }
        double variance = slopes[reading];
        double overlap = alignments[reading];
        Arrays.setAll(slopes, j -> slopes[j] / variance);
        Arrays.setAll(alignments, j -> (alignments[j] - slopes[j] * overlap) / variance);
        Term added = new Term(reading, covariances, overlaps, slopes, alignments);
        shift(1, added, own, aligned, variance, overlap);
        terms.add(added);
        if (precision.length == last) {
            precision = enlarged(precision);
            products = enlarged(products);
        }
        for (int r = 0; r < last; r++) {
            precision[r][last] = precision[last][r] = -own[r] / variance;
            products[r][last] = products[last][r] = (aligned[r] - own[r] * overlap / variance) / variance;
        }
        precision[last][last] = 1 / variance;
        products[last][last] = overlap / variance / variance;
    }

    /** Takes out the term at this place. The others keep their order. */
    void remove(int place) {
        double variance = 1 / precision[place][place];
        double overlap = products[place][place] * variance * variance;
        double[] own = takeOut(precision, place);
        double[] aligned = takeOut(products, place);
        Arrays.setAll(own, r -> -own[r] * variance);
        Arrays.setAll(aligned, r -> aligned[r] * variance + own[r] * overlap / variance);
        shift(-1, terms.remove(place), own, aligned, variance, overlap);
    }

    /**
     * Gives the other terms what a reading changes in them, or with a sign of -1 takes it back. The last four arguments
     * are that reading's slopes, alignments, variance and overlap, given the others.
     */
    private void shift(double sign, Term moved, double[] own, double[] aligned, double variance, double overlap) {
        for (int r = 0; r < terms.size(); r++) {
            Term term = terms.get(r);
            addScaled(-sign * own[r], moved.slopes(), term.slopes());
            addScaled(-sign * aligned[r], moved.slopes(), term.alignments());
            addScaled(-sign * own[r], moved.alignments(), term.alignments());
            double share = sign * own[r] / variance;
            addScaled(share, own, precision[r]);
            addScaled(-share, aligned, products[r]);
            addScaled((share * overlap - sign * aligned[r]) / variance, own, products[r]);
        }
    }

    /** Closes the gap of one row and column, and gives that row without its own element. */
    private double[] takeOut(double[][] matrix, int place) {
        int last = terms.size() - 1;
        for (int r = 0; r <= last; r++) {
            System.arraycopy(matrix[r], place + 1, matrix[r], place, last - place);
        }
        double[] row = matrix[place];
        System.arraycopy(matrix, place + 1, matrix, place, last - place);
        matrix[last] = row;
        return Arrays.copyOf(row, last);
    }

    private static double[][] enlarged(double[][] matrix) {
        int size = 2 * matrix.length + 1;
        double[][] larger = new double[size][];
        Arrays.setAll(larger, r -> r < matrix.length ? Arrays.copyOf(matrix[r], size) : new double[size]);
        return larger;
    }

    private static void addScaled(double factor, double[] values, double[] sums) {
        for (int j = 0; j < values.length; j++) {
            sums[j] += factor * values[j];
        }
    }
}
