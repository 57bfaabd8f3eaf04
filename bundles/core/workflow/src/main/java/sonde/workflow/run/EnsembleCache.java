package sonde.workflow.run;

import java.util.List;

/** The runs of a model that a session keeps. It holds numbers and text only, and so no class of a plug-in. */
public final class EnsembleCache {
    /**
     * One realization.
     *
     * @param observations empty if the run failed
     * @param failure why it failed; empty if it did not
     */
    public record Entry(double[] parameters, double[] observations, String failure) {}

    private String identity = "";
    private List<Entry> entries = List.of();

    /** The realizations from 0 on that are kept for this experiment. Those of any other are let go. */
    public synchronized List<Entry> get(String experiment) {
        if (!identity.equals(experiment)) {
            clear();
        }
        return entries;
    }

    public synchronized void put(String experiment, List<Entry> realizations) {
        identity = experiment;
        entries = List.copyOf(realizations);
    }

    public synchronized void clear() {
        put("", List.of());
    }
}
