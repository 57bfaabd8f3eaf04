package sonde.engine.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is to be learned, what could be measured, and what is known of how the two are related.
 *
 * @param ensemble at least two realizations; null where the linear model alone is to be used
 * @param test realizations that only score the answer, if any
 * @param linear null unless the prior is known and Gaussian
 */
public record Problem(
        Targets targets,
        Sensors sensors,
        Noise noise,
        @Nullable Ensemble ensemble,
        @Nullable Ensemble test,
        @Nullable LazyLinearModel linear) {
    /** The same problem with only these readings; see {@link Sensors#pick}. */
    public Problem withReadings(int[] readings) {
        return new Problem(
                targets,
                sensors.pick(readings),
                noise.pick(readings),
                ensemble == null ? null : ensemble.withReadings(readings),
                test == null ? null : test.withReadings(readings),
                linear == null ? null : linear.withReadings(readings));
    }

    public RunFacts runs() {
        return ensemble == null ? RunFacts.plain(0) : ensemble.runs();
    }

    /** False where neither the criterion nor the metric needs any. */
    public boolean hasTargets() {
        return targets.weights().length > 0;
    }

    public @Nullable Gaps gaps() {
        return ensemble == null ? null : ensemble.gaps();
    }

    public @Nullable Trend trend() {
        return ensemble == null ? null : ensemble.trend();
    }

    public Twins twins() {
        return ensemble == null ? Twins.NONE : ensemble.twins();
    }

    public Problem withNoise(Noise other) {
        Twins still = twins().keeping(reading -> other.variances()[reading] <= noise.variances()[reading]);
        return new Problem(targets, sensors, other, ensemble == null ? null : ensemble.withTwins(still), test, linear);
    }

    /**
     * A linear model that is computed only if an estimator needs it.
     *
     * @param dimension how many standard normal numbers make a draw from the prior
     */
    public record LazyLinearModel(int dimension, Supplier<LinearModel> model) {
        LazyLinearModel withReadings(int[] readings) {
            return new LazyLinearModel(dimension, () -> model.get().withReadings(readings));
        }
    }
}
