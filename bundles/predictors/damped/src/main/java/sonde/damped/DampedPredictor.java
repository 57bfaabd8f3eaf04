package sonde.damped;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.numeric.Dense;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;

/**
 * A linear estimate that discounts each coefficient as far as chance could have made it. The readings are whitened in
 * the design's order, so that each adds one independent innovation, and a target has one coefficient on each. Most
 * targets owe little to most innovations, and with few runs those coefficients are mostly sampling noise.
 */
@Component
@SondePlugin(name = "damped", description = "Linear, less the correlations that chance could explain; for few runs")
@Designate(ocd = DampedPredictor.Config.class)
public final class DampedPredictor implements Predictor {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                description = "Values to try: a coefficient is halved where its square is so many times its variance",
                min = "0")
        double[] damping() default {2, 1, 4, 8};
    }

    @Override
    public List<Settings> variants(Settings given) {
        return Arrays.stream(given.as(Config.class).damping())
                .mapToObj(damping -> given.with("damping", Double.toString(damping)))
                .toList();
    }

    @Override
    public int complexity() {
        return 10;
    }

    @Override
    public FittedPredictor fit(TrainingSet training, Settings settings) {
        double[] weights = training.weights();
        double[] targetMean = Dense.mean(training.targets(), weights);
        double[] readingMean = Dense.mean(training.readings(), weights);
        double effective = (double) weights.length
                * weights.length
                / Arrays.stream(weights).map(weight -> weight * weight).sum();
        double freedom = weights.length * (1 - 1 / effective);
        double[][] targets = anomalies(training.targets(), targetMean, weights, freedom);
        double[][] readings = anomalies(training.readings(), readingMean, weights, freedom);
        double[][] factor = Dense.factor(Dense.plus(Dense.gram(readings), 1, training.noiseCovariance()));
        double[][] innovations = Dense.transpose(whitened(factor, readings));
        double[][] coefficients = Dense.transposeTimes(innovations, targets);
        // A covariance of two unrelated columns scatters with the product of their variances, over the runs less one.
        double[] innovationVariances = Dense.columnSquares(innovations);
        double[] targetVariances = Dense.columnSquares(targets);
        double scale = settings.as(Config.class).damping()[0] / (effective - 1);
        for (int i = 0; i < coefficients.length; i++) {
            damp(coefficients[i], scale * innovationVariances[i], targetVariances);
        }
        return measured -> Dense.plus(
                Dense.transposeTimes(whitened(factor, Dense.plus(measured, -1, readingMean)), coefficients),
                1,
                targetMean);
    }

    /** Rows whose products are the weighted covariances. */
    private static double[][] anomalies(double[][] values, double[] mean, double[] weights, double freedom) {
        double[][] rows = Dense.plus(values, -1, mean);
        for (int i = 0; i < rows.length; i++) {
            double root = Math.sqrt(weights[i] / freedom);
            for (int j = 0; j < mean.length; j++) {
                rows[i][j] *= root;
            }
        }
        return rows;
    }

    /** A row for each innovation. */
    private static double[][] whitened(double[][] factor, double[][] anomalies) {
        double[][] columns = Dense.transpose(anomalies);
        Dense.solve(factor, columns);
        return columns;
    }

    private static void damp(double[] coefficients, double scale, double[] targetVariances) {
        for (int j = 0; j < coefficients.length; j++) {
            double square = coefficients[j] * coefficients[j];
            coefficients[j] *= square > 0 ? square / (square + scale * targetVariances[j]) : 0;
        }
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }
}
