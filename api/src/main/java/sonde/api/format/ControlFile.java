package sonde.api.format;

import java.util.List;

/**
 * What a control file says of a problem.
 *
 * @param forecasts the observations that are the targets
 */
public record ControlFile(List<Unknown> parameters, List<Output> observations, List<String> forecasts) {
    /** How a parameter takes part. */
    public enum Role {
        /** Adjusted as it is. */
        LINEAR,
        /** Adjusted in its base-10 logarithm. */
        LOG10,
        /** Fixed, or tied to another: not an unknown of its own. */
        HELD
    }

    /** A parameter, with its value and bounds before any transform. */
    public record Unknown(String name, Role role, double value, double lower, double upper) {}

    /** An observation, with the reciprocal of its noise's standard deviation; 0 where it is not a candidate. */
    public record Output(String name, double weight) {}
}
