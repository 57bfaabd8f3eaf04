package sonde.engine.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sonde.api.Monitor;
import sonde.api.result.LearningPoint;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.Footprint;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.Evidence;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.machine.Workers;

/**
 * The one validation, for every metric. It chooses the sensors, and has the metric settle how to act on them. Each
 * fold repeats both, so that the realizations on which it is scored had no part in either.
 */
public final class CrossValidation {
    /** From this size two folds give a learning curve that is steady enough. */
    private static final int LARGE_ENSEMBLE = 1000;

    private static final int MOST_CURVE_BLOCKS = 10;

    private final Chooser chooser;
    private final Procedure procedure;
    private final FoldLoop loop;
    private final List<Fold> folds;
    private final MetricJudging byMetric;
    private final Judging judging;
    private final Panel panel;

    /** Does the work. The predictors take part only where the metric is squared error. */
    public CrossValidation(
            Problem problem,
            Procedure procedure,
            NamedMetric metric,
            List<NamedPredictor> predictors,
            Function<Evidence, List<int[]>> planner,
            Workers workers,
            Monitor monitor) {
        this.procedure = procedure;
        Lazy<Footprint> footprint = new Lazy<>(() -> Footprint.of(problem, procedure, workers.threads()));
        // This refuses a problem that cannot fit, before any of it is read.
        int concurrent = problem.hasTargets() ? footprint.get().concurrentFits() : workers.threads();
        Dealing dealing = new Dealing(problem, procedure, monitor);
        List<Fold> split = dealing.split();
        folds = split;

        List<int[]> heldOut =
                split.stream().map(fold -> fold.scoredRows(problem)).toList();
        chooser = new Chooser(
                problem,
                new Lazy<>(() ->
                        CenteredProblem.load(problem, footprint.get(), workers).forFolds(heldOut)),
                planner);
        loop = new FoldLoop(workers, concurrent, dealing, monitor);
        Tuner tuner = new Tuner(
                chooser, procedure, problem.hasTargets() && footprint.get().triesRegression());
        byMetric = new MetricJudging(chooser, metric, tuner.first(), loop, procedure.seed());
        if (byMetric.isSquaredError()) {
            SquaredErrorJudging squared = new SquaredErrorJudging(chooser, tuner, predictors, loop, procedure.seed());
            if (procedure.folds() == 0 && squared.hasChoice()) {
                monitor.note("With no folds there is nothing to tune by, so each 'auto' takes its plainest choice.");
            }
            judging = squared;
        } else {
            judging = byMetric;
        }
        panel = settle(judging.recipe());
    }

    private Panel settle(GaussianRecipe choosing) {
        ChosenDesigns whole = chooser.choose(Fold.whole(chooser.realizations()).training(), choosing);
        return judging.settle(whole, folds.isEmpty() ? List.of() : choose("Validating", folds, choosing), this::settle);
    }

    private List<FoldDesigns> choose(String task, List<Fold> some, GaussianRecipe choosing) {
        return loop.map(task, some, fold -> judging.judged(fold, chooser.choose(fold.training(), choosing)));
    }

    public Chooser chooser() {
        return chooser;
    }

    public ChosenDesigns chosen() {
        return panel.chosen();
    }

    public boolean hasFolds() {
        return !folds.isEmpty();
    }

    /** Of the first design, though a test ensemble may be the judge. */
    Losses inFolds() {
        return panel.inFolds();
    }

    /** What squared error adds; empty for any other metric. */
    public Optional<Assessment> assessment() {
        return panel instanceof Assessment assessment ? Optional.of(assessment) : Optional.empty();
    }

    /** How well one of the designs does. A test ensemble, where there is one, takes the place of the folds. */
    public Appraisal appraise(int index) {
        return new Appraisal(chooser.problem(), panel, index, loop);
    }

    /** The mean loss of any sensors on the realizations that the metric has learned from. */
    public double claimedLoss(int[] sensors) {
        return byMetric.claimedLoss(sensors);
    }

    /** Whether that figure is flattered by what the metric learns. */
    public boolean learns() {
        return byMetric.learns(chosen().designs().get(0));
    }

    /**
     * The first design's validated error from smaller ensembles, and last from the folds themselves. Each is tuned
     * anew, or the curve would overstate what runs are worth.
     */
    public List<LearningPoint> learningCurve() {
        GaussianRecipe choosing = chosen().recipe();
        if (folds.isEmpty()
                || procedure.curvePoints() == 0
                || !choosing.estimator().needsEnsemble()) {
            return List.of();
        }
        int largest = folds.get(0).training().length;
        // Longer blocks would lie farther from what they learn from, and a drift would pass for a lack of records.
        int count = loop.dealing().isSerial()
                ? Math.min(folds.size(), MOST_CURVE_BLOCKS)
                : chooser.realizations() < LARGE_ENSEMBLE ? 4 : 2;
        List<LearningPoint> curve = new ArrayList<>();
        for (int halvings = procedure.curvePoints(); halvings > 0; halvings--) {
            int size = largest >> halvings;
            if (size >= Dealing.FEWEST_REALIZATIONS) {
                String task = "Learning from " + size + " "
                        + chooser.problem().runs().words().run() + "s";
                List<FoldDesigns> smaller = choose(task, loop.dealing().split(count, size), choosing);
                curve.add(point(
                        size,
                        panel.relearned(
                                task,
                                smaller.stream().map(FoldDesigns::firstDesign).toList())));
            }
        }
        curve.add(point(largest, panel.inFolds()));
        return curve;
    }

    private static LearningPoint point(int size, Losses losses) {
        double[] whole = losses.with(losses.sensors());
        return new LearningPoint(size, losses.jury().mean(whole), losses.jury().standardError(whole));
    }
}
