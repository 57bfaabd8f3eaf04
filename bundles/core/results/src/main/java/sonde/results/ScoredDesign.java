package sonde.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of sensors and how well it does.
 *
 * @param validation null where it is off or impossible
 */
public record ScoredDesign(
        String name,
        List<Step> steps,
        double trace,
        @Nullable Validation validation) {
    /**
     * One sensor. Trace and score hold with it and those before it.
     *
     * @param contribution how much the whole design's trace would rise without it
     */
    public record Step(Site site, double trace, double score, double contribution) {}
}
