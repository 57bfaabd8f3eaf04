package sonde.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Answer;
import sonde.api.result.Approach;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Ceiling;
import sonde.api.result.Gains;
import sonde.api.result.LearningPoint;
import sonde.api.result.Measure;
import sonde.api.result.RandomDesigns;
import sonde.api.result.Reading;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;

/**
 * What an analysis or a sampler found, before it is put into words. {@link Result} describes most of the components.
 *
 * @param designs the first leads: all that is not said of each is said of it
 */
public record Findings(
        Approach approach,
        @Nullable Measure measure,
        double priorTrace,
        List<Judged> designs,
        List<LearningPoint> learningCurve,
        Outlook outlook,
        Estimates estimates,
        @Nullable ChainSummary chains,
        List<Addendum> addenda) {
    /** With no addenda. */
    public Findings(
            Approach approach,
            @Nullable Measure measure,
            double priorTrace,
            List<Judged> designs,
            List<LearningPoint> learningCurve,
            Outlook outlook,
            Estimates estimates,
            @Nullable ChainSummary chains) {
        this(approach, measure, priorTrace, designs, learningCurve, outlook, estimates, chains, List.of());
    }

    public Findings with(Addendum addendum) {
        return new Findings(
                approach,
                measure,
                priorTrace,
                designs,
                learningCurve,
                outlook,
                estimates,
                chains,
                Stream.concat(addenda.stream(), Stream.of(addendum)).toList());
    }

    public Findings with(Estimates others) {
        return new Findings(approach, measure, priorTrace, designs, learningCurve, outlook, others, chains, addenda);
    }

    /** What had a part in choosing a design. */
    public enum Origin {
        THESE_RUNS,
        INDEPENDENT,
        UNKNOWN
    }

    /**
     * Whether a criterion's own design was kept, or the linear one that it started from.
     *
     * @param errorRatio the validated error of its own over that of the linear one; NaN where nothing was validated
     */
    public record Kept(boolean own, double errorRatio) {}

    /**
     * A design, with what is known of it.
     *
     * @param wildRun a held-back run that alone makes most of the error
     * @param kept empty unless the criterion refines the linear design
     */
    public record Judged(
            ScoredDesign design, Gains gains, Origin origin, Optional<String> wildRun, Optional<Kept> kept) {
        public Judged(ScoredDesign design, Gains gains, Origin origin, Optional<String> wildRun) {
            this(design, gains, origin, wildRun, Optional.empty());
        }

        public Answer answer() {
            return gains.answer();
        }

        /** The sensors that its gain is owed to. */
        public List<ScoredDesign.Step> added() {
            return design.steps().subList(design.inPlace(), design.steps().size());
        }

        public boolean isUnconfirmed() {
            return Boolean.FALSE.equals(answer().confirmed());
        }
    }

    /**
     * What lies beside a design.
     *
     * @param reach the share of the ceiling's gain that the design was to give, if any
     */
    public record Outlook(
            @Nullable RandomDesigns random,
            @Nullable CandidateWorth candidates,
            @Nullable Ceiling ceiling,
            OptionalDouble reach) {
        public static final Outlook NONE = new Outlook(null, null, null, OptionalDouble.empty());
    }

    /** Its {@code todaySd} is as the summary's {@code sd}, with the existing sensors alone. */
    public record Estimates(TargetSummary summary, double[] todaySd, TargetSpread spread, List<Reading> measured) {
        private static final double[] EMPTY = {};

        /** Where the metric is not squared error. */
        public static final Estimates NONE = new Estimates(
                new TargetSummary(List.of(), EMPTY, EMPTY, EMPTY, EMPTY, null, EMPTY),
                EMPTY,
                new TargetSpread(List.of(), List.of(), EMPTY, EMPTY),
                List.of());
    }

    public Judged lead() {
        return designs.get(0);
    }

    /** Whether the criterion's score is something else than what the metric claims. */
    boolean hasOwnScore() {
        return measure == null
                && lead().design().steps().stream()
                        .anyMatch(step -> Math.abs(step.score() - step.trace()) > 1e-4 * priorTrace);
    }

    /** What the first design's contributions and the candidates' figures are shares of, since none is validated. */
    public double claimedToday() {
        ScoredDesign design = lead().design();
        if (measure != null) {
            return lead().answer().today();
        }
        if (design.inPlace() == 0) {
            return priorTrace;
        }
        ScoredDesign.Step last = design.steps().get(design.inPlace() - 1);
        return lead().kept().filter(Kept::own).isPresent() ? last.score() : last.trace();
    }

    /** How much of the ceiling's gain the first design claims. */
    double shareOf(Ceiling ceiling) {
        ScoredDesign design = lead().design();
        double before = claimedToday();
        return before > ceiling.trace() ? Math.min(1, (before - design.trace()) / (before - ceiling.trace())) : 1;
    }

    /** The targets that no addendum tells of. */
    int[] plainTargets() {
        return IntStream.range(0, estimates.summary().names().size())
                .filter(j -> addenda.stream().noneMatch(each -> each.describes(j)))
                .toArray();
    }
}
