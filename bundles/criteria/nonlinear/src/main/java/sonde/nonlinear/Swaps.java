package sonde.nonlinear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;

/** Replaces each new sensor of a design once, by the best that the constraints allow in its place. */
final class Swaps {
    /** Of more candidates than these, only a shortlist is scored in full. */
    private static final int MOST_SCORED = 300;

    private static final int SHORTLIST = 80;

    private final Objective objective;
    private final Supplier<Objective> roughMaker;
    private final Constraints constraints;
    private @Nullable Objective rough;

    /** @param roughMaker gives a quicker form of the objective, which draws up the shortlist */
    Swaps(Objective objective, Supplier<Objective> roughMaker, Constraints constraints) {
        this.objective = objective;
        this.roughMaker = roughMaker;
        this.constraints = constraints;
    }

    int[] sweep(int[] start) {
        int[] design = start;
        double score = objective.score(design);
        for (int sensor : Arrays.copyOfRange(start, constraints.existing().length, start.length)) {
            int[] changed = filled(without(design, sensor));
            double changedScore = objective.score(changed);
            // The constraints may see no way to complete the others, though the sensor itself is one.
            if (changed.length >= design.length && changedScore < score) {
                design = changed;
                score = changedScore;
            }
        }
        return byMerit(design);
    }

    /** Under a budget, several cheap sensors may take the place of a dear one. */
    private int[] filled(int[] start) {
        int[] design = start;
        for (OptionalInt next = best(design); next.isPresent(); next = best(design)) {
            design = with(design, next.getAsInt());
        }
        return design;
    }

    private OptionalInt best(int[] chosen) {
        int[] open = constraints.additions(chosen);
        if (open.length > MOST_SCORED) {
            rough = rough == null ? roughMaker.get() : rough;
            open = allowed(rough, chosen, open).limit(SHORTLIST).toArray();
        }
        return open.length == 0
                ? OptionalInt.empty()
                : allowed(objective, chosen, open).findFirst();
    }

    private IntStream allowed(Objective judge, int[] chosen, int[] candidates) {
        return ranked(judge, chosen, candidates).filter(sensor -> constraints.canComplete(with(chosen, sensor)));
    }

    private int[] byMerit(int[] design) {
        int[] ordered = constraints.existing();
        int[] rest = Arrays.copyOfRange(design, ordered.length, design.length);
        while (rest.length > 0) {
            int next = ranked(objective, ordered, rest).findFirst().orElseThrow();
            ordered = with(ordered, next);
            rest = without(rest, next);
        }
        return ordered;
    }

    private static IntStream ranked(Objective judge, int[] chosen, int[] candidates) {
        double[] scores = judge.scoreAdditions(chosen, candidates);
        return IntStream.range(0, candidates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> scores[i]))
                .mapToInt(i -> candidates[i]);
    }

    private static int[] with(int[] sensors, int sensor) {
        return IntStream.concat(Arrays.stream(sensors), IntStream.of(sensor)).toArray();
    }

    private static int[] without(int[] sensors, int sensor) {
        return Arrays.stream(sensors).filter(other -> other != sensor).toArray();
    }
}
