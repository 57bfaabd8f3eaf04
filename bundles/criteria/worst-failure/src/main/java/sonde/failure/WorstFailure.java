package sonde.failure;

import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;

/** Chooses a network that still serves when any one sensor fails, be it a new or an existing one. */
@Component
@SondePlugin(name = "worst-failure", description = "Least trace after the worst loss of any one sensor")
public final class WorstFailure implements Criterion {
    @Override
    public Objective objective(JointGaussian gaussian, Settings settings) {
        return new AfterFailure(gaussian.traceObjective(), new LargeDesigns(gaussian));
    }
}
