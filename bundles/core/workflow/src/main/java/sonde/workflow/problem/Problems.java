package sonde.workflow.problem;

import java.util.List;
import java.util.function.Consumer;
import sonde.engine.problem.Sensors;
import sonde.sampling.Store;
import sonde.workflow.model.StudyModel;
import sonde.workflow.run.Run;

/** Turns a study into a design problem. */
public final class Problems {
    /** Whether the model may be run. */
    public enum Runs {
        /** If the study gives no finished ensemble. */
        AS_NEEDED,
        /** Never. An ensemble that is already there is still loaded. */
        NONE;

        /** This, but a stored ensemble is taken as it is, finished or not. */
        public Runs unlessStored(Run run) {
            return run.settings().path("ensemble").filter(Store::exists).isPresent() ? NONE : this;
        }
    }

    /** The study keys that bear on a problem, the most used first, for a command's help. */
    public static final List<String> KEYS = List.of(
            "parameters",
            "observations",
            "candidates",
            "noise",
            "primary",
            "parameter-info",
            "pst",
            "jacobian",
            "ensemble",
            "samples",
            "existing",
            "exclude",
            "sensor-pattern",
            "noise-covariance",
            "missing",
            "scale",
            "geographic",
            "model",
            "prior",
            "surrogate",
            "fix",
            "test-parameters",
            "test-observations",
            "test-ensemble",
            "seed",
            "threads",
            "out");

    private Problems() {}

    public static LoadedProblem load(Run run, Runs runs) {
        return load(run, runs, sensors -> {});
    }

    /** Loads it, and before any model is run lets {@code check} refuse the sensors. */
    public static LoadedProblem load(Run run, Runs runs, Consumer<Sensors> check) {
        Control control = Control.read(run);
        StudyModel model = Sources.needsModel(run, runs) ? StudyModel.open(run) : null;
        try {
            if (model != null && Sources.mayRunModel(run, runs)) {
                // A slip in the candidates must show before hours of model runs, not after them.
                check.accept(ProblemBuilder.rehearse(run, Sources.described(model), control));
            }
            return new ProblemBuilder(run, Sources.open(run, runs, model, control), control, model).build();
        } catch (RuntimeException | Error e) {
            try (model) {
                throw e;
            }
        }
    }
}
