package sonde.api.result;

/**
 * What a result calls things, in the singular and in lower case. An {@code s} makes the plural.
 *
 * @param sensor such as {@code station}
 * @param run a row of the numbers, such as {@code record}
 * @since 1.2
 */
public record Words(String sensor, String run) {
    /** For the runs of a model. */
    public static final Words USUAL = new Words("sensor", "run");
}
