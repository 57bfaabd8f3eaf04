package sonde.api.result;

import java.util.Map;
import java.util.regex.Pattern;

/** What the realizations are, and so what a result calls them and the sensors. */
public enum Basis {
    /** Runs of a model, on parameters drawn from a prior. */
    MODEL_RUNS,

    /** What a network of stations has measured, a row for each time. */
    RECORDS;

    private static final Map<String, String> FOR_RECORDS = Map.of(
            "model run", "record",
            "run", "record",
            "realization", "record",
            "Realization", "Record",
            "ensemble", "records",
            "sensor", "station",
            "Sensor", "Station");

    private static final Pattern WORDS =
            Pattern.compile("(?<![\\w-])(" + String.join("|", FOR_RECORDS.keySet()) + ")(?=s?\\b)");

    /**
     * Puts text that speaks of runs, realizations, the ensemble and sensors into the words of this basis. It is for
     * Sonde's own text, and not for a user's names. Sonde itself builds its sentences from {@link Result#words}.
     */
    public String reword(String text) {
        return this == MODEL_RUNS ? text : WORDS.matcher(text).replaceAll(word -> FOR_RECORDS.get(word.group()));
    }
}
