package sonde.workflow.model;

import java.util.List;
import sonde.api.Settings;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;

/** What a prior or a surrogate is told of the model. */
public record StudyContext(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
        implements ModelContext {
    /** With the study's {@code [model]} table. */
    public static StudyContext of(Run run, List<Parameter> parameters, List<Observation> observations) {
        return new StudyContext(parameters, observations, run.settings().table(Kind.MODEL.name()));
    }

    StudyContext with(List<Parameter> part) {
        return new StudyContext(part, observations, modelSettings);
    }
}
