package sonde.api.predict;

import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;
import sonde.api.design.RealizationSet;
import sonde.api.validate.Metric;

/**
 * The realizations that a {@link Predictor} or a {@link Metric} may learn from, a row each, with the readings of one design. The arrays are
 * shared, and must not be changed.
 *
 * <p>Sonde keeps the columns few, so that a predictor need not. Very many targets come some at a time, each lot with a
 * fit of its own. More than a few hundred readings are replaced by their leading principal components, in units of
 * their noise.
 */
@ProviderType
public interface TrainingSet {
    /** The targets, in their transformed units. */
    double[][] targets();

    /** The readings, free of noise, sensor by sensor in the design's order. */
    double[][] readings();

    /** The readings as they might be measured: with noise added, drawn from the study's seed. */
    double[][] noisyReadings();

    /** The covariance of the readings' noise. It is positive definite. */
    double[][] noiseCovariance();

    /**
     * The mean of the Gaussian posterior, with the study's estimator and shrinkage or, where those are {@code auto},
     * the ones that validate best. A predictor may build on it, as by learning what it misses.
     */
    FittedPredictor linear();

    /**
     * How much each realization counts. They are positive, and their mean is 1.
     *
     * @since 1.2
     */
    default double[] weights() {
        double[] equal = new double[targets().length];
        Arrays.fill(equal, 1);
        return equal;
    }

    /**
     * The sensors of the design, as {@link #realizations} numbers them.
     *
     * @since 1.2
     */
    default int[] design() {
        throw lacking();
    }

    /**
     * The same realizations with every candidate's readings, as the model or the files gave them.
     *
     * @since 1.2
     */
    default RealizationSet realizations() {
        throw lacking();
    }

    /**
     * Judges by the weighted squared error of the {@link #linear} estimate. Where a metric hands this back as it is,
     * Sonde also tries its other predictors, and estimates what the sensors would give with ever more runs.
     *
     * @since 1.2
     */
    default Metric.Judge squaredError() {
        throw lacking();
    }

    /** Sonde's own training sets have every part. One that a predictor's test makes need not. */
    private static UnsupportedOperationException lacking() {
        return new UnsupportedOperationException("This training set is only for predictors.");
    }
}
