package sonde.misclassified;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.predict.FittedPredictor;

/** Gives the classes' probabilities in the way that has the least Brier score in folds of the examples. */
final class Classifier {
    private static final double[] TRUSTS = {0, 0.125, 0.25, 0.5, 0.7, 1, 1.4, 2};
    private static final double[] REACHES = {0.01, 0.06, 0.35, 2};
    private static final int FOLDS = 4;

    /** The folds stop once they have scored so many runs. */
    private static final int ENOUGH = 500;

    private Classifier() {}

    static FittedPredictor of(Examples examples) {
        double[] shares = examples.shares();
        if (examples.readings() == 0) {
            return readings ->
                    Stream.generate(shares::clone).limit(readings.length).toArray(double[][]::new);
        }
        int way = best(examples);
        Discriminant linear = new Discriminant(examples);
        FittedPredictor chosen = way < TRUSTS.length
                ? readings -> linear.probabilities(linear.whitened(readings), TRUSTS[way])
                : voting(new Vote(examples, linear), linear, REACHES[way - TRUSTS.length]);
        // So many runs cannot show that a class is much rarer than one in as many.
        double doubt = 1 / (examples.effective() + 1);
        return readings -> {
            double[][] rows = chosen.predict(readings);
            Arrays.stream(rows).forEach(row -> Arrays.setAll(row, c -> (1 - doubt) * row[c] + doubt * shares[c]));
            return rows;
        };
    }

    private static FittedPredictor voting(Vote vote, Discriminant scale, double reach) {
        return readings -> vote.probabilities(scale.whitened(readings), reach)[0];
    }

    /** The place among the trusts, and then the reaches. */
    private static int best(Examples examples) {
        int[] folds = folds(examples);
        double[] scores = new double[TRUSTS.length + REACHES.length];
        int scored = 0;
        for (int fold = 0; fold < FOLDS && scored < ENOUGH; fold++) {
            int held = fold;
            Examples training = examples.where(i -> folds[i] != held);
            double kept = Math.min(1, (double) ENOUGH * FOLDS / examples.size());
            SplittableRandom random = new SplittableRandom(fold);
            Examples judged = examples.where(i -> folds[i] == held && random.nextDouble() < kept);
            if (training.size() > 0 && judged.size() > 0) {
                Discriminant linear = new Discriminant(training);
                double[][] whitened = linear.whitened(judged.noisy());
                double[][][] votes = new Vote(training, linear).probabilities(whitened, REACHES);
                Arrays.setAll(
                        scores,
                        way -> scores[way]
                                + brier(
                                        way < TRUSTS.length
                                                ? linear.probabilities(whitened, TRUSTS[way])
                                                : votes[way - TRUSTS.length],
                                        judged));
                scored += judged.size();
            }
        }
        return IntStream.range(0, scores.length)
                .reduce((a, b) -> scores[b] < scores[a] ? b : a)
                .orElseThrow();
    }

    /**
     * Deals each class in turn. Copies of a run go together, or they would vouch for each other. But readings that very
     * many runs share, as zeros beside a plume, will be met again.
     */
    private static int[] folds(Examples examples) {
        Map<DoubleBuffer, Integer> copies = new HashMap<>();
        Arrays.stream(examples.exact()).forEach(row -> copies.merge(DoubleBuffer.wrap(row), 1, Integer::sum));
        Map<DoubleBuffer, Integer> dealt = new HashMap<>();
        int[] turns = IntStream.range(0, examples.classes()).toArray();
        int[] folds = new int[examples.size()];
        for (int i = 0; i < folds.length; i++) {
            DoubleBuffer row = DoubleBuffer.wrap(examples.exact()[i]);
            int label = examples.labels()[i];
            folds[i] = 10 * copies.getOrDefault(row, 0) > folds.length
                    ? turns[label]++ % FOLDS
                    : dealt.computeIfAbsent(row, first -> turns[label]++ % FOLDS);
        }
        return folds;
    }

    private static double brier(double[][] probabilities, Examples truth) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            for (int c = 0; c < truth.classes(); c++) {
                double miss = probabilities[i][c] - (c == truth.labels()[i] ? 1 : 0);
                sum += truth.weights()[i] * miss * miss;
            }
        }
        return sum;
    }

    static void normalize(double[] values) {
        double total = Arrays.stream(values).sum();
        Arrays.setAll(values, c -> values[c] / total);
    }
}
