package sonde.misclassified;

import java.util.Arrays;
import java.util.SplittableRandom;
import sonde.api.numeric.Dense;

/** Lets the runs vote for their classes, the nearest most. It follows a boundary of any shape, but needs more runs. */
final class Vote {
    private static final int MOST_VOTERS = 2000;
    private static final int CASES_AT_ONCE = 256;

    private final Examples voters;
    private final double[][] places;
    private final double[] squares;

    Vote(Examples examples, Discriminant scale) {
        voters = thinned(examples);
        places = scale.whitened(voters.exact());
        squares = Dense.columnSquares(places);
    }

    /** A run that counts more is likelier to stay, and all that stay by chance count alike. */
    private static Examples thinned(Examples all) {
        if (all.size() <= MOST_VOTERS) {
            return all;
        }
        double least = Arrays.stream(all.weights()).sum() / MOST_VOTERS;
        double[] chances = new SplittableRandom(0).doubles(all.size()).toArray();
        Examples some = all.where(i -> chances[i] * least < all.weights()[i]);
        Arrays.setAll(some.weights(), i -> Math.max(some.weights()[i], least));
        return some;
    }

    /**
     * For each reach, the classes' probabilities for each column. A run at a distance d has the say (r k + d^2)^-4, for
     * the reach r and k readings.
     */
    double[][][] probabilities(double[][] whitened, double... reaches) {
        double[][] cases = Dense.transpose(whitened);
        double[] own = Dense.columnSquares(whitened);
        double[][][] all = new double[reaches.length][cases.length][voters.classes()];
        for (int first = 0; first < cases.length; first += CASES_AT_ONCE) {
            double[][] products = Dense.times(
                    Arrays.copyOfRange(cases, first, Math.min(cases.length, first + CASES_AT_ONCE)), places);
            for (int i = 0; i < products.length; i++) {
                for (int r = 0; r < reaches.length; r++) {
                    count(products[i], own[first + i], reaches[r] * places.length, all[r][first + i]);
                }
            }
        }
        return all;
    }

    private void count(double[] products, double own, double softening, double[] votes) {
        for (int j = 0; j < products.length; j++) {
            // The numerator keeps the say of runs near a far case within range.
            double near = (softening + own) / (softening + Math.max(0, own + squares[j] - 2 * products[j]));
            votes[voters.labels()[j]] += voters.weights()[j] * (near * near) * (near * near);
        }
        Classifier.normalize(votes);
    }
}
