package sonde.failure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.design.JointGaussian;

/**
 * Gives the trace after the worst loss of a chosen sensor by way of {@link Rises}, where that pays. Its updates gather
 * rounding error, so each answer is checked by what it says of the intact trace, which is known another way.
 */
final class LargeDesigns implements AfterFailure.Shortcut {
    /** With fewer sensors, or with more readings to one, solving for each loss costs no more. */
    private static final int FEWEST_SENSORS = 8;

    private static final int MOST_READINGS = 16;

    /** Of each of the regression's four tables. */
    private static final long MOST_CELLS = 1 << 23;

    /** Of the trace. */
    private static final double TOLERANCE = 1e-8;

    /** Where the readings are all but exact, starting afresh does not help for long. */
    private static final int LEAST_CALLS_TO_A_START = 4;

    private final JointGaussian gaussian;
    private final int readings;
    private boolean usable;
    private @Nullable Rises rises;
    private int calls;

    LargeDesigns(JointGaussian gaussian) {
        this.gaussian = gaussian;
        int[] lengths = IntStream.range(0, gaussian.sensorCount())
                .map(s -> gaussian.readings(s).length)
                .toArray();
        readings = Arrays.stream(lengths).sum();
        usable = Arrays.stream(lengths).allMatch(length -> length <= MOST_READINGS);
    }

    @Override
    public Optional<double[]> worst(int[] chosen, int[] candidates, double trace, double[] whole) {
        while (usable
                && chosen.length >= FEWEST_SENSORS
                && (long) gaussian.readings(chosen).length * readings <= MOST_CELLS) {
            rises = rises == null ? new Rises(gaussian) : rises;
            Rises.Trials trials = rises.of(chosen, candidates);
            calls++;
            double[] worst = new double[whole.length];
            Arrays.setAll(worst, i -> whole[i] + trials.rises()[i]);
            if (IntStream.range(0, whole.length)
                    .allMatch(i -> Double.isFinite(worst[i])
                            && Math.abs(trace - trials.falls()[i] - whole[i]) <= TOLERANCE * trace)) {
                return Optional.of(worst);
            }
            usable = calls >= LEAST_CALLS_TO_A_START;
            rises = null;
            calls = 0;
        }
        return Optional.empty();
    }
}
