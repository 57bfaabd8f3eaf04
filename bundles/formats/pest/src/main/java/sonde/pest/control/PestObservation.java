package sonde.pest.control;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * An observation of a control file.
 *
 * @param value NaN where its table has none
 * @param sd its noise, if its table gives that apart from the weight
 * @param limited whether its table gives a limit that it must stay above or below
 */
record PestObservation(String name, double value, double weight, String group, OptionalDouble sd, boolean limited) {
    /** Whether it is an inequality or regularization, which PEST++ tells by the start of the group's name. */
    boolean isConstraint() {
        return limited
                || Stream.of("regul", "l_", "less", "<@", "g_", "greater", ">@").anyMatch(group::startsWith);
    }
}
