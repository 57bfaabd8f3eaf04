package sonde.sampling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.ModelDescription;
import sonde.api.model.Realization;
import sonde.api.model.Simulator;
import sonde.machine.Heap;

/**
 * Runs a model on this machine's threads, and keeps the runs in memory, with a copy on disk if they prove costly. Each method throws a {@link
 * sonde.api.SondeException} with the reasons if the first several runs all fail, and a {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class Sampler {
    /** The rest of the heap is for the design that the ensemble is wanted for. */
    private static final double HEAP_SHARE = 0.6;

    private static final int BYTES_AROUND_A_RUN = 80;

    private final int threads;
    private final Path backup;
    private final Ticker ticker;
    private final Monitor monitor;

    /** The folder becomes a store only if the model says that it is costly, or turns out to be slow. */
    public Sampler(int threads, Path backup, Monitor monitor) {
        this(threads, backup, Ticker.REAL, monitor);
    }

    Sampler(int threads, Path backup, Ticker ticker, Monitor monitor) {
        this.threads = threads;
        this.backup = backup;
        this.ticker = ticker;
        this.monitor = monitor;
    }

    /** Runs realizations 0 to {@code samples - 1}. */
    public SampledRuns sample(Experiment experiment, int samples) {
        ModelDescription description = ModelDescriptions.detached(experiment);
        return complete(experiment, description, room(description, samples));
    }

    /**
     * What {@link #sample} would give, but no realization that {@code earlier} holds is run again. There may be more
     * samples than before, or fewer.
     */
    public SampledRuns extend(SampledRuns earlier, Experiment experiment, int samples) {
        if (!earlier.identity().equals(experiment.identity())) {
            throw new IllegalArgumentException("The earlier runs are those of another experiment");
        }
        EndedRun[] runs = room(earlier.description(), samples);
        double[][] parameters = earlier.parameters().toArray();
        double[][] observations = earlier.observations().toArray();
        int[] indices = earlier.indices();
        for (int row = 0; row < indices.length && indices[row] < samples; row++) {
            runs[indices[row]] = new EndedRun.Succeeded(indices[row], parameters[row], observations[row]);
        }
        earlier.failures().stream()
                .filter(failure -> failure.index() < samples)
                .forEach(failure -> runs[failure.index()] = new EndedRun.Failed(failure.index(), failure.reason()));
        return complete(experiment, earlier.description(), runs);
    }

    /**
     * Runs the given rows, whose numbers become the indices of the result. None is run again that succeeded in an
     * earlier call with the same identity, if that call left a copy on disk.
     *
     * @param names the columns, in the order of the model's parameters where it names any
     * @param identity facts that tell this model and these rows from any other
     */
    public SampledRuns simulate(
            Simulator simulator, List<String> names, Matrix rows, SortedMap<String, String> identity) {
        ModelDescription description = ModelDescriptions.detached(simulator.description(), names);
        StoreSubject subject = new StoreSubject(description, identity, Restatement.NONE);
        EndedRun[] runs = room(description, rows.rows());
        List<String> ownNames = ModelDescriptions.parameterNames(description);
        double[][] values = rows.toArray();
        return fill(runs, subject, simulator, index -> new Realization(index, ownNames, values[index]));
    }

    private SampledRuns complete(Experiment experiment, ModelDescription description, EndedRun[] runs) {
        List<String> names = ModelDescriptions.parameterNames(description);
        StoreSubject subject = new StoreSubject(description, experiment.identity(), experiment.restatement());
        return fill(runs, subject, experiment.simulator(), index -> experiment.realization(index, names));
    }

    private SampledRuns fill(
            EndedRun[] runs, StoreSubject subject, Simulator simulator, IntFunction<Realization> realizations) {
        int concurrency = Math.max(1, simulator.concurrency(threads));
        try (RunBackup copy = new RunBackup(backup, subject, runs, concurrency, ticker, monitor)) {
            if (copy.restore() || simulator.isCostly()) {
                copy.begin();
            }
            int[] pending =
                    IntStream.range(0, runs.length).filter(i -> runs[i] == null).toArray();
            boolean proven = Arrays.stream(runs).anyMatch(EndedRun.Succeeded.class::isInstance);
            RunCounter counter = new RunCounter(
                    subject.identity(), pending, runs.length, proven ? 0 : RunCounter.FIRST_RUNS, monitor);
            try {
                new Batches(simulator, threads).run(pending, realizations, run -> {
                    copy.add(run);
                    counter.accept(run);
                });
                copy.finish();
            } catch (CancellationException e) {
                throw copy.stopped(e);
            }
        }
        return collect(subject.description(), subject.identity(), runs);
    }

    private static SampledRuns collect(
            ModelDescription description, SortedMap<String, String> identity, EndedRun[] runs) {
        List<EndedRun.Succeeded> good = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (EndedRun run : runs) {
            if (run instanceof EndedRun.Succeeded succeeded) {
                good.add(succeeded);
            } else if (run instanceof EndedRun.Failed failed) {
                failures.add(new Failure(failed.index(), failed.reason()));
            }
        }
        double[][] parameters =
                good.stream().map(EndedRun.Succeeded::parameters).toArray(double[][]::new);
        double[][] observations =
                good.stream().map(EndedRun.Succeeded::observations).toArray(double[][]::new);
        return new SampledRuns(
                description,
                identity,
                runs.length,
                good.stream().mapToInt(EndedRun::index).toArray(),
                new HeldRuns(parameters, description.parameters().size()),
                new HeldRuns(observations, description.observations().size()),
                List.copyOf(failures));
    }

    private static EndedRun[] room(ModelDescription description, int samples) {
        long columns = ModelDescriptions.columns(description);
        double needed = (double) samples * (columns * Double.BYTES + BYTES_AROUND_A_RUN) / HEAP_SHARE;
        Heap.require(
                String.format(Locale.ROOT, "An ensemble of %,d realizations of %,d values", samples, columns),
                needed,
                "ask for fewer, or keep the runs on disk with --ensemble DIR");
        return new EndedRun[samples];
    }
}
