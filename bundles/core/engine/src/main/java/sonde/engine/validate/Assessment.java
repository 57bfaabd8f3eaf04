package sonde.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.predict.FittedPredictor;
import sonde.api.result.Basis;
import sonde.engine.gaussian.Lazy;
import sonde.engine.predict.DesignTrainingSet;
import sonde.engine.predict.Strategy;
import sonde.engine.problem.LinearEstimate;
import sonde.engine.problem.Problem;
import sonde.linalg.Rows;

/** The way of estimating that was settled for squared error, and what held-out realizations say of it. */
public final class Assessment implements Panel {
    /** Beyond so many values in the ensemble's targets, they are calibrated together and not one by one. */
    private static final double MOST_VALUES_TO_CALIBRATE = 1 << 25;

    /** A test ensemble is a single fold, and so many random designs are validated on it. */
    private static final int FEWEST_RANDOM_DESIGNS = 4;

    /** With gaps, each of up to so many sensors is left out in turn, and the others are scored on so many rows. */
    private static final int MOST_LEFT_OUT = 50;

    private static final int ROWS_FOR_CONTRIBUTIONS = 1000;

    private static final int ENOUGH_TO_BEND = 20;
    private static final double ROUNDING = 1e-12;

    private static final String TASK = "Validating the estimate";

    private final SquaredErrorJudging judging;
    private final Problem problem;
    private final Scorer scorer;
    private final FoldLoop loop;
    private final ChosenDesigns chosen;
    private final Strategy strategy;
    private final boolean ample;
    private final boolean linear;
    private final Lazy<Boolean> curved;
    private final boolean buildsOnLinear;
    private final List<Attempt> folds;
    private final List<Attempt> judges;
    private final Lazy<Losses> inFolds;

    /** @param ample whether the runs are so many that the trace and its validated error agree */
    Assessment(
            SquaredErrorJudging judging,
            Chooser chooser,
            Scorer scorer,
            FoldLoop loop,
            ChosenDesigns chosen,
            SquaredErrorJudging.Tuning tuning,
            boolean ample) {
        this.judging = judging;
        this.problem = chooser.problem();
        this.scorer = scorer;
        this.loop = loop;
        this.chosen = chosen;
        this.strategy = tuning.strategy();
        this.ample = ample;
        Fold whole = Fold.whole(chooser.realizations());
        DesignTrainingSet training =
                scorer.trial(whole, chosen.designs().get(0), strategy.recipe()).training();
        FittedPredictor fitted = strategy.predictor().fit(training);
        linear = fitted instanceof LinearEstimate;
        curved = new Lazy<>(() -> !linear && judging.hasRivals() && bends(fitted, training.readings()));
        buildsOnLinear = training.linearUsed();
        folds = scored(tuning.attempts());
        judges = problem.test() == null ? folds : List.of(new Attempt(judging.judged(whole, chosen), strategy));
        // Beside a test ensemble, the folds serve only the whole design's calibration and learning curve.
        inFolds = new Lazy<>(() -> problem.test() == null ? bySize(folds, 0) : ofWholeDesign(TASK, folds));
    }

    private List<Attempt> scored(List<Attempt> attempts) {
        return linear ? attempts : Attempt.enough(attempts, loop.dealing());
    }

    private Losses bySize(List<Attempt> attempts, int design) {
        return loop.losses(
                TASK, attempts, chosen.designs().get(design).length, attempt -> scorer.bySize(attempt, design));
    }

    private Losses ofWholeDesign(String task, List<Attempt> attempts) {
        return loop.losses(
                task,
                attempts,
                1,
                each -> linear
                        ? scorer.linear(each.chosen(), 0, each.strategy().recipe())
                        : scorer.whole(each.fold(), each.chosen().designs().get(0), each.strategy()));
    }

    public Strategy strategy() {
        return strategy;
    }

    /** Whether the predictor's estimate is the Gaussian's mean itself. */
    public boolean isLinear() {
        return linear;
    }

    /** Whether a predictor that is not linear in the readings has clearly beaten the simpler ones. */
    public boolean isCurved() {
        return curved.get();
    }

    /** Whether the estimate from the mean of some readings differs from the mean of their estimates. */
    private static boolean bends(FittedPredictor fitted, double[][] readings) {
        double[][] some = Arrays.copyOf(readings, Math.min(readings.length, ENOUGH_TO_BEND));
        double[] alike = Rows.filled(some.length, 1);
        double[][] estimates = fitted.predict(some);
        double[] mean = Rows.columnMeans(estimates, alike);
        double[] bend = Rows.difference(fitted.predict(new double[][] {Rows.columnMeans(some, alike)})[0], mean);
        double spread = Arrays.stream(Rows.columnSquares(Rows.less(estimates, mean), mean.length))
                .sum();
        return Rows.dot(bend, bend) > ROUNDING * spread;
    }

    /** Whether the strategy's recipe bears on the estimate. */
    public boolean buildsOnLinear() {
        return buildsOnLinear;
    }

    @Override
    public ChosenDesigns chosen() {
        return chosen;
    }

    @Override
    public List<Fold> judges() {
        return judges.stream().map(Attempt::fold).toList();
    }

    @Override
    public Losses heldOut(int design) {
        return problem.test() == null && design == 0 ? inFolds() : bySize(judges, design);
    }

    @Override
    public Losses inFolds() {
        return inFolds.get();
    }

    @Override
    public Losses relearned(String task, List<FoldDesigns> smaller) {
        return ofWholeDesign(task, scored(judging.retuned(task, smaller, strategy.predictor(), ample)));
    }

    @Override
    public double[] claimed(int[] design) {
        return chosen.traces(design);
    }

    /** How far the trace would rise without each sensor. In records that counts its outages, and those that it covers. */
    public double[] contributions(int[] design) {
        if (problem.gaps() == null || design.length > MOST_LEFT_OUT) {
            return chosen.gaussian().condition(design).contributions();
        }
        double whole = scorer.inSample(design, ROWS_FOR_CONTRIBUTIONS)[design.length];
        return loop
                .workers()
                .map(design.length, lost -> {
                    int[] others = Arrays.stream(design)
                            .filter(sensor -> sensor != design[lost])
                            .toArray();
                    return Math.max(0, scorer.inSample(others, ROWS_FOR_CONTRIBUTIONS)[others.length] - whole);
                })
                .stream()
                .mapToDouble(rise -> rise)
                .toArray();
    }

    /** Of one of the designs, given its {@link #heldOut} errors. */
    WorthEstimate worth(int index, Losses errors) {
        int[] design = chosen.designs().get(index);
        return new WorthEstimate(
                unshrunkShares(design),
                loop.losses(TASK, judges, design.length, each -> scorer.linear(each.chosen(), index, Scorer.UNSHRUNK)),
                loop.losses(
                        TASK,
                        judges,
                        design.length,
                        each -> Arrays.equals(each.chosen().designs().get(index), design)
                                ? scorer.linear(each.chosen(), index, Scorer.UNSHRUNK)
                                : scorer.linear(each.fold(), design, Scorer.UNSHRUNK)),
                errors);
    }

    double[] unshrunkShares(int[] design) {
        if (!isUnshrunk()) {
            return scorer.unshrunkShares(design);
        }
        double[] shares = chosen.traces(design);
        Rows.scale(1 / shares[0], shares);
        return shares;
    }

    private boolean isUnshrunk() {
        return chosen.recipe().equals(Scorer.UNSHRUNK) && problem.gaps() == null;
    }

    @Override
    public Baseline baseline(IntFunction<int[]> draw, int count) {
        List<double[]> traces = loop.workers().map(count, i -> chosen.traces(draw.apply(i)));
        return new Baseline(
                traces,
                judges.isEmpty() || problem.ensemble() == null ? Optional.empty() : Optional.of(correction(draw)));
    }

    /** Each fold validates another random design just as it does its chosen one, so that neither is favored. */
    private Correction correction(IntFunction<int[]> draw) {
        if (ample && linear && isUnshrunk()) {
            return new Correction(Double.NaN, Double.NaN);
        }
        record Scores(double claimed, double share, double[][] unshrunk, double[][] best) {}
        List<Attempt> scoring = IntStream.range(0, Math.max(FEWEST_RANDOM_DESIGNS, judges.size()))
                .mapToObj(i -> judges.get(i % judges.size()))
                .toList();
        List<Scores> all = loop.map("Validating random designs", scoring.size(), i -> {
            Attempt attempt = scoring.get(i);
            int[] design = draw.apply(i);
            double[] traces = chosen.traces(design);
            return new Scores(
                    traces[design.length] / traces[0],
                    unshrunkShares(design)[design.length],
                    scorer.linear(attempt.fold(), design, Scorer.UNSHRUNK),
                    scorer.whole(attempt.fold(), design, attempt.strategy()));
        });
        Jury jury = loop.jury(scoring);
        Losses unshrunk = Losses.of(all.stream().map(Scores::unshrunk).toList(), jury, 1);
        WorthEstimate estimate = new WorthEstimate(
                new double[] {
                    1, all.stream().mapToDouble(Scores::share).average().orElseThrow()
                },
                unshrunk,
                unshrunk,
                Losses.of(all.stream().map(Scores::best).toList(), jury, 1));
        double claimed = all.stream().mapToDouble(Scores::claimed).average().orElseThrow();
        return claimed > 0
                ? new Correction(
                        estimate.left(1).value() / claimed,
                        estimate.best().share(1, 0).value() / claimed)
                : new Correction(Double.NaN, Double.NaN);
    }

    /**
     * Turns the Gaussian's variances for the first so many sensors of the first design into ones that add up to their
     * validated error. Each target gets a share by its own held-out errors, unless the Gaussian's are known to be right
     * or the targets are too many.
     */
    public double[] calibrated(double[] variances, int size) {
        if (folds.isEmpty()) {
            return variances;
        }
        int[] design = chosen.designs().get(0);
        double values = (double) variances.length * problem.runs().names().size();
        double[] shape = size == 0
                        || (ample && linear && problem.runs().basis() == Basis.MODEL_RUNS)
                        || values > MOST_VALUES_TO_CALIBRATE
                ? variances.clone()
                : scorer.byTarget(
                        Attempt.enough(folds, loop.dealing()).stream()
                                .map(Attempt::fold)
                                .toList(),
                        Arrays.copyOf(design, size),
                        strategy,
                        loop);

        double total = Rows.dot(problem.targets().weights(), shape);
        Losses errors = inFolds();
        if (total > 0 && (size == 0 || size == design.length || errors.sensors() == design.length)) {
            Rows.scale(errors.mean(size == design.length ? errors.sensors() : size) / total, shape);
        }
        return shape;
    }
}
