package sonde.sample;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import sonde.api.workflow.Outcome;
import sonde.sampling.SampledRuns;
import sonde.sampling.Store;
import sonde.text.Phrases;

/** What {@code sample} and {@code merge} say of the store that they leave. */
final class StoreSummary {
    private static final int FAILURES_SHOWN = 10;

    private StoreSummary() {}

    static Outcome of(String opening, Path folder, SampledRuns runs) {
        StringBuilder text = new StringBuilder(opening)
                .append(" The ensemble has ")
                .append(Phrases.count(runs.indices().length, "realization"))
                .append(" of ")
                .append(Phrases.count(runs.parameters().columns(), "parameter"))
                .append(" and ")
                .append(Phrases.count(runs.observations().columns(), "observation"))
                .append(".\n");
        int failed = runs.failures().size();
        if (failed > 0) {
            text.append(Phrases.count(failed, "run")).append(" failed; 'sample --retry-failed' tries again.\n");
            runs.failures().stream()
                    .limit(FAILURES_SHOWN)
                    .forEach(failure -> text.append("  " + failure.name() + ": " + failure.reason() + "\n"));
        }
        boolean finished = runs.missing() == 0 && runs.indices().length > 0;
        if (failed > FAILURES_SHOWN) {
            text.append("  and ")
                    .append(failed - FAILURES_SHOWN)
                    .append(finished ? " more, in realizations.csv\n" : " more\n");
        }
        if (runs.missing() > 0) {
            text.append(String.format(
                    Locale.ROOT,
                    "It is unfinished: %,d of %,d realizations are missing. 'merge' adds other shards, and 'sample' runs"
                            + " the rest.\n",
                    runs.missing(),
                    runs.samples()));
        }
        return new Outcome(text.toString(), finished ? Store.exports(folder) : List.of());
    }
}
