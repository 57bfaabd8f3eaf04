package sonde.api.design;

import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.InputException;
import sonde.api.Settings;

/**
 * A criterion that finds a loss in each realization by itself, and seeks the least mean loss. It needs no targets and
 * no noise. Sonde validates that loss on realizations that were held back, and reports it in place of the trace.
 *
 * <p>A criterion that needs targets or noise, or must learn, is a plain {@link Criterion} that names its metric.
 */
@ConsumerType
public interface RealizationCriterion extends Criterion {
    /** A criterion bound to some realizations. Its score is the mean of their losses. */
    @ConsumerType
    interface Losses extends Objective {
        /** The loss in each realization, in their order. It must not depend on which others are there. */
        double[] losses(int[] sensors);

        @Override
        default double score(int[] sensors) {
            return Arrays.stream(losses(sensors)).average().orElse(0);
        }
    }

    /** What the mean loss is called, in lower case and with no article, such as {@code share undetected}. */
    String measure(Settings settings);

    /** Binds the criterion to realizations. Validation calls this twice for each fold, from several threads. */
    Losses losses(RealizationSet realizations, Settings settings);

    /**
     * Whether an empty cell means to it that the sensor never detects the event. It then gets NaN there, and no
     * realization is dropped for that.
     *
     * @since 1.2
     */
    default boolean takesEmptyReadings() {
        return false;
    }

    @Override
    default Objective objective(JointGaussian gaussian, Settings settings) {
        return losses(
                gaussian.realizations().orElseThrow(() -> new InputException("This criterion needs an ensemble.")),
                settings);
    }
}
