package sonde.workflow.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import sonde.api.Settings;
import sonde.api.design.RealizationSet;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;
import sonde.engine.problem.SquaredErrorJudge;
import sonde.study.plugin.Chosen;

/** A plug-in's metric, whose faults are laid at its door before they can spoil a figure. */
record CheckedMetric(Chosen<Metric> chosen) implements Metric {
    @Override
    public String name(Settings settings) {
        return chosen.call(service -> service.name(settings));
    }

    @Override
    public String unit(Settings settings) {
        return chosen.call(service -> service.unit(settings));
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return chosen.call(service -> service.needs(settings));
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        Judge judge = chosen.call(service -> service.learn(training, settings));
        // The engine's own needs no check, and the engine must know it again.
        return judge instanceof SquaredErrorJudge
                ? judge
                : heldBack -> checked(chosen, () -> judge.losses(heldBack), heldBack.realizations());
    }

    static double[] checked(Chosen<?> plugin, Supplier<double[]> work, RealizationSet set) {
        double[] losses = plugin.call(service -> work.get());
        int count = set.readingValues().rows();
        if (losses.length != count || !Arrays.stream(losses).allMatch(Double::isFinite)) {
            throw plugin.fault("did not give a finite loss for each of " + count + " realizations");
        }
        return losses.clone();
    }

    @Override
    public OptionalDouble perfect(RealizationSet scored, Settings settings) {
        return chosen.call(service -> service.perfect(scored, settings));
    }

    @Override
    public List<String> doubts(RealizationSet all, Settings settings) {
        return chosen.call(service -> service.doubts(all, settings));
    }
}
