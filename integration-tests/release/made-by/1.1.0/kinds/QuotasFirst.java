package org.example.kinds;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;
import sonde.api.design.Quota;
import sonde.api.design.Search;

/** A greedy search that fills each quota before it chooses freely. */
@Component
@SondePlugin(name = "quotas-first", description = "Fills the quotas, and then adds the best allowed sensors")
public final class QuotasFirst implements Search {
    @Override
    public void check(Constraints constraints, Settings settings) {
        if (constraints.quotas().isEmpty()) {
            throw new InputException("quotas-first needs a quota.");
        }
    }

    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings) {
        throw new IllegalStateException("Sonde calls the form that has a monitor.");
    }

    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings, Monitor monitor) {
        int[] chosen = constraints.existing();
        for (Quota quota : constraints.quotas()) {
            monitor.note("Filling " + quota.group() + ".");
            for (int i = 0; i < quota.least(); i++) {
                chosen = withBest(objective, constraints, chosen, s -> Arrays.binarySearch(quota.sensors(), s) >= 0);
            }
        }
        while (constraints.additions(chosen).length > 0) {
            chosen = withBest(objective, constraints, chosen, sensor -> true);
        }
        return chosen;
    }

    private static int[] withBest(Objective objective, Constraints constraints, int[] chosen, IntPredicate wanted) {
        int[] candidates = Arrays.stream(constraints.additions(chosen)).filter(wanted).toArray();
        double[] scores = objective.scoreAdditions(chosen, candidates);
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] < scores[best] ? i : best;
        }
        int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = candidates[best];
        return longer;
    }
}
