package sonde.api.model;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An output of a model: one reading of a candidate sensor, or a forecast.
 *
 * @param sensor the sensor that takes the reading; readings of one sensor are chosen together
 * @param noise the standard deviation of its measurement error, if the model knows it
 * @param place where the sensor is, if anywhere
 */
public record Observation(
        String name,
        String sensor,
        OptionalDouble noise,
        @Nullable Point place) {
    /** An observation that is a sensor of its own, with no noise or place. */
    public static Observation named(String name) {
        return new Observation(name, name, OptionalDouble.empty(), null);
    }
}
