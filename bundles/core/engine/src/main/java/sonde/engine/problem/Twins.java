package sonde.engine.problem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The readings that have no noise and are targets themselves. Where one is measured, its target is known.
 *
 * @param targets for each reading its target, or -1; or none at all
 * @param transforms for a target, turns a reading into its units
 */
public record Twins(int[] targets, IntFunction<DoubleUnaryOperator> transforms) {
    public static final Twins NONE = new Twins(new int[0], target -> DoubleUnaryOperator.identity());

    /** The reading's target, or -1. */
    public int of(int reading) {
        return targets.length == 0 ? -1 : targets[reading];
    }

    public boolean exist() {
        return Arrays.stream(targets).anyMatch(target -> target >= 0);
    }

    public Twins withReadings(int[] columns) {
        return targets.length == 0
                ? this
                : new Twins(Arrays.stream(columns).map(this::of).toArray(), transforms);
    }

    /** Takes them in rising order. */
    public Twins withTargets(int[] columns) {
        return new Twins(
                Arrays.stream(targets)
                        .map(target -> Math.max(-1, Arrays.binarySearch(columns, target)))
                        .toArray(),
                target -> transforms.apply(columns[target]));
    }

    /** Those whose noise is still what it was. */
    Twins keeping(IntPredicate readings) {
        return new Twins(
                IntStream.range(0, targets.length)
                        .map(i -> readings.test(i) ? targets[i] : -1)
                        .toArray(),
                transforms);
    }
}
