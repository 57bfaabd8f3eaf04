package sonde.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.Settings;
import sonde.api.model.Backdrop;

/**
 * All that a command which scores sensors found.
 *
 * @param designs one, except from {@code compare}
 * @param learningCurve by rising ensemble size; empty where validation is off
 * @param targets as the first design leaves them
 * @param chains present where the posterior was sampled
 * @param verdict the answer and how far to trust it, in plain sentences
 * @param settings the study that repeats the run
 */
public record Result(
        String command,
        Recipe recipe,
        Realizations realizations,
        SiteMap sites,
        double priorTrace,
        List<ScoredDesign> designs,
        @Nullable RandomDesigns randomDesigns,
        List<LearningPoint> learningCurve,
        TargetSummary targets,
        @Nullable ChainSummary chains,
        List<String> verdict,
        List<String> warnings,
        List<String> notes,
        Settings settings) {

    /**
     * How the answer was reached, with every {@code auto} settled.
     *
     * @param search null where the sensors were given
     * @param ridge null for an estimator that has none
     */
    public record Recipe(
            String criterion,
            @Nullable String search,
            String estimator,
            double shrinkage,
            @Nullable Double ridge) {}

    /** The ensemble: how many realizations were used, and what was left out. */
    public record Realizations(int used, List<Dropped> dropped, List<Dropped> droppedColumns) {}

    /** A realization or a column that was left out. */
    public record Dropped(String name, String reason) {}

    /** Every candidate, and what to draw beneath them. */
    public record SiteMap(
            List<Site> candidates,
            boolean geographic,
            @Nullable Backdrop backdrop) {}

    /** The validated error of the whole design where only so many realizations train it. */
    public record LearningPoint(int realizations, double error, double standardError) {}
}
