package sonde.api.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sonde.api.Settings;

/** A model's inputs and outputs, and what else it knows of its problem. Immutable. A study may override any of it. */
public final class ModelDescription {
    private final List<Parameter> parameters;
    private final List<Observation> observations;
    private final boolean geographic;
    private final Settings defaultPrior;
    private final @Nullable Backdrop backdrop;

    private ModelDescription(
            List<Parameter> parameters,
            List<Observation> observations,
            boolean geographic,
            Settings defaultPrior,
            @Nullable Backdrop backdrop) {
        this.parameters = List.copyOf(parameters);
        this.observations = List.copyOf(observations);
        this.geographic = geographic;
        this.defaultPrior = defaultPrior;
        this.backdrop = backdrop;
    }

    /** Describes a model. One that lists no parameters takes those that the study's prior names. */
    public static ModelDescription of(List<Parameter> parameters, List<Observation> observations) {
        return new ModelDescription(parameters, observations, false, Settings.EMPTY, null);
    }

    /** This description, with places read as longitude and latitude. */
    public ModelDescription withGeographicPlaces() {
        return new ModelDescription(parameters, observations, true, defaultPrior, backdrop);
    }

    /** This description, with the keys of the {@code [prior]} table to use in a study that has none. */
    public ModelDescription withDefaultPrior(Settings prior) {
        return new ModelDescription(parameters, observations, geographic, prior, backdrop);
    }

    /** This description, with a picture for maps. */
    public ModelDescription withBackdrop(Backdrop picture) {
        return new ModelDescription(parameters, observations, geographic, defaultPrior, picture);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public List<Observation> observations() {
        return observations;
    }

    public boolean isGeographic() {
        return geographic;
    }

    public Settings defaultPrior() {
        return defaultPrior;
    }

    public Optional<Backdrop> backdrop() {
        return Optional.ofNullable(backdrop);
    }
}
