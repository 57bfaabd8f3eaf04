package sonde.api.design;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import sonde.api.Matrix;

/**
 * Realizations as the model or the files gave them, a row each. While Sonde validates, they are those of one fold. It
 * is safe for several threads.
 */
@ProviderType
public interface RealizationSet {
    int sensorCount();

    /** The readings that these sensors take, sensor by sensor. */
    int[] readings(int... sensors);

    /** A column for each reading, free of noise. */
    Matrix readingValues();

    /** A column for each target, in its transformed units. There are none where nothing in the study needs them. */
    Matrix targetValues();

    /** When a reading is taken: the candidates' {@code time}, or else its place among its sensor's readings, from 1. */
    double time(int reading);

    /**
     * How much each realization counts. They are positive, and their mean is 1.
     *
     * @since 1.2
     */
    default double[] weights() {
        double[] equal = new double[readingValues().rows()];
        Arrays.fill(equal, 1);
        return equal;
    }

    /**
     * The name of each column of {@link #targetValues}.
     *
     * @since 1.2
     */
    default List<String> targetNames() {
        return List.of();
    }

    /**
     * The covariance of these readings' noise, in new arrays. It is zero where nothing in the study needs noise.
     *
     * @since 1.2
     */
    default double[][] noiseCovariance(int[] readings) {
        return new double[readings.length][readings.length];
    }

    /**
     * Those that the study sets on the targets.
     *
     * @since 1.2
     */
    default List<Threshold> thresholds() {
        return List.of();
    }
}
