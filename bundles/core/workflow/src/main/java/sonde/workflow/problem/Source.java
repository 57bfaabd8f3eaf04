package sonde.workflow.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.workflow.table.NameIndex;
import sonde.workflow.table.NamedTable;

/**
 * Where a problem's numbers come from, and the names of its parameters and observations.
 *
 * @param title what messages call it, such as {@code the model}
 * @param description what a model, a store or a surrogate says of these names; it may cover only some, or none
 * @param ensemble null where there is only a linear model
 * @param linearization present where it is the source itself, and not a help to an ensemble
 */
record Source(
        String title,
        NameIndex parameters,
        NameIndex observations,
        ModelDescription description,
        @Nullable Paired ensemble,
        @Nullable Linearization linearization) {
    static final ModelDescription UNDESCRIBED = ModelDescription.of(List.of(), List.of());

    static Source of(Paired ensemble, ModelDescription description) {
        NamedTable observations = ensemble.observations();
        return new Source(
                observations.source(),
                ensemble.parameters().columns(),
                observations.columns(),
                description,
                ensemble,
                null);
    }

    static Source of(String title, ModelDescription description, @Nullable Linearization linearization) {
        String subject = Character.toUpperCase(title.charAt(0)) + title.substring(1);
        List<String> parameters =
                description.parameters().stream().map(Parameter::name).toList();
        List<String> observations =
                description.observations().stream().map(Observation::name).toList();
        return new Source(
                title,
                NameIndex.of(parameters, subject, "parameters"),
                NameIndex.of(observations, subject, "observations"),
                description,
                null,
                linearization);
    }

    /** What messages call the holder of the parameters. */
    String parameterTitle() {
        return ensemble == null ? title : ensemble.parameters().source();
    }
}
