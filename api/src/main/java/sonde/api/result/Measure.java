package sonde.api.result;

/**
 * The mean loss of a metric other than squared error.
 *
 * @param name in lower case and with no article, such as {@code share undetected}
 * @param withNone its value with no sensors
 * @param withAll its value with every sensor that is not excluded; NaN where the metric must learn from so many readings
 */
public record Measure(String name, double withNone, double withAll) {}
