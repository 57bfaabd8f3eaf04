package sonde.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Gives the linear fit to any sensors, and keeps its steps for the next ones that start alike. */
final class LinearFits {
    private final IntFunction<List<Quantity>> signals;

    /** Element k is the fit to the first k of {@link #fitted}. */
    private final List<LinearFit> steps = new ArrayList<>();

    private int[] fitted = {};

    /** @param signals gives those of a sensor */
    LinearFits(Sample sample, List<Quantity> targets, IntFunction<List<Quantity>> signals) {
        this.signals = signals;
        steps.add(new LinearFit(sample, List.of(), targets));
    }

    LinearFit to(int[] sensors) {
        int shared = Arrays.mismatch(fitted, sensors);
        if (shared >= 0) {
            steps.subList(shared + 1, steps.size()).clear();
            for (int k = shared; k < sensors.length; k++) {
                steps.add(steps.get(k).with(signals.apply(sensors[k])));
            }
            fitted = sensors.clone();
        }
        return steps.get(sensors.length);
    }
}
