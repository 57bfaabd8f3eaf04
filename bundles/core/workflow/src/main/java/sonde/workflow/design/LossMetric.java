package sonde.workflow.design;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import sonde.api.Settings;
import sonde.api.design.Criterion;
import sonde.api.design.Objective;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RealizationSet;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;
import sonde.linalg.Rows;
import sonde.study.plugin.Chosen;

/** A {@link RealizationCriterion} as a metric, which learns nothing and needs nothing. */
final class LossMetric implements Metric {
    private final Chosen<Criterion> chosen;
    private final RealizationCriterion criterion;

    /** Binding reads every reading, and the same realizations judge many designs. */
    private final Map<RealizationSet, RealizationCriterion.Losses> bound =
            Collections.synchronizedMap(new IdentityHashMap<>());

    LossMetric(Chosen<Criterion> chosen, RealizationCriterion criterion) {
        if (chosen.call(Criterion::goal) != Criterion.Goal.MINIMIZE) {
            throw chosen.fault("would maximize its losses, which are always minimized");
        }
        this.chosen = chosen;
        this.criterion = criterion;
    }

    @Override
    public String name(Settings settings) {
        return chosen.call(service -> criterion.measure(chosen.settings()));
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return chosen.call(service -> criterion.takesEmptyReadings()) ? Set.of(Need.EMPTY_READINGS) : Set.of();
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        int[] design = training.design();
        return heldBack -> {
            RealizationCriterion.Losses losses = bound.computeIfAbsent(heldBack.realizations(), this::bound);
            synchronized (losses) {
                return checked(losses, design, heldBack.realizations());
            }
        };
    }

    RealizationCriterion.Losses bound(RealizationSet set) {
        return chosen.call(service -> criterion.losses(set, chosen.settings()));
    }

    /** For a criterion that does not weight its losses itself. */
    Objective weighted(RealizationSet set) {
        RealizationCriterion.Losses losses = bound(set);
        double[] weights = set.weights();
        return sensors -> Rows.dot(weights, checked(losses, sensors, set)) / weights.length;
    }

    private double[] checked(RealizationCriterion.Losses losses, int[] sensors, RealizationSet set) {
        return CheckedMetric.checked(chosen, () -> losses.losses(sensors.clone()), set);
    }
}
