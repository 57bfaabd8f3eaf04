package sonde.workflow.source;

import java.util.List;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.study.table.ColumnSites;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.workflow.model.StudyModel;

/**
 * What is known of a source before any of its numbers: the names of its parameters and observations.
 *
 * @param title what messages call it, such as {@code the model}
 * @param parameterTitle what they call the holder of the parameters
 * @param description what a model, a store or a surrogate says of these names; it may cover only some, or none
 * @param parameterSites where a file places its parameters, which are too many to copy into a description
 */
public record Outline(
        String title,
        String parameterTitle,
        NameIndex parameters,
        NameIndex observations,
        ModelDescription description,
        Values values,
        ColumnSites parameterSites,
        ColumnSites observationSites) {
    public static final ModelDescription UNDESCRIBED = ModelDescription.of(List.of(), List.of());

    /** What the source's numbers are. */
    public enum Values {
        /** Parameters and observations as the model takes and gives them. */
        RAW,
        /** Changes from a base run, of parameters that have been through their transforms. */
        CHANGES
    }

    public Outline(
            String title,
            String parameterTitle,
            NameIndex parameters,
            NameIndex observations,
            ModelDescription description,
            Values values) {
        this(title, parameterTitle, parameters, observations, description, values, ColumnSites.NONE, ColumnSites.NONE);
    }

    /** Where no model describes the observations, their file may. */
    public static Outline of(PairedTables tables, ModelDescription description) {
        NamedTable parameters = tables.parameters();
        NamedTable observations = tables.observations();
        return new Outline(
                observations.source(),
                parameters.source(),
                parameters.columns(),
                observations.columns(),
                description.observations().isEmpty() ? described(observations.sites()) : description,
                Values.RAW,
                parameters.sites(),
                observations.sites());
    }

    private static ModelDescription described(ColumnSites sites) {
        ModelDescription description = ModelDescription.of(List.of(), sites.columns());
        return sites.geographic() ? description.withGeographicPlaces() : description;
    }

    public static Outline of(String title, ModelDescription description, Values values) {
        String subject = Character.toUpperCase(title.charAt(0)) + title.substring(1);
        List<String> parameters =
                description.parameters().stream().map(Parameter::name).toList();
        List<String> observations =
                description.observations().stream().map(Observation::name).toList();
        return new Outline(
                title,
                title,
                NameIndex.of(parameters, subject, "parameters"),
                NameIndex.of(observations, subject, "observations"),
                description,
                values);
    }

    /** Its parameters are named even where the model leaves that to the prior. */
    public static Outline of(StudyModel model) {
        ModelDescription own = model.description();
        ModelDescription bare = ModelDescription.of(model.parameters(), own.observations());
        ModelDescription placed = own.isGeographic() ? bare.withGeographicPlaces() : bare;
        return of("the model", own.backdrop().map(placed::withBackdrop).orElse(placed), Values.RAW);
    }
}
