package sonde.api.model;

import org.jspecify.annotations.Nullable;

/**
 * An uncertain input of a model.
 *
 * @param weight the factor on its variance in the trace, such as the lumped mass of a mesh node
 * @param place where it is, if anywhere
 */
public record Parameter(
        String name, double weight, @Nullable Point place) {
    /** A parameter of weight 1 with no place. */
    public static Parameter named(String name) {
        return new Parameter(name, 1, null);
    }
}
