package sonde.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;

/** Ways to add sensors one at a time until the constraints allow no more. */
enum Filling {
    /** The sensor that improves the score most. */
    BY_GAIN,
    /** The sensor that improves the score most for what it adds to the cost. */
    BY_VALUE,
    /** Between them. Where sites have costs, the first opens too many of them, and the second too few. */
    BY_ROOT_OF_COST;

    /** The best of the ways where money counts: any one alone can be arbitrarily bad (Leskovec et al. 2007). */
    static int[] best(int[] start, Objective objective, Constraints constraints) {
        return best(start, objective, constraints, sensor -> true);
    }

    /** The same with only the sensors that are wanted, which may leave the design short. */
    static int[] best(int[] start, Objective objective, Constraints constraints, IntPredicate wanted) {
        int[] best = BY_GAIN.fill(start, objective, constraints, wanted);
        if (constraints.budget().isEmpty()) {
            return best;
        }
        double least = objective.score(best);
        for (Filling way :
                constraints.sharedCosts().isEmpty() ? List.of(BY_VALUE) : List.of(BY_VALUE, BY_ROOT_OF_COST)) {
            int[] design = way.fill(start, objective, constraints, wanted);
            double score = objective.score(design);
            if (Designs.isBetter(score, least)) {
                best = design;
                least = score;
            }
        }
        return best;
    }

    int[] fill(int[] start, Objective objective, Constraints constraints, IntPredicate wanted) {
        int[] chosen = start;
        while (true) {
            Monitor.checkCancelled();
            int[] open =
                    Arrays.stream(constraints.additions(chosen)).filter(wanted).toArray();
            if (open.length == 0) {
                break;
            }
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
        if (this != BY_GAIN) {
            double now = objective.score(chosen);
            // A free sensor counts as very cheap, so that free ones are still told apart by their gains.
            double least = Math.max(1e-9 * constraints.budget().orElse(1), 1e-100);
            double[] costs = constraints.addedCosts(chosen, open);
            Arrays.setAll(ranks, i -> (ranks[i] - now) / price(Math.max(costs[i], least)));
        }
        return ranks;
    }

    private double price(double cost) {
        return this == BY_VALUE ? cost : Math.sqrt(cost);
    }
}
