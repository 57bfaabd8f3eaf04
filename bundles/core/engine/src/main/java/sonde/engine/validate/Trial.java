package sonde.engine.validate;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.design.RealizationSet;
import sonde.api.predict.FittedPredictor;
import sonde.api.validate.HeldBack;
import sonde.api.validate.Metric;
import sonde.engine.estimate.Cases;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.estimate.HeldOut;
import sonde.engine.gaussian.Conditioning;
import sonde.engine.gaussian.GappedErrors;
import sonde.engine.gaussian.GappedScores;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Moments;
import sonde.engine.predict.DesignTrainingSet;
import sonde.engine.problem.LinearEstimate;
import sonde.engine.problem.Problem;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;

/** One design in one fold, on which predictors are fitted and scored. For one thread. */
final class Trial {
    /** Noise is drawn several times for each realization of a small ensemble, up to so many draws in all. */
    private static final int DRAWS = 250;

    private static final int MOST_DRAWS_EACH = 4;
    private static final int CASES_AT_ONCE = 250;

    private final Lazy<CenteredProblem> data;
    private final Problem problem;
    private final int[] bounds;
    private final Fold fold;
    private final GaussianRecipe recipe;
    private final long seed;
    private final DesignTrainingSet training;
    private final Lazy<HeldOut> heldOut;
    private final Lazy<GappedScores> gapped = new Lazy<>(this::gappedScores);

    /**
     * How far estimates missed.
     *
     * @param byCase the weighted squared error of each held-out realization
     * @param byTarget each target's squared error, summed over them
     * @param count of the realizations in those sums
     */
    record Misses(double[] byCase, double[] byTarget, double count) {}

    /** Takes the problem with the design's readings alone, and one lot of targets. */
    Trial(
            Supplier<CenteredProblem> narrow,
            Problem problem,
            int[] design,
            Fold fold,
            GaussianRecipe recipe,
            long seed) {
        this.problem = problem;
        this.bounds = problem.sensors().bounds(design);
        this.data = new Lazy<>(narrow);
        this.fold = fold;
        this.recipe = recipe;
        this.seed = seed;
        this.heldOut = new Lazy<>(() -> fold.scored(data.get()));
        this.training = new DesignTrainingSet(data, problem, design, fold.training(), recipe, seed);
    }

    /** The errors of the Gaussian's mean, in closed form: a row a case, and a column for each bound. */
    static double[][] linearErrors(CenteredProblem narrow, Fold fold, int[] bounds, GaussianRecipe recipe) {
        Moments moments = narrow.fitter(fold.training()).moments(recipe.estimator(), recipe.ridge());
        return fold.linearErrors(narrow, moments, bounds).apply(recipe.shrinkage());
    }

    static Conditioning condition(CenteredProblem narrow, Fold fold, int[] bounds, GaussianRecipe recipe) {
        return Conditioning.prepare(
                        narrow.fitter(fold.training()).moments(recipe.estimator(), recipe.ridge()),
                        narrow.noise(),
                        IntStream.range(0, bounds[bounds.length - 1]).toArray(),
                        bounds)
                .with(recipe.shrinkage());
    }

    DesignTrainingSet training() {
        return training;
    }

    /** The weighted squared error of each held-out realization. */
    double[] errors(FittedPredictor fitted) {
        if (fitted instanceof LinearEstimate) {
            return Arrays.stream(linearErrors(data.get(), fold, bounds, recipe))
                    .mapToDouble(row -> row[row.length - 1])
                    .toArray();
        }
        return misses(fitted).byCase();
    }

    /** The same with no sensors, where the estimate is the training mean. */
    double[] priorErrors() {
        Cases learned = data.get().learnedFrom(fold.training()).training();
        double[] mean =
                problem.runs().weights().pick(fold.training()).mean(Rows.pick(learned.targets(), fold.training()));
        HeldOut scored = heldOut.get();
        double[] errors = IntStream.range(0, scored.cases().size())
                .mapToDouble(row -> Rows.weightedSquares(scored.weights(), scored.miss(row, mean)))
                .toArray();
        if (data.get().hasGaps()) {
            gapped.get().complete(errors, 0);
        }
        return errors;
    }

    private GappedScores gappedScores() {
        HeldOut scored = heldOut.get();
        Moments moments = data.get().fitter(fold.training()).moments(recipe.estimator(), recipe.ridge());
        return new GappedErrors(moments, data.get().noise(), bounds, scored.weights(), scored.twins())
                .score(
                        recipe.shrinkage(),
                        scored.cases().targets(),
                        scored.cases().readings());
    }

    /** Each draw of noise is used with both signs, which cancels most of the scatter that it would add. */
    Misses misses(FittedPredictor fitted) {
        HeldOut scored = heldOut.get();
        Cases cases = scored.cases();
        double[] weights = scored.weights();
        int draws = draws(cases.size());
        double[] ofCases = fold.heldOut() == null
                ? Rows.filled(cases.size(), 1)
                : Rows.pick(problem.runs().weights().values(), fold.scoredRows(problem));
        double[][] exact = training.features().project(cases.readings());
        RandomStream seeds = RandomStream.of(seed, "held-out-noise", fold.number());
        Misses misses = new Misses(
                new double[cases.size()],
                new double[weights.length],
                Arrays.stream(ofCases).sum());
        for (int first = 0; first < cases.size(); first += CASES_AT_ONCE) {
            Monitor.checkCancelled();
            double[][] noisy = new double[2 * draws * Math.min(CASES_AT_ONCE, cases.size() - first)][];
            for (int i = 0; i < noisy.length; i += 2) {
                // A stream for each draw gives a sensor the same noise however many others follow it.
                double[] noise =
                        training.features().noise(RandomStream.of(seed, "draw", seeds.below(Integer.MAX_VALUE)));
                double[] readings = exact[first + i / (2 * draws)];
                noisy[i] = Rows.difference(readings, noise);
                Rows.addScaled(1, readings, noise);
                noisy[i + 1] = noise;
            }
            double[][] estimates = fitted.predict(noisy);
            for (int i = 0; i < noisy.length; i++) {
                int row = first + i / (2 * draws);
                double[] miss = scored.missWithReadings(
                        row, Rows.difference(estimates[i], data.get().origin().targets()));
                misses.byCase()[row] += Rows.weightedSquares(weights, miss) / (2 * draws);
                Rows.addSquares(ofCases[row] / (2 * draws), miss, misses.byTarget());
            }
        }
        if (data.get().hasGaps()) {
            double ratio = gapped.get().complete(misses.byCase(), bounds.length - 1);
            for (int row = 0; row < cases.size(); row++) {
                double[] variances = gapped.get().variances()[row];
                for (int j = 0; j < weights.length; j++) {
                    misses.byTarget()[j] += Double.isNaN(cases.targets()[row][j])
                            ? ofCases[row] * ratio * Math.max(0, variances[j])
                            : 0;
                }
            }
        }
        return misses;
    }

    private int draws(int cases) {
        int scored = Math.max(cases, problem.runs().names().size());
        return Math.min(MOST_DRAWS_EACH, (DRAWS + scored - 1) / scored);
    }

    /** The judge's loss in each held-out realization. Where it reads noisy readings, that is a mean over draws. */
    double[] losses(Metric.Judge judge, RealizationSet heldBack) {
        Draw first = new Draw(0, heldBack);
        double[] losses = judge.losses(first).clone();
        int count = first.wasRead ? 2 * draws(losses.length) : 1;
        for (int draw = 1; draw < count; draw++) {
            Rows.addScaled(1, judge.losses(new Draw(draw, heldBack)), losses);
        }
        Rows.scale(1.0 / count, losses);
        return losses;
    }

    /** The held-out realizations with one draw of noise. An odd one has that of the last, with the other sign. */
    private final class Draw implements HeldBack {
        private final RealizationSet realizations;
        private final Lazy<Cases> cases = new Lazy<>(() -> heldOut.get().cases());
        private final Lazy<double[][]> targets = new Lazy<>(() -> {
            double[][] values = Rows.copy(cases.get().targets());
            Arrays.stream(values)
                    .forEach(row -> Rows.addScaled(1, data.get().origin().targets(), row));
            return values;
        });
        private final Lazy<double[][]> readings;
        private boolean wasRead;

        Draw(int number, RealizationSet realizations) {
            this.realizations = realizations;
            readings = new Lazy<>(() -> {
                double[][] values = training.features().project(cases.get().readings());
                int[] rows = fold.scoredRows(problem);
                for (int i = 0; i < values.length; i++) {
                    RandomStream random = RandomStream.of(seed, "metric-noise-" + number / 2, rows[i]);
                    Rows.addScaled(number % 2 == 0 ? 1 : -1, training.features().noise(random), values[i]);
                }
                return values;
            });
        }

        @Override
        public double[][] targets() {
            return targets.get();
        }

        @Override
        public double[][] noisyReadings() {
            wasRead = true;
            return readings.get();
        }

        @Override
        public RealizationSet realizations() {
            return realizations;
        }
    }
}
