package sonde.detection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.design.IntegerProgram;
import sonde.api.design.RealizationCriterion;

/**
 * The time of the first alarm in each realization, or its horizon where there is none. With every alarm at time 0 and
 * the horizon at 1, its mean is the share missed. The harm done by then serves as a time too.
 */
record FirstAlarm(List<Alarms> alarms, double[] weights, double[] horizons) implements RealizationCriterion.Losses {
    private static final int FEW_REALIZATIONS = 5000;

    int realizations() {
        return weights.length;
    }

    @Override
    public double score(int[] sensors) {
        return total(losses(sensors)) / realizations();
    }

    private double total(double[] times) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> weights[i] * times[i])
                .sum();
    }

    @Override
    public double[] losses(int[] sensors) {
        double[] first = horizons.clone();
        for (int sensor : sensors) {
            Alarms own = alarms.get(sensor);
            for (int i = 0; i < own.times().length; i++) {
                first[own.realizations()[i]] = Math.min(first[own.realizations()[i]], own.times()[i]);
            }
        }
        return first;
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        double[] first = losses(chosen);
        double total = total(first);
        double[] scores = new double[candidates.length];
        Arrays.setAll(scores, c -> (total - saved(alarms.get(candidates[c]), first)) / realizations());
        return scores;
    }

    private double saved(Alarms own, double[] first) {
        double saved = 0;
        for (int i = 0; i < own.times().length; i++) {
            saved += weights[own.realizations()[i]] * Math.max(0, first[own.realizations()[i]] - own.times()[i]);
        }
        return saved;
    }

    @Override
    public boolean isCheap() {
        return realizations() <= FEW_REALIZATIONS;
    }

    @Override
    public Optional<IntegerProgram> program() {
        return Optional.of(Covering.program(this));
    }
}
