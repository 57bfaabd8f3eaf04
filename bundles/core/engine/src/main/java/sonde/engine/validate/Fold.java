package sonde.engine.validate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.engine.estimate.Cases;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.HeldOut;
import sonde.engine.gaussian.Conditioning;
import sonde.engine.gaussian.GappedErrors;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Moments;
import sonde.engine.problem.Problem;

/**
 * Realizations to learn from, in rising order, and others to score on.
 *
 * @param number tells the noise of its held-out realizations from that of other folds
 * @param heldOut null for the test ensemble
 */
record Fold(int number, int[] training, int @Nullable [] heldOut) {

    /** Learns from every realization, and scores on the test ensemble. */
    static Fold whole(int realizations) {
        return new Fold(0, IntStream.range(0, realizations).toArray(), null);
    }

    /** Scores on the very realizations that it learns from. */
    static Fold inSample(int realizations) {
        int[] all = IntStream.range(0, realizations).toArray();
        return new Fold(0, all, all);
    }

    /** Of the ensemble, or else of the test ensemble. */
    int[] scoredRows(Problem problem) {
        return heldOut != null
                ? heldOut
                : IntStream.range(0, requireNonNull(problem.test()).size()).toArray();
    }

    /** What all the folds but one found, so that the one can score a choice in which it had no say. */
    static <T> List<T> allBut(int fold, List<T> findings) {
        List<T> others = new ArrayList<>(findings);
        others.remove(fold);
        return others;
    }

    /** What it scores on, in this view of the problem. */
    HeldOut scored(CenteredProblem data) {
        return heldOut == null ? data.heldOutTest() : data.heldOut(heldOut, training);
    }

    /**
     * For any shrinkage, the errors of a Gaussian's mean in closed form: a row a case, and a column for each bound.
     *
     * @param narrow the problem with the design's readings alone, to which the moments belong
     */
    DoubleFunction<double[][]> linearErrors(CenteredProblem narrow, Moments moments, int[] bounds) {
        HeldOut scored = scored(narrow);
        Cases cases = scored.cases();
        int[] readings = IntStream.range(0, bounds[bounds.length - 1]).toArray();
        Lazy<GappedErrors> byTarget =
                new Lazy<>(() -> new GappedErrors(moments, narrow.noise(), bounds, scored.weights(), scored.twins()));
        Lazy<Conditioning.Prepared> prepared =
                new Lazy<>(() -> Conditioning.prepare(moments, narrow.noise(), readings, bounds));
        // With no shrinkage, the mean gives a reading's twin by itself.
        return shrinkage -> narrow.hasGaps() || (shrinkage > 0 && scored.twins().exist())
                ? byTarget.get()
                        .score(shrinkage, cases.targets(), cases.readings())
                        .errors()
                : prepared.get().with(shrinkage).errors(cases.targets(), cases.readings());
    }

    int heldOutCount() {
        return requireNonNull(heldOut).length;
    }

    /** The places of no more than so many of the held-out realizations, evenly spread. */
    int[] spread(int most) {
        int count = Math.min(most, heldOutCount());
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * heldOutCount() / count))
                .toArray();
    }

    /** The same fold, scoring only the held-out realizations at these places. */
    Fold scoring(int[] places) {
        int[] all = requireNonNull(heldOut);
        return new Fold(
                number, training, Arrays.stream(places).map(place -> all[place]).toArray());
    }
}
