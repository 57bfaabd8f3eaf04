package sonde.workflow.design;

import java.util.Optional;
import sonde.api.Monitor;
import sonde.api.design.Criterion;
import sonde.api.design.IntegerProgram;
import sonde.api.design.Objective;
import sonde.study.plugin.Chosen;

/** A criterion's objective whose faults are put down to it by name. Its scores are multiplied by {@code sign}. */
record CheckedObjective(Chosen<Criterion> criterion, Objective objective, double sign) implements Objective {
    @Override
    public double score(int[] sensors) {
        Monitor.checkCancelled();
        return checked(criterion.guard(() -> objective.score(sensors.clone())));
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        Monitor.checkCancelled();
        double[] given = criterion.call(service -> objective.scoreAdditions(chosen.clone(), candidates.clone()));
        if (given.length != candidates.length) {
            throw criterion.fault("gave " + given.length + " scores for " + candidates.length + " candidates");
        }
        double[] scores = new double[given.length];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = checked(given[i]);
        }
        return scores;
    }

    @Override
    public boolean isCheap() {
        return criterion.call(service -> objective.isCheap());
    }

    @Override
    public Optional<IntegerProgram> program() {
        return criterion.call(service -> objective.program());
    }

    private double checked(double score) {
        if (!Double.isFinite(score)) {
            throw criterion.fault("gave a score of " + score);
        }
        return sign * score;
    }
}
