package sonde.engine.predict;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.Conditioning;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Moments;
import sonde.engine.problem.LinearEstimate;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** The mean of the Gaussian posterior. It costs nothing until it is asked for an estimate. */
final class GaussianMean implements LinearEstimate {
    private final Lazy<Slopes> gain;

    /** The estimate is {@code targetMean + (features - featureMean) * slopes}. */
    private record Slopes(double[] featureMean, double[][] slopes, double[] targetMean, Workers workers) {}

    GaussianMean(
            Supplier<CenteredProblem> data,
            Supplier<Features> features,
            int[] bounds,
            int[] rows,
            GaussianRecipe recipe) {
        gain = new Lazy<>(() -> gain(data.get(), features.get(), bounds, rows, recipe));
    }

    private static Slopes gain(
            CenteredProblem data, Features features, int[] bounds, int[] rows, GaussianRecipe recipe) {
        Moments moments = data.fitter(rows).moments(recipe.estimator(), recipe.ridge());
        double[] targetMean = data.origin().targets().clone();
        Rows.addScaled(1, moments.frame().targetMean(), targetMean);
        int[] all = IntStream.range(0, data.noise().variances().length).toArray();
        if (all.length == 0) {
            return new Slopes(new double[0], new double[0][], targetMean, data.workers());
        }
        double[][] coefficients = Conditioning.prepare(moments, data.noise(), all, bounds)
                .with(recipe.shrinkage())
                .coefficients(features.axes());
        return new Slopes(
                features.project(new double[][] {moments.frame().readingMean()})[0],
                Products.times(coefficients, moments.factors().targets(), data.workers()),
                targetMean,
                data.workers());
    }

    @Override
    public double[][] predict(double[][] readings) {
        Slopes known = gain.get();
        double[][] estimates = known.slopes().length == 0
                ? new double[readings.length][known.targetMean().length]
                : Products.times(Rows.less(readings, known.featureMean()), known.slopes(), known.workers());
        Arrays.stream(estimates).forEach(row -> Rows.addScaled(1, known.targetMean(), row));
        return estimates;
    }
}
