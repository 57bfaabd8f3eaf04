package org.example.kinds;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;

/** Builds on Sonde's own objectives, and on the realizations behind the Gaussian. */
@Component
@SondePlugin(name = "blend", description = "Information, less the trace over the targets' mean square")
public final class Blend implements Criterion {
    @Override
    public Goal goal() {
        return Goal.MAXIMIZE;
    }

    @Override
    public Objective objective(JointGaussian gaussian, Settings settings) {
        double scale = Arrays.stream(gaussian.realizations().orElseThrow().targetValues().toArray())
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        Objective trace = gaussian.traceObjective();
        Objective information = gaussian.informationObjective();
        return sensors -> information.score(sensors) - trace.score(sensors) / scale;
    }
}
