package sonde.answer;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sonde.api.result.Exceedance;
import sonde.api.result.Quantiles;
import sonde.text.CsvWriter;

/** Something that a bundle adds to the findings. */
public interface Addendum {
    /** They end the summary's opening. */
    default List<String> sentences() {
        return List.of();
    }

    /** Whether it tells of this target's estimate itself, so that the summary need not. */
    default boolean describes(int target) {
        return false;
    }

    /** They come before the summary's own. */
    default List<SummaryTable> tables() {
        return List.of();
    }

    /** More fields of result.json: lists, maps, text and numbers. */
    default Map<String, Object> fields() {
        return Map.of();
    }

    /** More CSV files, by their names. */
    default Map<String, Consumer<CsvWriter>> files() {
        return Map.of();
    }

    default List<Exceedance> thresholds() {
        return List.of();
    }

    default @Nullable Quantiles quantiles() {
        return null;
    }
}
