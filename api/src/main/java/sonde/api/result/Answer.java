package sonde.api.result;

import org.jspecify.annotations.Nullable;

/**
 * What a design's new sensors would do, counted from what is known today. For an ensemble's squared error the figures
 * are what the sensors would leave with ever more runs. For records and for other metrics they are as validated.
 *
 * @param metric what is measured, in lower case and with no article, such as {@code variance}
 * @param unit of {@code today} and {@code withDesign}; empty where there is none
 * @param confirmed whether realizations that were held back show a gain; null where nothing is validated
 * @param perfect what perfect information would leave; NaN unless the loss is in the unit of the costs
 * @since 1.2
 */
public record Answer(
        String metric,
        String unit,
        double today,
        double withDesign,
        Gain gain,
        @Nullable Boolean confirmed,
        double perfect) {
    /** With no figure for perfect information. */
    public Answer(String metric, String unit, double today, double withDesign, Gain gain, @Nullable Boolean confirmed) {
        this(metric, unit, today, withDesign, gain, confirmed, Double.NaN);
    }
}
