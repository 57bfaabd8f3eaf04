package sonde.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import sonde.api.design.Constraints;
import sonde.api.design.IntegerProgram;
import sonde.api.design.IntegerProgram.Inequality;
import sonde.api.design.Objective;

/**
 * Shows by branch and bound that no design beats a given one, or finds the one that does. The solver's word is not
 * enough: on about one small problem in a hundred, ojAlgo 57.1 calls a design optimal that is not.
 */
final class Proof {
    private static final int FIRST_STEPS = 500;
    private static final int STEPS = 40;

    /** Scores that differ by less than this share of the largest cost count as equal. */
    private static final double TOLERANCE = 1e-6;

    private final Objective objective;
    private final Constraints constraints;
    private final Relaxation relaxation;
    private final BooleanSupplier hasTime;
    private final double leastGain;
    private final double unit;
    private int[] best;
    private double score;

    Proof(IntegerProgram program, Objective objective, Constraints constraints, int[] design, BooleanSupplier hasTime) {
        this.objective = objective;
        this.constraints = constraints;
        this.hasTime = hasTime;
        int[] existing = constraints.existing();
        List<Inequality> inequalities = new ArrayList<>(program.inequalities());
        IntegerProgram widened = SiteRules.widened(program, constraints);
        inequalities.addAll(SiteRules.of(widened, constraints, constraints.additions(existing)));
        OptionalInt size = constraints.count().stream()
                .map(count -> existing.length + count)
                .findAny();
        relaxation = Relaxation.of(widened, inequalities, size);
        unit = Arrays.stream(program.costs()).map(Math::abs).max().orElse(0);
        double tolerance = TOLERANCE * unit;
        leastGain = Math.max(tolerance, 0.999 * grain(program, tolerance));
        best = design;
        score = objective.score(design);
    }

    /** The least step between scores: the costs' common divisor, where every variable ends up 0 or 1; else 0. */
    private static double grain(IntegerProgram program, double tolerance) {
        for (Inequality row : program.inequalities()) {
            if (row.least() != Math.rint(row.least())
                    || Arrays.stream(row.factors()).anyMatch(factor -> Math.abs(factor) != 1)
                    || Arrays.stream(row.variables())
                                    .filter(j -> j >= program.sensors())
                                    .count()
                            > 1) {
                return 0;
            }
        }
        double divisor = 0;
        for (double cost : program.costs()) {
            for (double rest = Math.abs(cost); rest > tolerance; ) {
                double next = Math.abs(Math.IEEEremainder(divisor, rest));
                divisor = rest;
                rest = next;
            }
        }
        double grain = divisor;
        double off = Arrays.stream(program.costs())
                .map(cost -> Math.abs(Math.IEEEremainder(cost, grain)))
                .sum();
        return off < 1e-4 * grain ? grain : 0;
    }

    /** Whether the first bound alone shows that nothing beats the design. */
    boolean needsNoBranch() {
        int[] existing = constraints.existing();
        double[] free = new double[relaxation.inequalities().size()];
        return unit == 0
                || bound(free, existing, constraints.additions(existing), FIRST_STEPS)
                                .value()
                        > score - leastGain;
    }

    private Relaxation.Bound bound(double[] prices, int[] chosen, int[] open, int steps) {
        return relaxation.raise(prices, chosen, open, steps, score - leastGain, score + unit / 100);
    }

    /** Whether it came to its end in time. */
    boolean run() {
        int[] existing = constraints.existing();
        return unit == 0
                || branch(
                        existing,
                        constraints.additions(existing),
                        new double[relaxation.inequalities().size()],
                        FIRST_STEPS);
    }

    /** The best design so far, with the existing sensors first. */
    int[] best() {
        return best;
    }

    /** Goes through the designs that add only allowed sensors, given in rising order, to the chosen ones. */
    private boolean branch(int[] chosen, int[] allowed, double[] start, int steps) {
        int[] additions = constraints.additions(chosen);
        if (additions.length == 0) {
            consider(chosen);
            return true;
        }
        int[] open = Arrays.stream(additions)
                .filter(s -> Arrays.binarySearch(allowed, s) >= 0)
                .toArray();
        double[] prices = start;
        while (open.length >= Math.max(1, relaxation.size().orElse(0) - chosen.length)) {
            if (!hasTime.getAsBoolean()) {
                return false;
            }
            double enough = score - leastGain;
            Relaxation.Bound bound = bound(prices, chosen, open, steps);
            if (bound.value() > enough) {
                break;
            }
            prices = bound.prices();
            int next = Relaxation.cheapest(open, bound.costs(), 1)[0];
            open = Arrays.stream(open)
                    .filter(s -> s != next && bound.with(s) <= enough)
                    .toArray();
            int[] more = Arrays.copyOf(chosen, chosen.length + 1);
            more[chosen.length] = next;
            if (!branch(more, open, prices, STEPS)) {
                return false;
            }
        }
        return true;
    }

    private void consider(int[] design) {
        double own = objective.score(design);
        if (own < score - TOLERANCE * unit && constraints.canComplete(design)) {
            best = design;
            score = own;
        }
    }
}
