package sonde.sampling;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.machine.Heap;

/**
 * Runs the realizations that a store lacks, and stores each as it ends. If the thread is interrupted, the {@link
 * CancellationException} says how to resume.
 */
public final class StoreSampler {
    /** What to do about realizations that failed before. */
    public enum PastFailures {
        KEEP,
        RETRY
    }

    /**
     * What to run.
     *
     * @param shard the part of realizations 0 to {@code samples - 1} that is wanted
     */
    public record Request(Experiment experiment, Path folder, int samples, Shard shard, PastFailures failed) {}

    /**
     * How it ended.
     *
     * @param runs those of the realizations asked for, in any shard, that the store now holds
     * @param added how many runs ended during this call
     */
    public record Filled(SampledRuns runs, int added) {}

    /** Gets the pending realizations into the store. */
    private interface Means {
        void run(StoreWriter store, int[] pending, List<TaskFolder> strays, RunCounter counter);
    }

    /** What the heap holds for each run of a store: its place in the journal, and its number in several lists. */
    private static final int BYTES_FOR_A_RUN = 128;

    private final Ticker ticker;
    private final Monitor monitor;

    public StoreSampler(Monitor monitor) {
        this(Ticker.REAL, monitor);
    }

    StoreSampler(Ticker ticker, Monitor monitor) {
        this.ticker = ticker;
        this.monitor = monitor;
    }

    /** Runs on this machine. */
    public Filled sample(Request request, int threads) {
        Corrections.check(request.folder(), request.experiment(), monitor);
        return fill(request, (store, pending, strays, counter) -> {
            if (JobFolder.anyOpenIn(store.folder())) {
                monitor.note("A job that was submitted for " + store.folder() + " may still be running. The runs that"
                        + " it has finished are gathered; to follow it instead, give the runner again.");
            }
            runHere(request.experiment(), threads, store, pending, counter);
        });
    }

    /** Runs on a cluster, and waits for it. */
    public Filled sample(Request request, Cluster cluster) {
        if (Store.holds(request.folder(), request.experiment())) {
            Corrections.warn(request.folder(), Store.identity(request.folder()), request.experiment(), monitor);
        }
        return fill(
                request,
                (store, pending, strays, counter) ->
                        new Dispatcher(cluster, store, counter, ticker, monitor).run(pending, strays));
    }

    /** Does a runner's task. It never gives up on the model: the process that gathers the runs sees them all. */
    public Filled perform(JobTask task, Experiment experiment, int threads) {
        if (!experiment.continues(task.identity())) {
            throw new InputException("The model or prior is not the one that this task was submitted with:"
                    + Manifest.differences(experiment.restated(task.identity()), experiment.identity())
                    + "Leave their files as they are while a job runs.");
        }
        try (StoreWriter store = open(experiment, task.folder())) {
            task.markStarted();
            int[] pending = Arrays.stream(task.realizations())
                    .filter(index -> !store.contents().hasEnded(index))
                    .toArray();
            runHere(
                    experiment,
                    threads,
                    store,
                    pending,
                    new RunCounter(experiment.identity(), pending, task.realizations().length, 0, monitor));
            return new Filled(store.runs(store.samples()), pending.length);
        }
    }

    private Filled fill(Request request, Means means) {
        int count = request.shard().size(request.samples());
        Heap.require(
                String.format(Locale.ROOT, "Keeping track of %,d realizations", count),
                (double) count * BYTES_FOR_A_RUN,
                "ask for fewer with --samples");
        try (StoreWriter store = open(request.experiment(), request.folder())) {
            try {
                return fill(request, store, means);
            } catch (CancellationException e) {
                throw store.stopped();
            }
        }
    }

    private Filled fill(Request request, StoreWriter store, Means means) {
        Contents contents = store.contents();
        store.aimAt(request.samples());
        List<TaskFolder> strays = Leftovers.gather(store);
        // Failures with no success beside them more likely tell of a set-up that has since been mended.
        boolean unproven = contents.successes() == 0;
        IntPredicate done =
                unproven || request.failed() == PastFailures.RETRY ? contents::hasSucceeded : contents::hasEnded;
        int[] wanted = request.shard().among(request.samples()).toArray();
        int[] pending = IntStream.of(wanted).filter(done.negate()).toArray();
        if (pending.length > 0 && pending.length < wanted.length) {
            monitor.note(request.folder() + " holds " + (wanted.length - pending.length) + " of the " + wanted.length
                    + " runs; " + pending.length + " are left to do.");
        }
        // A small shard may hold nothing but failures by chance.
        boolean telling = request.shard().count() == 1 || pending.length >= RunCounter.FIRST_RUNS;
        means.run(
                store,
                pending,
                strays,
                new RunCounter(
                        request.experiment().identity(),
                        pending,
                        wanted.length,
                        unproven && telling ? RunCounter.FIRST_RUNS : 0,
                        monitor));
        Leftovers.clear(store);
        SampledRuns runs = store.runs(request.samples());
        if (runs.missing() == 0 && contents.successes() > 0) {
            store.export();
        }
        if (store.samples() > request.samples()) {
            monitor.note(
                    request.folder() + " holds " + contents.ended() + " runs, more than were asked for. All are kept.");
        }
        return new Filled(runs, pending.length);
    }

    private StoreWriter open(Experiment experiment, Path folder) {
        return StoreWriter.open(folder, StoreSubject.of(experiment), monitor);
    }

    private static void runHere(
            Experiment experiment, int threads, StoreWriter store, int[] pending, RunCounter counter) {
        List<String> names = ModelDescriptions.parameterNames(store.contents().description());
        new Batches(experiment.simulator(), threads)
                .run(pending, index -> experiment.realization(index, names), run -> {
                    store.add(run);
                    counter.accept(run);
                });
    }
}
