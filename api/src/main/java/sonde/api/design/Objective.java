package sonde.api.design;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A criterion bound to one problem. One thread uses it at a time, so it may keep work between calls. */
@ConsumerType
@FunctionalInterface
public interface Objective {
    /** The score of a set of distinct sensors, which may be empty. It must be finite, whatever their order. */
    double score(int[] sensors);

    /**
     * The score of {@code chosen} with each of the {@code candidates} added in turn. Override it for speed: from one
     * call to the next, {@code chosen} mostly differs by a sensor or two.
     */
    default double[] scoreAdditions(int[] chosen, int[] candidates) {
        double[] scores = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            int[] sensors = Arrays.copyOf(chosen, chosen.length + 1);
            sensors[chosen.length] = candidates[i];
            scores[i] = score(sensors);
        }
        return scores;
    }

    /** This objective as a mixed-integer program, if it can be stated as one. A search may then prove its design best. */
    default Optional<IntegerProgram> program() {
        return Optional.empty();
    }

    /**
     * Whether a score takes no more than some microseconds. A search may then try thousands of designs unasked.
     *
     * @since 1.2
     */
    default boolean isCheap() {
        return false;
    }
}
