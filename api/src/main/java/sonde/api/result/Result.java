package sonde.api.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import sonde.api.Settings;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.posterior.ChainSummary;

/** All that {@code design}, {@code evaluate}, {@code compare} or {@code infer} found. */
@ProviderType
public interface Result {
    /** Which of those commands it was. */
    String command();

    Approach approach();

    Realizations realizations();

    SiteMap sites();

    /**
     * Null where the metric is squared error. Otherwise the contributions, validation
     * and random designs are in this measure, every trace is NaN, and there are no targets.
     */
    @Nullable
    Measure measure();

    /** The weighted sum of the targets' variances with no sensors. */
    double priorTrace();

    /** One, except from {@code compare}. From {@code infer}, it holds the sensors that were measured. */
    List<ScoredDesign> designs();

    /** Null where they are turned off or do not apply. */
    @Nullable
    RandomDesigns randomDesigns();

    /** Null from {@code compare} and {@code infer}, and under {@code --plain}. */
    @Nullable
    CandidateWorth candidateWorth();

    /** Null where {@link #candidateWorth()} is, or where it would take long, unless {@code --reach} asks for it. */
    @Nullable
    Ceiling ceiling();

    /** By rising ensemble size; empty where validation is off. */
    List<LearningPoint> learningCurve();

    /** The targets as the first design leaves them. */
    TargetSummary targets();

    /** Null unless the posterior was sampled. */
    @Nullable
    ChainSummary chains();

    /** The answer and how far to trust it, in plain sentences. */
    List<String> verdict();

    List<String> warnings();

    List<String> notes();

    /** The study that repeats the run. */
    Settings settings();

    /**
     * One for each of the {@link #designs}.
     *
     * @since 1.2
     */
    List<Gains> gains();

    /**
     * Follows {@link #targets}.
     *
     * @since 1.2
     */
    TargetSpread spread();

    /**
     * What {@code infer} was given for a single case; otherwise none.
     *
     * @since 1.2
     */
    List<Reading> measured();

    /**
     * What this study calls its sensors and its runs.
     *
     * @since 1.2
     */
    Words words();

    /**
     * One for each threshold of the study.
     *
     * @since 1.2
     */
    default List<Exceedance> thresholds() {
        return List.of();
    }

    /**
     * Null unless {@code infer} was given a single case.
     *
     * @since 1.2
     */
    default @Nullable Quantiles quantiles() {
        return null;
    }

    /**
     * Of the first design. Null unless the metric's loss is in the unit of the costs.
     *
     * @since 1.2
     */
    default @Nullable Payoff payoff() {
        return null;
    }

    /**
     * The shared sites and the times of the {@link #sites}.
     *
     * @since 1.2
     */
    default SiteDetails siteDetails() {
        return SiteDetails.NONE;
    }
}
