package sonde.search;

import java.util.Arrays;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;

/** Ways to add sensors one at a time until the constraints allow no more. */
enum Filling {
    /** The sensor that improves the score most. */
    BY_GAIN,
    /** The sensor that improves the score most for its cost. */
    BY_VALUE;

    /** The better of both ways where money counts: either alone can be arbitrarily bad (Leskovec et al. 2007). */
    static int[] best(int[] start, Objective objective, Constraints constraints) {
        int[] byGain = BY_GAIN.fill(start, objective, constraints);
        if (constraints.budget().isEmpty()) {
            return byGain;
        }
        double score = objective.score(byGain);
        int[] byValue = BY_VALUE.fill(start, objective, constraints);
        return Designs.isBetter(objective.score(byValue), score) ? byValue : byGain;
    }

    int[] fill(int[] start, Objective objective, Constraints constraints) {
        int[] chosen = start;
        for (int[] open = constraints.additions(chosen); open.length > 0; open = constraints.additions(chosen)) {
            Monitor.checkCancelled();
            double[] ranks = ranks(chosen, open, objective, constraints);
            int best = Designs.least(ranks);
            while (best >= 0 && !constraints.canComplete(Designs.join(chosen, open[best]))) {
                ranks[best] = Double.POSITIVE_INFINITY;
                best = Designs.least(ranks);
            }
            if (best < 0) {
                break;
            }
            chosen = Designs.join(chosen, open[best]);
        }
        return chosen;
    }

    private double[] ranks(int[] chosen, int[] open, Objective objective, Constraints constraints) {
        double[] ranks = objective.scoreAdditions(chosen, open).clone();
        if (this == BY_VALUE) {
            double now = objective.score(chosen);
            // A free sensor counts as very cheap, so that free ones are still told apart by their gains.
            double least = Math.max(1e-9 * constraints.budget().orElse(1), 1e-100);
            Arrays.setAll(ranks, i -> (ranks[i] - now) / Math.max(constraints.cost(open[i]), least));
        }
        return ranks;
    }
}
