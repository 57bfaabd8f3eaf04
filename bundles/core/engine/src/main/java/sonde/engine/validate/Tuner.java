package sonde.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import sonde.api.Monitor;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.Fitter;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Procedure;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;

/** Chooses what the user left to {@code auto} in the linear estimate: the estimator, its ridge and the shrinkage. */
final class Tuner {
    private static final double[] SHRINKAGES = {0, 0.001, 0.01, 0.03, 0.1, 0.3, 1, 3, 10};
    private static final double[] RIDGES = {10, 0.1, 1, 3, 30, 100, 300};

    private final Chooser chooser;
    private final Sensors sensors;
    private final List<GaussianRecipe> recipes = new ArrayList<>();

    Tuner(Chooser chooser, Procedure method, boolean triesRegression) {
        this.chooser = chooser;
        this.sensors = chooser.problem().sensors();
        Estimator first =
                method.estimator().orElse(chooser.realizations() == 0 ? Estimator.SURROGATE_ONLY : Estimator.SAMPLE);
        for (Estimator estimator : triesRegression ? List.of(first, Estimator.REGRESSION) : List.of(first)) {
            double[] ridges = estimator == Estimator.REGRESSION ? givenOr(method.ridge(), RIDGES) : new double[1];
            // Shrinkage makes up for few runs, and an estimator that uses none has nothing to make up for.
            double[] shrinkages = givenOr(method.shrinkage(), estimator.needsEnsemble() ? SHRINKAGES : new double[1]);
            for (double ridge : ridges) {
                Arrays.stream(shrinkages)
                        .forEach(shrinkage -> recipes.add(new GaussianRecipe(estimator, ridge, shrinkage)));
            }
        }
    }

    private static double[] givenOr(OptionalDouble given, double[] choices) {
        return given.isPresent() ? new double[] {given.getAsDouble()} : choices;
    }

    /** The plainest recipe that the user allows. It chooses the sensors, since shrinkage spoils that choice. */
    GaussianRecipe first() {
        return recipes.get(0);
    }

    boolean hasChoice() {
        return recipes.size() > 1;
    }

    /**
     * The total error of each recipe over a fold's held-out realizations and designs. The designs stay as they are, so
     * only their own readings take part and a recipe costs next to nothing.
     */
    double[] errors(FoldDesigns chosen) {
        CenteredProblem data = chooser.data();
        double[] weights = Rows.pick(data.runWeights().values(), chosen.fold().scoredRows(chooser.problem()));
        double[] errors = new double[recipes.size()];
        for (int[] design : chosen.designs()) {
            CenteredProblem narrow = data.withReadings(sensors.readings(design));
            Fitter fitter = narrow.fitter(chosen.fold().training());
            DoubleFunction<double[][]> prepared = null;
            for (int r = 0; r < errors.length; r++) {
                Monitor.checkCancelled();
                GaussianRecipe recipe = recipes.get(r);
                if (prepared == null || recipe.shrinkage() == first().shrinkage()) {
                    prepared = chosen.fold()
                            .linearErrors(
                                    narrow, fitter.moments(recipe.estimator(), recipe.ridge()), sensors.bounds(design));
                }
                double[][] rows = prepared.apply(recipe.shrinkage());
                for (int i = 0; i < rows.length; i++) {
                    errors[r] += weights[i] * rows[i][design.length];
                }
            }
        }
        return errors;
    }

    /** The recipe with the least error over these folds' {@link #errors}. */
    GaussianRecipe best(List<double[]> folds) {
        double[] totals = Rows.columnSums(folds.toArray(double[][]::new), recipes.size());
        int best = 0;
        for (int r = 1; r < totals.length; r++) {
            best = totals[r] < totals[best] ? r : best;
        }
        return recipes.get(best);
    }
}
