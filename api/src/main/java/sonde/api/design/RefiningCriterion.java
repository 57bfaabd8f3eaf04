package sonde.api.design;

import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/**
 * A criterion whose score estimates the error that the trace does, in the same unit, but does not take the estimate to
 * be linear. Such a score is less steady, so the study's search finds the linear design by the trace, and the criterion
 * refines that. Sonde keeps the linear design unless validation shows the refined one to be better. Where it is, the
 * score takes the trace's place in each candidate's worth.
 *
 * @since 1.2
 */
@ConsumerType
public interface RefiningCriterion extends Criterion {
    /**
     * Improves a design. Validation calls this once for each fold, from several threads.
     *
     * @param linear the existing sensors, and then the new ones
     * @return a design as a {@link Search} gives one
     */
    int[] refine(int[] linear, JointGaussian gaussian, Constraints constraints, Settings settings);
}
