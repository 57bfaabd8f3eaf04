package sonde.api.result;

import org.jspecify.annotations.Nullable;

/**
 * How the answer was reached, with every {@code auto} settled. The estimator, shrinkage and ridge are those of the
 * Gaussian that chose the sensors and gives the traces.
 *
 * @param criterion null where the sensors were given and no criterion is installed; each score is then the trace
 * @param search null where the sensors were given
 * @param estimator {@code none} where the metric has a {@link Measure} of its own
 * @param ridge null for an estimator that has none
 * @param predictor null where none is installed, or the posterior was sampled
 */
public record Approach(
        @Nullable String criterion,
        @Nullable String search,
        String estimator,
        double shrinkage,
        @Nullable Double ridge,
        @Nullable PredictorChoice predictor) {}
