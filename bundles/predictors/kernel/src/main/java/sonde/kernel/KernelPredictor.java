package sonde.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.numeric.Dense;
import sonde.api.numeric.Likeness;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;

/**
 * Kernel ridge regression with {@code exp(-distance / length)}: realizations whose readings lie near the measured ones
 * have the most say. It learns from noisy readings, so that it does not lean on detail that noise would hide.
 */
@Component
@SondePlugin(name = "kernel", description = "Nonlinear, from the runs whose readings are most alike; for many runs")
@Designate(ocd = KernelPredictor.Config.class)
public final class KernelPredictor implements Predictor {
    private static final String RESIDUALS = "residuals";
    private static final String TARGETS = "targets";

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                description = "What to try learning: the residuals of the linear estimate, or the targets themselves",
                options = {@Option(value = RESIDUALS), @Option(value = TARGETS)})
        String[] learns() default {RESIDUALS, TARGETS};

        @AttributeDefinition(description = "Values to try: the reach, in units of the readings' spread", min = "1e-6")
        double[] length() default {3};

        @AttributeDefinition(description = "Values to try: the penalty that smooths the fit", min = "1e-9")
        double[] penalty() default {0.25, 0.03};

        @AttributeDefinition(description = "The most runs to learn from; the time grows with their cube", min = "2")
        int runs() default 1000;
    }

    @Override
    public List<Settings> variants(Settings given) {
        Config config = given.as(Config.class);
        List<Settings> variants = new ArrayList<>();
        for (String learns : config.learns()) {
            for (double length : config.length()) {
                for (double penalty : config.penalty()) {
                    variants.add(given.with("learns", learns)
                            .with("length", Double.toString(length))
                            .with("penalty", Double.toString(penalty)));
                }
            }
        }
        return variants;
    }

    @Override
    public int complexity() {
        return 20;
    }

    @Override
    public FittedPredictor fit(TrainingSet training, Settings settings) {
        Config config = settings.as(Config.class);
        double[] weights = training.weights();
        int[] rows = Likeness.evenlySpread(config.runs(), weights);
        Dense.requireRoom(
                "The kernel predictor on " + rows.length + " runs",
                2.5 * rows.length * rows.length,
                "lower predictor.runs");
        double[][] readings = pick(training.noisyReadings(), rows);
        FittedPredictor base = config.learns()[0].equals(RESIDUALS)
                ? training.linear()
                : mean(Dense.mean(training.targets(), weights));
        double[][] residuals = Dense.plus(pick(training.targets(), rows), -1, base.predict(readings));
        Likeness likeness = new Likeness(readings, training.noiseCovariance(), config.length()[0]);
        double[][] kernel = likeness.among();
        // A run that counts twice is trusted as two equal ones are.
        for (int i = 0; i < kernel.length; i++) {
            kernel[i][i] += config.penalty()[0] / weights[rows[i]];
        }
        double[][] factor = Dense.factor(kernel);
        UnaryOperator<double[][]> solved = columns -> {
            Dense.solve(factor, columns);
            Dense.solveTransposed(factor, columns);
            return columns;
        };
        // The kernel's inverse may be applied on either side. The targets' side is done once, unless they are very
        // many.
        boolean once = residuals[0].length <= 2 * rows.length;
        double[][] right = once ? solved.apply(residuals) : residuals;
        return measured -> {
            double[][] near = likeness.to(measured);
            return Dense.plus(base.predict(measured), 1, Dense.transposeTimes(once ? near : solved.apply(near), right));
        };
    }

    private static double[][] pick(double[][] values, int[] rows) {
        return Arrays.stream(rows).mapToObj(row -> values[row]).toArray(double[][]::new);
    }

    private static FittedPredictor mean(double[] mean) {
        return measured -> Arrays.stream(measured).map(row -> mean.clone()).toArray(double[][]::new);
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }
}
