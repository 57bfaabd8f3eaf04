package sonde.api.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A design's {@link Answer}, and the gains that may be set beside it. All count from today.
 *
 * @param bySize element k holds with the first k + 1 new sensors, so the last is the answer's
 * @param ofEstimate of an estimate from the realizations at hand; null unless that is clearly less than the answer's
 * @param atRandom of designs drawn at random, as {@code bySize}, with the greatest gain as {@code best}; may be empty
 * @param ofAll of all candidates together; NaN where that cannot be told
 * @since 1.2
 */
public record Gains(
        Answer answer,
        List<Gain> bySize,
        @Nullable Gain ofEstimate,
        List<RandomDesigns.Spread> atRandom,
        double ofAll) {}
