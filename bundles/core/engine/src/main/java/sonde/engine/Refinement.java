package sonde.engine;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import sonde.api.design.Objective;
import sonde.engine.problem.Evidence;
import sonde.engine.validate.Duel;

/**
 * Keeps the linear design unless runs held back show that a criterion's refinement of it is better. Each fold settles
 * that too, by the runs that it learns from, so that the figures are not flattered by taking the luckier of two.
 *
 * @param linear chooses by the trace
 * @param refiner makes the criterion's own design of that
 * @param score takes the trace's place where the criterion's own design is kept
 */
public record Refinement(
        Function<Evidence, int[]> linear,
        BiFunction<Evidence, int[], int[]> refiner,
        Function<Evidence, Objective> score) {
    /**
     * Which design was kept.
     *
     * @param errorRatio the refined design's validated loss over the linear one's; NaN where nothing was validated
     */
    public record Outcome(boolean refined, double errorRatio) {}

    /** Chooses and judges the design. The analyzer does so for any way to choose. */
    public Analysis analyze(Function<Function<Evidence, int[]>, Analysis> analyzer) {
        Analysis plain = analyzer.apply(linear);
        if (!plain.validation().hasFolds()) {
            return plain.after(new Outcome(false, Double.NaN), null);
        }
        // A buffer is equal to another with the same numbers.
        Set<IntBuffer> trainings = ConcurrentHashMap.newKeySet();
        Map<List<IntBuffer>, int[]> known = new ConcurrentHashMap<>();
        Function<Evidence, int[]> own = evidence -> {
            int[] start = linear.apply(evidence);
            List<IntBuffer> key = List.of(IntBuffer.wrap(evidence.rows()), IntBuffer.wrap(start));
            int[] design = known.containsKey(key) ? known.get(key) : refiner.apply(evidence, start);
            known.put(key, design);
            trainings.add(key.get(0));
            return design;
        };
        Analysis refined = analyzer.apply(own);
        Duel duel = new Duel(plain.validation(), refined.validation());
        Predicate<int[]> wins = duel::isWonBySecond;
        boolean kept = wins.test(plain.evidence().rows());
        Analysis settled = trainings.stream().allMatch(rows -> wins.test(rows.array()) == kept)
                ? kept ? refined : plain
                : analyzer.apply(evidence -> (wins.test(evidence.rows()) ? own : linear).apply(evidence));
        return settled.after(new Outcome(kept, duel.ratio()), kept ? score : null);
    }
}
