package sonde.engine.rules;

import java.util.Arrays;
import java.util.Optional;

/**
 * Looks for enough sites that keep their distance and the budget. No quick method is sure to find them, so this one
 * backtracks until it has done a set amount of work. For one use.
 */
final class Packing {
    private final Spacing spacing;
    private final double[] costs;
    private final int[] picked;
    private long work;

    /** @param work how many pairs of sites may be compared */
    Packing(Spacing spacing, double[] costs, int wanted, long work) {
        this.spacing = spacing;
        this.costs = costs;
        this.picked = new int[wanted];
        this.work = work;
    }

    /** @param open the sites to choose from, the cheapest first */
    Optional<int[]> find(int[] open, double money) {
        return extend(0, open, money) ? Optional.of(picked) : Optional.empty();
    }

    /** Whether a search that found nothing had tried everything. */
    boolean wasThorough() {
        return work > 0;
    }

    private boolean extend(int depth, int[] open, double money) {
        int wanted = picked.length - depth;
        if (wanted == 0) {
            return true;
        }
        for (int i = 0; i + wanted <= open.length && (i == 0 || work > 0); i++) {
            double cheapest = 0;
            for (int j = i; j < i + wanted; j++) {
                cheapest += costs[open[j]];
            }
            if (cheapest > money) {
                return false;
            }
            picked[depth] = open[i];
            if (extend(depth + 1, clearOf(open, i), money - costs[open[i]])) {
                return true;
            }
        }
        return false;
    }

    private int[] clearOf(int[] open, int index) {
        int[] one = {open[index]};
        int[] clear = new int[open.length - index - 1];
        int count = 0;
        for (int j = index + 1; j < open.length; j++) {
            if (spacing.isClear(open[j], one)) {
                clear[count++] = open[j];
            }
        }
        work -= open.length - index;
        return Arrays.copyOf(clear, count);
    }
}
