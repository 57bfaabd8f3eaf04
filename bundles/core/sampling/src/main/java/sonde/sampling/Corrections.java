package sonde.sampling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.text.Names;

/**
 * Rules of a model that were corrected after a release. A simulator states one as a fact whose name starts with
 * {@code corrected}, wherever the old rule could have mattered. Whether it did shows only in a run, so a store that
 * lacks the fact is still the experiment's, and is continued once one of its runs has come out the same again.
 */
public final class Corrections {
    private static final String PREFIX = "model: corrected ";

    /** Allows for a solver that sums in another order from run to run. */
    private static final double TOLERANCE = 1e-6;

    private Corrections() {}

    /** As a {@link Restatement}. */
    static SortedMap<String, String> restate(SortedMap<String, String> stored, SortedMap<String, String> present) {
        SortedMap<String, String> restated = new TreeMap<>(stored);
        restated.keySet().removeIf(fact -> fact.startsWith(PREFIX));
        present.forEach((fact, rule) -> {
            if (fact.startsWith(PREFIX)) {
                restated.put(fact, rule);
            }
        });
        return restated;
    }

    /** What was wrong when runs of the stored identity were made, as the start of a sentence; nothing if nothing was. */
    private static Optional<String> doubt(Path folder, SortedMap<String, String> stored, Experiment experiment) {
        return experiment.identity().entrySet().stream()
                .filter(fact -> fact.getKey().startsWith(PREFIX) && !stored.containsKey(fact.getKey()))
                .map(Map.Entry::getValue)
                .reduce((one, other) -> one + ", and " + other)
                .map(rules -> "The Sonde that began " + folder + " " + rules);
    }

    /** For runs that are used, or added to, without running the model here. */
    public static void warn(Path folder, SortedMap<String, String> stored, Experiment experiment, Monitor monitor) {
        doubt(folder, stored, experiment)
                .ifPresent(doubt -> monitor.warn(doubt + ", so its runs may be wrong. To check"
                        + " them by running one again, give 'sonde sample' this folder, and no runner."));
    }

    /** Runs a stored realization again if there is doubt, and refuses the store unless it gives what is stored. */
    static void check(Path folder, Experiment experiment, Monitor monitor) {
        Optional<String> doubt =
                Store.holds(folder, experiment) ? doubt(folder, Store.identity(folder), experiment) : Optional.empty();
        if (doubt.isEmpty()) {
            return;
        }
        SampledRuns runs = Store.read(folder, Monitor.SILENT);
        if (runs.indices().length == 0) {
            return;
        }
        int index = runs.indices()[0];
        monitor.note(doubt.get() + ". To check its runs, " + SampledRuns.name(index) + " is run again.");
        double[] stored = Store.read(folder, experiment, index + 1, Monitor.SILENT)
                .orElseThrow()
                .observations()
                .toArray()[0];
        List<EndedRun> again = new ArrayList<>();
        new Batches(experiment.simulator(), 1)
                .run(new int[] {index}, i -> experiment.realization(i, runs.parameterNames()), again::add);
        difference(again.get(0), stored, runs.observationNames()).ifPresent(found -> {
            throw new InputException(doubt.get() + ", and " + SampledRuns.name(index) + " now " + found
                    + ". So those runs are not continued, and are left as they are. Sample into another folder.");
        });
    }

    private static Optional<String> difference(EndedRun run, double[] stored, List<String> names) {
        if (run instanceof EndedRun.Failed failed) {
            return Optional.of("fails: " + failed.reason());
        }
        double[] now = ((EndedRun.Succeeded) run).observations();
        return IntStream.range(0, stored.length)
                .filter(j -> Math.abs(now[j] - stored[j]) > TOLERANCE * Math.abs(stored[j]))
                .mapToObj(j ->
                        "gives " + now[j] + " for " + Names.quoted(names.get(j)) + " where " + stored[j] + " is stored")
                .findFirst();
    }
}
