package sonde.engine.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import sonde.api.Monitor;
import sonde.machine.Workers;

/**
 * Runs folds side by side, and reports the progress.
 *
 * @param concurrent how many fit in memory at once
 */
record FoldLoop(Workers workers, int concurrent, Dealing dealing, Monitor monitor) {
    <F, T> List<T> map(String task, List<F> folds, Function<F, T> work) {
        return map(task, folds.size(), f -> work.apply(folds.get(f)));
    }

    <T> List<T> map(String task, int count, IntFunction<T> work) {
        int together = concurrent < workers.threads() ? concurrent : count;
        AtomicInteger done = new AtomicInteger();
        monitor.progress(task, 0, count);
        List<T> results = new ArrayList<>();
        while (results.size() < count) {
            int first = results.size();
            results.addAll(workers.map(Math.min(together, count - first), i -> {
                T result = work.apply(first + i);
                monitor.progress(task, done.incrementAndGet(), count);
                return result;
            }));
        }
        return results;
    }

    /** What each attempt scores, as the losses of a design of so many sensors. */
    Losses losses(String task, List<Attempt> attempts, int sensors, Function<Attempt, double[][]> work) {
        return Losses.of(map(task, attempts, work), jury(attempts), sensors);
    }

    Jury jury(List<Attempt> attempts) {
        return dealing.jury(attempts.stream().map(Attempt::fold).toList());
    }
}
