package sonde.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import sonde.api.Monitor;
import sonde.api.SondeException;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;
import sonde.machine.Workers;

/** Feeds a simulator from several threads, in batches of the size that it likes, and checks what comes back. */
final class Batches {
    private final Simulator simulator;
    private final List<String> observations;
    private final int concurrency;

    Batches(Simulator simulator, int threads) {
        this.simulator = simulator;
        this.observations = ModelDescriptions.observationNames(simulator.description());
        this.concurrency = Math.max(1, simulator.concurrency(threads));
    }

    /** Makes each realization on the thread that runs it, and hands over each run on that thread as it ends. */
    void run(int[] indices, IntFunction<Realization> realizations, Consumer<EndedRun> sink) {
        int size = Math.max(1, Math.min(simulator.batchSize(), ceilDiv(indices.length, concurrency)));
        new Workers(concurrency).forEach(ceilDiv(indices.length, size), batch -> {
            int from = batch * size;
            int to = from + Math.min(size, indices.length - from);
            try {
                runBatch(Arrays.stream(indices, from, to).mapToObj(realizations).toList(), sink);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("Cancelled.");
            }
        });
    }

    private void runBatch(List<Realization> batch, Consumer<EndedRun> sink) throws InterruptedException {
        List<EndedRun> together = batch.size() > 1 ? runTogether(batch) : List.of();
        together.forEach(sink);
        if (together.isEmpty()) {
            for (Realization realization : batch) {
                Monitor.checkCancelled();
                sink.accept(runAlone(realization));
            }
        }
    }

    /** Nothing if the batch failed, since only running each alone tells which was to blame. */
    private List<EndedRun> runTogether(List<Realization> batch) throws InterruptedException {
        double[][] results;
        try {
            results = simulator.runAll(batch);
        } catch (RunFailedException e) {
            return List.of();
        }
        if (results.length != batch.size()) {
            throw new SondeException(
                    "The model gave " + results.length + " results for a batch of " + batch.size() + " realizations.");
        }
        List<EndedRun> runs = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            runs.add(checked(batch.get(i), results[i]));
        }
        return runs;
    }

    private EndedRun runAlone(Realization realization) throws InterruptedException {
        try {
            return checked(realization, simulator.run(realization));
        } catch (RunFailedException e) {
            // A run that was cut short says nothing about its parameters, and must not be recorded as failed.
            Monitor.checkCancelled();
            return new EndedRun.Failed(
                    (int) realization.index(), Objects.requireNonNullElse(e.getMessage(), "the model gave no reason"));
        }
    }

    private EndedRun checked(Realization realization, double[] values) {
        int index = (int) realization.index();
        if (values.length != observations.size()) {
            throw new SondeException("The model gave " + values.length + " values for realization "
                    + SampledRuns.name(index) + ", but describes " + observations.size() + " observations.");
        }
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j])) {
                return new EndedRun.Failed(index, "the model gave " + values[j] + " for '" + observations.get(j) + "'");
            }
        }
        // A copy, because a solver may well hand out its working array.
        return new EndedRun.Succeeded(index, realization.values(), values.clone());
    }

    private static int ceilDiv(int count, int size) {
        return -Math.floorDiv(-count, size);
    }
}
