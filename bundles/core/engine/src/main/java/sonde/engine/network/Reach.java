package sonde.engine.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.result.Ceiling;
import sonde.engine.problem.Sensors;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;

/** Finds the fewest sensors that bring the trace down to a goal. It takes more sensors never to do worse. */
public final class Reach {
    /** So that 100% is reached, though all candidates in one order and another differ by rounding. */
    private static final double SLACK = 1e-9;

    private final JointGaussian gaussian;
    private final Sensors sensors;
    private final Limits limits;
    private final Function<Rules, int[]> search;
    private final Rules unbounded;
    private final double goal;
    private final Map<Integer, Optional<Double>> traces = new HashMap<>();

    /**
     * Sets the goal.
     *
     * @param limits with no count
     * @param share of the way from what the existing sensors leave to the ceiling
     * @param search gives the best design that it can find under some rules
     */
    public Reach(
            JointGaussian gaussian,
            Sensors sensors,
            Limits limits,
            Ceiling ceiling,
            double share,
            Function<Rules, int[]> search) {
        this.gaussian = gaussian;
        this.sensors = sensors;
        this.limits = limits;
        this.search = search;
        this.unbounded = new Rules(sensors, limits);
        double start = gaussian.posteriorTrace(unbounded.constraints().existing());
        this.goal = start - (share - SLACK) * (start - ceiling.trace());
    }

    /** How many new sensors it takes; where the limits allow no such design, as many as they do allow. */
    public int fewest() {
        // Each try is a whole search, so they start from greedy's count, which is seldom more than one or two off.
        int enough = greedyCount();
        int tooFew = enough - 1;
        for (int step = 1; !isEnough(enough); step *= 2) {
            tooFew = enough;
            enough += step;
        }
        for (int step = 1; tooFew > 0 && isEnough(tooFew); step *= 2) {
            enough = tooFew;
            tooFew = Math.max(0, tooFew - step);
        }
        while (enough - tooFew > 1) {
            int middle = (enough + tooFew) / 2;
            if (isEnough(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return trace(enough).isPresent() ? enough : enough - 1;
    }

    /** Whether so many reach the goal, or are more than the limits allow. */
    private boolean isEnough(int count) {
        return trace(count).map(trace -> trace <= goal).orElse(count > unbounded.exampleCount());
    }

    private Optional<Double> trace(int count) {
        return traces.computeIfAbsent(count, any -> rules(count).map(search).map(gaussian::posteriorTrace));
    }

    private Optional<Rules> rules(int count) {
        try {
            return Optional.of(new Rules(sensors, limits.withCount(count)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private int greedyCount() {
        Constraints constraints = unbounded.constraints();
        Objective trace = gaussian.traceObjective();
        int[] chosen = constraints.existing();
        for (int[] open = constraints.additions(chosen);
                open.length > 0 && trace.score(chosen) > goal;
                open = constraints.additions(chosen)) {
            Monitor.checkCancelled();
            double[] traces = trace.scoreAdditions(chosen, open);
            int best = IntStream.range(0, open.length)
                    .reduce((i, j) -> traces[j] < traces[i] ? j : i)
                    .orElseThrow();
            chosen = Arrays.copyOf(chosen, chosen.length + 1);
            chosen[chosen.length - 1] = open[best];
        }
        return Math.max(1, chosen.length - constraints.existing().length);
    }
}
