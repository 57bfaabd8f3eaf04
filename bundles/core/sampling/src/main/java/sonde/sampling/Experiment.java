package sonde.sampling;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sonde.api.SondeException;
import sonde.api.model.Distribution;
import sonde.api.model.Realization;
import sonde.api.model.Simulator;
import sonde.linalg.RandomStream;

/**
 * All that decides the realizations of an ensemble. The caller opens and closes the simulator.
 *
 * @param prior in the order of the model's parameters, with the fixed ones already held
 * @param identity readable facts that tell this model and prior from any other, such as {@code model.nodes} and {@code
 *     40}. They must be the same on every machine. The seed and the simulator's own facts are added.
 * @param restatement brings the identity of an earlier store into the terms of this one
 */
public record Experiment(
        Simulator simulator,
        Distribution prior,
        long seed,
        SortedMap<String, String> identity,
        Restatement restatement) {
    private static final String SEED = "seed";

    public Experiment {
        SortedMap<String, String> facts = new TreeMap<>(identity);
        simulator.identity().forEach((key, value) -> facts.put("model: " + key, value));
        List<String> observations = ModelDescriptions.observationNames(simulator.description());
        facts.put(
                "observations", observations.size() + " names (" + Integer.toHexString(observations.hashCode()) + ")");
        facts.put(SEED, Long.toString(seed));
        identity = Collections.unmodifiableSortedMap(facts);
    }

    /** One that continues only a store of the very same identity. */
    public Experiment(Simulator simulator, Distribution prior, long seed, SortedMap<String, String> identity) {
        this(simulator, prior, seed, identity, Restatement.NONE);
    }

    /** Whether runs of that identity are runs of this experiment. */
    public boolean continues(SortedMap<String, String> stored) {
        return restated(stored).equals(identity);
    }

    SortedMap<String, String> restated(SortedMap<String, String> stored) {
        return Corrections.restate(restatement.restate(stored, identity), identity);
    }

    /** The facts, other than the seed, in which another identity differs from this one. */
    public List<String> differences(SortedMap<String, String> other) {
        return Manifest.differing(identity, restated(other)).stream()
                .filter(key -> !key.equals(SEED))
                .toList();
    }

    /** The parameter values of a realization. They depend on the prior, the seed and the index alone. */
    public static double[] draw(Distribution prior, long seed, int index) {
        double[] values = prior.transform(RandomStream.of(seed, "prior", index).normals(prior.dimension()));
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j])) {
                throw new SondeException(
                        "The prior drew " + values[j] + " for '" + prior.names().get(j) + "' in realization "
                                + SampledRuns.name(index) + ". Check its mean and spread.");
            }
        }
        return values;
    }

    Realization realization(int index, List<String> names) {
        double[] values = draw(prior, seed, index);
        if (values.length != names.size()) {
            throw new SondeException(
                    "The prior drew " + values.length + " values for " + names.size() + " parameters.");
        }
        return new Realization(index, names, values);
    }
}
