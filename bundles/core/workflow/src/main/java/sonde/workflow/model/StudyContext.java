package sonde.workflow.model;

import java.util.List;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.table.Views;

/** What a prior or a surrogate is told of the model. */
public record StudyContext(
        List<Parameter> parameters, List<Observation> observations, Settings modelSettings, Monitor monitor)
        implements ModelContext {
    /** With the study's {@code [model]} table. */
    public static StudyContext of(
            Settings study, List<Parameter> parameters, List<Observation> observations, Monitor monitor) {
        return new StudyContext(parameters, observations, study.table(Kind.MODEL.name()), monitor);
    }

    StudyContext with(List<Parameter> part) {
        return new StudyContext(part, observations, modelSettings, monitor);
    }

    /** The surrogate's map for this model. Its faults name the surrogate. */
    public Linearization linearize(Chosen<LinearSurrogate> surrogate) {
        Linearization map = surrogate.call(service -> service.linearize(surrogate.settings(), this));
        return new Linearization(map.description(), Views.guarded(surrogate, map.jacobian()), map.offset());
    }
}
