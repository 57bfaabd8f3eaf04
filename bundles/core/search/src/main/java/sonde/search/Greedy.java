package sonde.search;

import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;
import sonde.api.design.Search;

/** The search of Koval and Nicholson's Algorithm 1. */
@Component
@SondePlugin(name = "greedy", description = "Adds the best sensor, one at a time")
public final class Greedy implements Search {
    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings) {
        return Filling.best(constraints.existing(), objective, constraints);
    }
}
