package sonde.tsunami;

import sonde.api.Settings;
import sonde.tsunami.grid.Earth;

/** Checks of settings that Metatype cannot make, or does not where the model's bundle is absent. */
public final class Checks {
    private Checks() {}

    public static double positive(Settings settings, String key, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw settings.invalid(key, "must be a positive number, not " + value);
        }
        return value;
    }

    public static double within(Settings settings, String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw settings.invalid(
                    key, "must be from " + Earth.text(least) + " to " + Earth.text(most) + ", not " + value);
        }
        return value;
    }

    static double[] pair(Settings settings, String key, double[] values) {
        if (values.length != 2 || !(values[0] < values[1]) || !Double.isFinite(values[1] - values[0])) {
            throw settings.invalid(
                    key,
                    "must be two numbers, the lesser first"
                            + (key.equals("longitudes") ? ". Across the date line, write [170, 190]" : ""));
        }
        return values;
    }
}
