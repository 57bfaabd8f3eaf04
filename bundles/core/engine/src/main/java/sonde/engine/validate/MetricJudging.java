package sonde.engine.validate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.design.RealizationSet;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Lazy;
import sonde.engine.predict.DesignTrainingSet;
import sonde.engine.problem.EnsembleRows;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Problem;
import sonde.engine.problem.SquaredErrorJudge;
import sonde.linalg.Rows;

/** Judges by any metric, which learns anew for each fold and each number of sensors. */
final class MetricJudging implements Judging {
    /** Each random design costs a metric that learns as much as the chosen one did in a few folds. */
    private static final int MOST_RANDOM_LESSONS = 9;

    private final Chooser chooser;
    private final Problem problem;
    private final NamedMetric metric;
    private final GaussianRecipe recipe;
    private final FoldLoop loop;
    private final long seed;
    private final Lazy<CenteredProblem> allTargets;
    private final Fold inSample;

    /** One object for each fold, so that a metric can keep what it has read from it. */
    private final Map<Fold, RealizationSet> heldBack = new ConcurrentHashMap<>();

    MetricJudging(Chooser chooser, NamedMetric metric, GaussianRecipe recipe, FoldLoop loop, long seed) {
        this.chooser = chooser;
        this.problem = chooser.problem();
        this.metric = metric;
        this.recipe = recipe;
        this.loop = loop;
        this.seed = seed;
        double[] weights = problem.targets().weights();
        allTargets = new Lazy<>(() -> weights.length == 0
                ? chooser.data()
                : chooser.data().withTargets(IntStream.range(0, weights.length).toArray(), weights));
        inSample = Fold.inSample(chooser.realizations());
    }

    /** Whether the metric hands back the engine's own squared error. */
    boolean isSquaredError() {
        return metric.learn(trial(inSample, new int[0]).training()) instanceof SquaredErrorJudge;
    }

    /** Whether it looks at the training realizations at all. */
    boolean learns(int[] design) {
        DesignTrainingSet training = trial(inSample, design).training();
        metric.learn(training);
        return training.wasConsulted();
    }

    private Trial trial(Fold fold, int[] design) {
        return new Trial(
                () -> allTargets.get().withReadings(problem.sensors().readings(design)),
                problem,
                design,
                fold,
                recipe,
                seed);
    }

    private double[] losses(Fold fold, int[] design) {
        Monitor.checkCancelled();
        Trial trial = trial(fold, design);
        RealizationSet others = heldBack.computeIfAbsent(
                fold,
                any -> fold.heldOut() != null
                        ? EnsembleRows.of(problem, fold.scoredRows(problem))
                        : new EnsembleRows(problem, requireNonNull(problem.test()), fold.scoredRows(problem)));
        return trial.losses(metric.learn(trial.training()), others);
    }

    private double[][] bySize(Fold fold, int[] design) {
        return Rows.transpose(IntStream.rangeClosed(0, design.length)
                .mapToObj(size -> losses(fold, Arrays.copyOf(design, size)))
                .toArray(double[][]::new));
    }

    private double[] means(List<Fold> folds, int[] design) {
        Losses losses = Losses.of(
                folds.stream().map(fold -> bySize(fold, design)).toList(),
                loop.dealing().jury(folds),
                design.length);
        return IntStream.rangeClosed(0, design.length).mapToDouble(losses::mean).toArray();
    }

    /** The mean loss on the realizations that it has learned from. */
    double claimedLoss(int[] design) {
        return loop.dealing().jury(List.of(inSample)).mean(losses(inSample, design));
    }

    @Override
    public GaussianRecipe recipe() {
        return recipe;
    }

    @Override
    public double[][] losses(Fold fold, ChosenDesigns chosen, int[] design) {
        return bySize(fold, design);
    }

    @Override
    public Panel settle(ChosenDesigns whole, List<FoldDesigns> folds, Function<GaussianRecipe, Panel> again) {
        return new Settled(
                whole,
                folds,
                problem.test() == null ? folds : List.of(judged(Fold.whole(chooser.realizations()), whole)));
    }

    private final class Settled implements Panel {
        private final ChosenDesigns chosen;
        private final List<FoldDesigns> folds;
        private final List<FoldDesigns> judges;

        Settled(ChosenDesigns chosen, List<FoldDesigns> folds, List<FoldDesigns> judges) {
            this.chosen = chosen;
            this.folds = folds;
            this.judges = judges;
        }

        private Losses pooled(List<FoldDesigns> some, int design) {
            return Losses.of(
                    some.stream().map(fold -> fold.errors().get(design)).toList(),
                    loop.dealing().jury(some.stream().map(FoldDesigns::fold).toList()),
                    chosen.designs().get(design).length);
        }

        @Override
        public ChosenDesigns chosen() {
            return chosen;
        }

        @Override
        public List<Fold> judges() {
            return judges.stream().map(FoldDesigns::fold).toList();
        }

        @Override
        public Losses heldOut(int design) {
            return pooled(judges, design);
        }

        @Override
        public Losses inFolds() {
            return pooled(folds, 0);
        }

        @Override
        public Losses relearned(String task, List<FoldDesigns> smaller) {
            return pooled(smaller, 0);
        }

        @Override
        public double[] claimed(int[] design) {
            return means(List.of(inSample), design);
        }

        /** No realization had a part in a random design, so only what the metric learns needs folds. */
        @Override
        public Baseline baseline(IntFunction<int[]> draw, int count) {
            boolean learns = learns(chosen.designs().get(0));
            List<Fold> scoring = problem.test() != null || (learns && !judges.isEmpty()) ? judges() : List.of(inSample);
            int drawn = learns ? Math.min(count, MOST_RANDOM_LESSONS) : count;
            return new Baseline(
                    loop.map("Judging random designs", drawn, i -> means(scoring, draw.apply(i))), Optional.empty());
        }
    }
}
