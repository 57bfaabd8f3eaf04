package org.example.onebyone;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;
import sonde.api.design.Search;

/** A greedy search that knows of the constraints only what the released interface tells. */
@Component
@SondePlugin(name = "one-by-one", description = "Adds the best allowed sensor until none is left")
public final class OneByOne implements Search {
    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings) {
        int[] chosen = constraints.existing();
        while (true) {
            int[] candidates = constraints.additions(chosen);
            double[] scores = objective.scoreAdditions(chosen, candidates);
            int[] best = chosen;
            double lowest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < candidates.length; i++) {
                int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
                longer[chosen.length] = candidates[i];
                if (scores[i] < lowest && constraints.canComplete(longer)) {
                    best = longer;
                    lowest = scores[i];
                }
            }
            if (best.length == chosen.length) {
                return chosen;
            }
            chosen = best;
        }
    }
}
