package sonde.api.validate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;
import sonde.api.design.RealizationSet;
import sonde.api.predict.TrainingSet;

/**
 * Says how a design is judged. It learns from some realizations, and gives a loss for each of the others. A study
 * chooses one with {@code --metric} or a {@code [metric]} table, and a criterion may name its own.
 *
 * @since 1.2
 */
@ConsumerType
public interface Metric {
    /** What a study must have beside the simulated readings. */
    enum Need {
        TARGETS,
        NOISE,
        /** Empty readings as NaN, for events that a sensor never detects. It is heeded only as the one need. */
        EMPTY_READINGS
    }

    /** What a metric has learned. One thread uses it at a time. */
    @ConsumerType
    @FunctionalInterface
    interface Judge {
        /** A finite loss that is not negative for each realization, in their order. Sonde weights and averages them. */
        double[] losses(HeldBack heldBack);
    }

    /**
     * What the mean loss is called, in lower case and with no article, such as {@code share of wrong decisions}. Sonde
     * asks before it runs a model, so this is the place to refuse settings.
     */
    String name(Settings settings);

    /** The unit of a loss; empty where it has none, or only the user knows it. */
    default String unit(Settings settings) {
        return "";
    }

    default Set<Need> needs(Settings settings) {
        return Set.of(Need.TARGETS, Need.NOISE);
    }

    /**
     * Learns how to act on the readings of one design, which may have no sensors. Validation calls this for each fold
     * and number of sensors, from several threads. It must heed {@link TrainingSet#weights}, and the same arguments must
     * give the same judge.
     */
    Judge learn(TrainingSet training, Settings settings);

    /**
     * The mean loss if the targets were known. A metric gives it only if its loss is in the unit of the sensors' costs,
     * for Sonde then sets the saving against those.
     */
    default OptionalDouble perfect(RealizationSet scored, Settings settings) {
        return OptionalDouble.empty();
    }

    /** Sentences that warn the user, where its figures cannot be trusted on these realizations. */
    default List<String> doubts(RealizationSet all, Settings settings) {
        return List.of();
    }
}
