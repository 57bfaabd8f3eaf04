package sonde.workflow.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.IntegerProgram;
import sonde.api.design.Objective;

/**
 * Tells how far any search has come from the sets that it scores, so the search need not say. The count ends when the
 * search turns back to shorter sets, or reports progress of its own.
 */
final class SearchProgress implements Objective, Monitor {
    private static final int PERCENT = 100;

    private final Objective objective;
    private final Constraints constraints;
    private final Monitor monitor;
    private final int existing;
    private final String task;
    private final int total;
    private int longest;
    private boolean ended;

    SearchProgress(Objective objective, Constraints constraints, Monitor monitor) {
        this.objective = objective;
        this.constraints = constraints;
        this.monitor = monitor;
        existing = constraints.existing().length;
        longest = existing;
        task = constraints.count().isPresent() ? "Searching: sensor" : "Spending the budget: percent";
        total = constraints.count().orElse(PERCENT);
        monitor.progress(task, 0, total);
    }

    @Override
    public double score(int[] sensors) {
        // The last one may only be on trial.
        see(sensors, sensors.length - 1, longest - 1);
        return objective.score(sensors);
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        see(chosen, chosen.length, longest);
        return objective.scoreAdditions(chosen, candidates);
    }

    /** Notes that so many of these sensors are settled, where fewer than {@code least} mean a turning back. */
    private void see(int[] sensors, int settled, int least) {
        if (settled < least) {
            end();
        } else if (settled > longest && !ended) {
            longest = settled;
            monitor.progress(task, Math.min(total - 1, done(sensors, settled)), total);
        }
    }

    private long done(int[] sensors, int settled) {
        if (constraints.count().isPresent()) {
            return (long) settled - existing;
        }
        double spent = IntStream.range(existing, settled)
                .mapToDouble(i -> constraints.addedCosts(Arrays.copyOf(sensors, i), new int[] {sensors[i]})[0])
                .sum();
        return Math.round(PERCENT * spent / constraints.budget().orElseThrow());
    }

    @Override
    public boolean isCheap() {
        return objective.isCheap();
    }

    @Override
    public Optional<IntegerProgram> program() {
        return objective.program();
    }

    @Override
    public void progress(String own, long done, long steps) {
        end();
        monitor.progress(own, done, steps);
    }

    @Override
    public void note(String message) {
        monitor.note(message);
    }

    @Override
    public void warn(String message) {
        monitor.warn(message);
    }

    synchronized void end() {
        if (!ended) {
            ended = true;
            monitor.progress(task, total, total);
        }
    }
}
