package sonde.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.linalg.RandomStream;

/** Realizations to learn from, in rising order, and others to score on. */
record Fold(int[] training, int[] heldOut) {
    /** Folds that hold out each realization once, and learn from at most {@code limit} of the others. */
    static List<Fold> split(int realizations, int count, int limit, long seed) {
        int[] order = RandomStream.of(seed, "folds", 0).permutation(realizations);
        List<Fold> folds = new ArrayList<>();
        for (long fold = 0; fold < count; fold++) {
            int from = (int) (fold * realizations / count);
            int to = (int) ((fold + 1) * realizations / count);
            // Going on round from the held-out part gives each fold other realizations to learn from.
            int[] training = IntStream.range(to, to + Math.min(limit, realizations - (to - from)))
                    .map(i -> order[i % realizations])
                    .sorted()
                    .toArray();
            folds.add(new Fold(training, Arrays.copyOfRange(order, from, to)));
        }
        return folds;
    }
}
