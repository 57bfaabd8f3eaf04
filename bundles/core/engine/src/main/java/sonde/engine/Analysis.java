package sonde.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.model.Site;
import sonde.api.result.Approach;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Ceiling;
import sonde.api.result.Gains;
import sonde.api.result.LearningPoint;
import sonde.api.result.Measure;
import sonde.api.result.PredictorChoice;
import sonde.api.result.RandomDesigns;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Lazy;
import sonde.engine.network.CandidateWorths;
import sonde.engine.network.Ceilings;
import sonde.engine.network.Reach;
import sonde.engine.predict.Strategy;
import sonde.engine.problem.AtRandom;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.EnsembleRows;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Evidence;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.engine.validate.Appraisal;
import sonde.engine.validate.Assessment;
import sonde.engine.validate.ChosenDesigns;
import sonde.engine.validate.CrossValidation;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** A problem with its designs chosen and judged. */
public final class Analysis {
    private static final int ENOUGH_FOR_CURVES = 300;

    private final CrossValidation validation;
    private final Problem problem;
    private final NamedMetric metric;
    private final ChosenDesigns selection;
    private final List<Lazy<Appraisal>> appraisals;
    private final Lazy<Ceilings.Estimate> ceiling = new Lazy<>(this::findCeiling);
    private final long seed;
    private Refinement.@Nullable Outcome refinement;

    /** What stands in for the trace where that would mislead. */
    private @Nullable Lazy<Objective> ownScore;

    private Analysis(CrossValidation validation, NamedMetric metric, long seed) {
        this.validation = validation;
        this.problem = validation.chooser().problem();
        this.metric = metric;
        this.selection = validation.chosen();
        this.appraisals = IntStream.range(0, selection.designs().size())
                .mapToObj(i -> new Lazy<>(() -> validation.appraise(i)))
                .toList();
        this.seed = seed;
    }

    /**
     * Does the work.
     *
     * @param predictors those to choose among; with none, the estimate is the Gaussian's mean
     * @param planner gives the designs, as many each time. It is called first for the whole ensemble, and then for each
     *     fold, from several threads
     */
    public static Analysis run(
            Problem problem,
            Procedure procedure,
            NamedMetric metric,
            List<NamedPredictor> predictors,
            Function<Evidence, List<int[]>> planner,
            Workers workers,
            Monitor monitor) {
        return new Analysis(
                new CrossValidation(problem, procedure, metric, predictors, planner, workers, monitor),
                metric,
                procedure.seed());
    }

    CrossValidation validation() {
        return validation;
    }

    /** Ends a {@link Refinement}, before anyone else sees the analysis. */
    Analysis after(Refinement.Outcome outcome, @Nullable Function<Evidence, Objective> score) {
        refinement = outcome;
        ownScore = score == null ? null : new Lazy<>(() -> score.apply(evidence()));
        return this;
    }

    /** Empty unless a criterion has tried to refine the linear design. */
    public Optional<Refinement.Outcome> refinement() {
        return Optional.ofNullable(refinement);
    }

    /** Whether the trace describes the design, so that there is a {@link #ceiling} to set beside it. */
    public boolean goesByTrace() {
        return estimates() && ownScore == null;
    }

    /** Whether a curved predictor clearly beats the linear estimate, and the runs are enough to choose sensors for one. */
    public boolean isClearlyCurved() {
        return problem.runs().weights().effective() > ENOUGH_FOR_CURVES - 0.5
                && validation.assessment().filter(Assessment::isCurved).isPresent();
    }

    /** Whether the metric is squared error. Only then are there traces, a predictor, a posterior and each candidate's worth. */
    public boolean estimates() {
        return validation.assessment().isPresent();
    }

    /** How the answer was reached. */
    public Approach approach(@Nullable String criterion, @Nullable String search) {
        GaussianRecipe recipe = selection.recipe();
        Double ridge = recipe.estimator() == Estimator.REGRESSION ? recipe.ridge() : null;
        return new Approach(
                criterion,
                search,
                estimates() ? recipe.estimator().label() : "none",
                recipe.shrinkage(),
                ridge,
                validation.assessment().map(Analysis::predictor).orElse(null));
    }

    private static @Nullable PredictorChoice predictor(Assessment assessment) {
        Strategy strategy = assessment.strategy();
        if (strategy.predictor().equals(NamedPredictor.NONE)) {
            return null;
        }
        Settings settled = strategy.predictor().settings();
        if (assessment.buildsOnLinear()) {
            GaussianRecipe recipe = strategy.recipe();
            Settings linear = Settings.EMPTY
                    .with("estimator", recipe.estimator().label())
                    .with("shrinkage", Double.toString(recipe.shrinkage()));
            boolean ridged = recipe.estimator() == Estimator.REGRESSION;
            settled = settled.orElse(ridged ? linear.with("ridge", Double.toString(recipe.ridge())) : linear);
        }
        return new PredictorChoice(strategy.predictor().name(), settled);
    }

    public Problem problem() {
        return problem;
    }

    /** What the realizations that it learns from claim of any sensors: their trace, or else their mean loss. */
    public double claimed(int[] sensors) {
        return estimates() ? gaussian().posteriorTrace(sensors) : validation.claimedLoss(sensors);
    }

    /** The first design's validated error as a multiple of the other's, but at least 1. */
    public double errorOver(Analysis other) {
        Validation own = appraisal(0).validation();
        Validation others = other.appraisal(0).validation();
        return own == null || others == null || others.error() == 0 ? 1 : Math.max(1, own.error() / others.error());
    }

    /** What the designs were chosen from. */
    public Evidence evidence() {
        return selection.evidence();
    }

    /** The Gaussian that chose the sensors. */
    public JointGaussian gaussian() {
        return selection.gaussian();
    }

    /** Whether that Gaussian was estimated as the other's was. */
    public boolean estimatesLike(Analysis other) {
        return selection.recipe().equals(other.selection.recipe());
    }

    /**
     * The fewest new sensors that give this share of what all candidates would, or else as many as the limits allow.
     *
     * @param search gives the best design that it can find under some rules
     */
    public int fewestSensors(double share, Limits limits, Function<Rules, int[]> search) {
        return new Reach(gaussian(), problem.sensors(), limits, ceiling(), share, search).fewest();
    }

    /** What all candidates together would leave of the trace. */
    public Ceiling ceiling() {
        return ceiling.get().ceiling();
    }

    private Ceilings.Estimate findCeiling() {
        Estimator estimator = selection.recipe().estimator();
        boolean fitted = estimator == Estimator.SAMPLE || estimator == Estimator.REGRESSION;
        return Ceilings.of(
                selection.gaussian(),
                problem.sensors(),
                fitted ? problem.runs().weights().effective() : 0);
    }

    /** Whether that costs little enough to be given unasked. */
    public boolean hasCheapCeiling() {
        return Ceilings.isAffordable(selection.gaussian(), problem);
    }

    /** What each candidate would change beside the first design. Where it keeps to no rules, any may stand in for a sensor. */
    public CandidateWorth candidateWorth(@Nullable Rules rules) {
        int[] design = selection.designs().get(0);
        List<Site> sites = problem.sensors().sites();
        return (ownScore == null
                        ? new CandidateWorths(gaussian(), sites, design)
                        : new CandidateWorths(ownScore.get(), sites, design))
                .find(
                        contributions(design),
                        rules == null || rules.fault(design).isPresent() ? null : rules);
    }

    /** NaN unless it {@link #estimates}. */
    public double priorTrace() {
        return estimates() ? selection.gaussian().priorTrace() : Double.NaN;
    }

    /** Null where it {@link #estimates}. */
    public @Nullable Measure measure() {
        return estimates()
                ? null
                : new Measure(
                        metric.name(),
                        validation.claimedLoss(new int[0]),
                        validation.learns()
                                ? Double.NaN
                                : validation.claimedLoss(problem.sensors().available()));
    }

    public List<int[]> designs() {
        return selection.designs();
    }

    public List<LearningPoint> learningCurve() {
        return validation.learningCurve();
    }

    /** How many existing sensors the first design's gains count from. */
    public int today() {
        return appraisal(0).today();
    }

    /** The name of a held-out realization that alone makes most of a design's squared error. */
    public Optional<String> wildRun(int index) {
        return appraisal(index).wildRun();
    }

    private Appraisal appraisal(int index) {
        return appraisals.get(index).get();
    }

    /**
     * How well one of the designs does.
     *
     * @param objective gives the criterion's own figures
     */
    public ScoredDesign score(int index, String name, Objective objective) {
        int[] design = selection.designs().get(index);
        Appraisal appraisal = appraisal(index);
        double[] traces = estimates() ? appraisal.claimed() : Rows.filled(design.length + 1, Double.NaN);
        double[] contributions = contributions(design);
        List<Site> sites = problem.sensors()
                .details()
                .charged(Arrays.stream(design)
                        .mapToObj(problem.sensors().sites()::get)
                        .toList());
        List<ScoredDesign.Step> steps = new ArrayList<>();
        for (int i = 0; i < design.length; i++) {

            steps.add(new ScoredDesign.Step(
                    sites.get(i), traces[i + 1], objective.score(Arrays.copyOf(design, i + 1)), contributions[i]));
        }
        return new ScoredDesign(name, steps, traces[design.length], appraisal.validation(), appraisal.worth());
    }

    /** For each sensor, by how much the design is worse without it. */
    private double[] contributions(int[] design) {
        if (goesByTrace()) {
            return validation.assessment().orElseThrow().contributions(design);
        }
        Objective loss = estimates() && ownScore != null ? ownScore.get() : validation::claimedLoss;
        double whole = loss.score(design);
        return Arrays.stream(design)
                .mapToDouble(lost ->
                        loss.score(Arrays.stream(design).filter(s -> s != lost).toArray()) - whole)
                // A variance cannot fall for want of a sensor, though a score that is drawn may by chance.
                .map(rise -> estimates() ? Math.max(0, rise) : rise)
                .toArray();
    }

    /** So many designs, at least one, drawn at random under the rules, and judged as the first design is. */
    public AtRandom randomDesigns(Rules rules, int count) {
        return appraisal(0).atRandom(i -> rules.draw(RandomStream.of(seed, "random-designs", i)), count);
    }

    /** What one of the designs gains, beside random designs and all candidates where those have been asked for. */
    public Gains gains(int index, List<RandomDesigns.Spread> atRandom, @Nullable Ceiling withAll) {
        Measure measure = measure();
        // The trace knows nothing of outages, so it would flatter a whole network most.
        double left = measure != null
                ? measure.withAll()
                : withAll != null && withAll.meaningful() && problem.gaps() == null
                        ? ceiling.get().trace()
                        : Double.NaN;
        return appraisal(index)
                .gains(
                        metric.name(),
                        estimates() ? problem.targets().varianceUnit() : metric.unit(),
                        perfect(),
                        atRandom,
                        left);
    }

    /** The targets as the first design leaves them, where it {@link #estimates}. */
    public DesignPosterior posterior() {
        Assessment assessment = validation.assessment().orElseThrow();
        return new DesignPosterior(validation.chooser(), assessment, assessment::calibrated, seed);
    }

    /** The same with the Gaussian's own standard deviations, as the paper has them. */
    public DesignPosterior uncalibratedPosterior() {
        return new DesignPosterior(
                validation.chooser(), validation.assessment().orElseThrow(), (variances, size) -> variances, seed);
    }

    private double perfect() {
        Ensemble scored = problem.test() == null ? problem.ensemble() : problem.test();
        return scored == null
                ? Double.NaN
                : metric.metric().perfect(all(scored), metric.settings()).orElse(Double.NaN);
    }

    /** The metric's own warnings. */
    public List<String> doubts() {
        Ensemble runs = problem.ensemble();
        return runs == null ? List.of() : metric.metric().doubts(all(runs), metric.settings());
    }

    private EnsembleRows all(Ensemble runs) {
        return new EnsembleRows(problem, runs, IntStream.range(0, runs.size()).toArray());
    }
}
