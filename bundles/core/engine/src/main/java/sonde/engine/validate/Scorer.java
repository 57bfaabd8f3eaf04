package sonde.engine.validate;

import java.util.Arrays;
import java.util.List;
import sonde.api.predict.FittedPredictor;
import sonde.engine.estimate.Cases;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Lazy;
import sonde.engine.predict.Strategy;
import sonde.engine.predict.TargetLots;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.LinearEstimate;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;

/**
 * Scores any strategy on a fold's held-out realizations. The Gaussian's mean is scored exactly, on every target. Other
 * estimates are scored with drawn noise, and on a sample of the targets where those are many.
 */
final class Scorer {
    /** The trace under the true covariances is estimated with this. */
    static final GaussianRecipe UNSHRUNK = new GaussianRecipe(Estimator.SAMPLE, 0, 0);

    private final CenteredProblem data;
    private final Problem problem;
    private final Sensors sensors;
    private final TargetLots lots;
    private final Lazy<CenteredProblem> sample;
    private final long seed;

    Scorer(Problem problem, CenteredProblem data, long seed) {
        this.data = data;
        this.problem = problem;
        this.sensors = problem.sensors();
        this.lots = new TargetLots(data, problem.targets().weights());
        this.sample = new Lazy<>(() -> lots.sample(seed));
        this.seed = seed;
    }

    Trial trial(Fold fold, int[] design, GaussianRecipe recipe) {
        return new Trial(
                () -> sample.get().withReadings(sensors.readings(design)), problem, design, fold, recipe, seed);
    }

    /** The errors of a Gaussian's mean: a row a case, and a column for 0, 1, ... sensors. */
    double[][] linear(Fold fold, int[] design, GaussianRecipe recipe) {
        return Trial.linearErrors(data.withReadings(sensors.readings(design)), fold, sensors.bounds(design), recipe);
    }

    /** The same for one of a fold's own designs, which may be known already. */
    double[][] linear(FoldDesigns chosen, int design, GaussianRecipe recipe) {
        return recipe.equals(chosen.recipe())
                ? chosen.errors().get(design)
                : linear(chosen.fold(), chosen.designs().get(design), recipe);
    }

    /** The mean error on no more than so many of the realizations that it learns from, for 0, 1, ... sensors. */
    double[] inSample(int[] design, int most) {
        Fold all = Fold.inSample(data.training().size());
        return Rows.columnMeans(linear(all.scoring(all.spread(most)), design, UNSHRUNK));
    }

    /** What the whole ensemble's own covariances leave of the prior's trace, as shares, for 0, 1, ... sensors. */
    double[] unshrunkShares(int[] design) {
        Cases all = data.training();
        if (data.hasGaps()) {
            // A station's outages are part of what it is worth.
            double[] errors = inSample(design, all.size());
            Rows.scale(1 / errors[0], errors);
            return errors;
        }
        double[] weights = data.coordinateWeights();
        double prior = Rows.dot(weights, data.runWeights().variances(all.targets(), weights.length));
        double[] traces = Trial.condition(
                        data.withReadings(sensors.readings(design)),
                        Fold.whole(all.size()),
                        sensors.bounds(design),
                        UNSHRUNK)
                .traces(prior);
        Rows.scale(1 / prior, traces);
        return traces;
    }

    /** The errors of an attempt's strategy: a row a case, and a column for 0, 1, ... sensors. */
    double[][] bySize(Attempt attempt, int index) {
        int[] design = attempt.chosen().designs().get(index);
        Strategy strategy = attempt.strategy();
        Trial whole = trial(attempt.fold(), design, strategy.recipe());
        FittedPredictor fitted = strategy.predictor().fit(whole.training());
        if (fitted instanceof LinearEstimate) {
            return linear(attempt.chosen(), index, strategy.recipe());
        }
        return Rows.transpose(data.workers()
                .map(design.length + 1, size -> {
                    if (size == 0 || size == design.length) {
                        return size == 0 ? whole.priorErrors() : whole.errors(fitted);
                    }
                    Trial part = trial(attempt.fold(), Arrays.copyOf(design, size), strategy.recipe());
                    return part.errors(strategy.predictor().fit(part.training()));
                })
                .toArray(double[][]::new));
    }

    /** The same with two columns only: for no sensors, and for the whole design. */
    double[][] whole(Fold fold, int[] design, Strategy strategy) {
        Trial trial = trial(fold, design, strategy.recipe());
        FittedPredictor fitted = strategy.predictor().fit(trial.training());
        return fitted instanceof LinearEstimate
                ? Rows.pickColumns(linear(fold, design, strategy.recipe()), new int[] {0, design.length})
                : Rows.transpose(new double[][] {trial.priorErrors(), trial.errors(fitted)});
    }

    /** Each target's mean squared error with this very design, over the folds' held-out realizations. */
    double[] byTarget(List<Fold> folds, int[] design, Strategy strategy, FoldLoop loop) {
        return loop
                .map("Calibrating", lots.count(), lot -> {
                    CenteredProblem narrow = lots.lot(lot).withReadings(sensors.readings(design));
                    List<Trial.Misses> misses = data.workers().map(folds.size(), f -> {
                        Trial trial = new Trial(() -> narrow, problem, design, folds.get(f), strategy.recipe(), seed);
                        return trial.misses(strategy.predictor().fit(trial.training()));
                    });
                    double[] squares = new double[misses.get(0).byTarget().length];
                    double count =
                            misses.stream().mapToDouble(Trial.Misses::count).sum();
                    misses.forEach(fold -> Rows.addScaled(1 / count, fold.byTarget(), squares));
                    return squares;
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
