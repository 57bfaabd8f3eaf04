package sonde.workflow.model;

import java.nio.file.Path;
import sonde.sampling.Runs;
import sonde.sampling.Shard;
import sonde.sampling.Store;
import sonde.sampling.StoreSampler;
import sonde.workflow.run.Run;
import sonde.workflow.study.ModelKeys;
import sonde.workflow.study.Phrases;

/** Gets a study's runs: from its model, from a store, or from both. */
public final class StudyRuns {
    private static final String ENSEMBLE = "ensemble";

    private StudyRuns() {}

    /** As many as the study asks for. With {@code ensemble}, that store is their cache. */
    public static Runs of(Run run, StudyModel model) {
        Path folder = run.settings().path(ENSEMBLE).orElse(null);
        if (folder == null) {
            return model.sample();
        }
        int samples = run.settings().as(ModelKeys.class).samples();
        StoreSampler.Request request =
                new StoreSampler.Request(model.experiment(), folder, samples, Shard.WHOLE, StoreSampler.Failed.KEEP);
        return new StoreSampler(run.monitor())
                .sample(request, run.workers().threads())
                .runs();
    }

    /** Those in the store that a key names, finished or not. No model is run. */
    public static Runs stored(Run run, String key) {
        Path folder = run.settings().path(key).orElseThrow();
        Runs runs = Store.read(folder, run.monitor());
        Store.exports(folder).forEach(run.inputs()::add);
        if (runs.missing() > 0) {
            run.monitor()
                    .note(folder + " is unfinished: " + runs.missing() + " of its "
                            + Phrases.count(runs.samples(), "realization") + " have not been run.");
        }
        return runs;
    }
}
