package sonde.api.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Site;

/**
 * A set of sensors and how well it does.
 *
 * @param validation null where it is off or impossible
 * @param worth null where it is unknown: there is no validation or no ensemble, or no real gain shows
 */
public record ScoredDesign(
        String name,
        List<Step> steps,
        double trace,
        @Nullable Validation validation,
        @Nullable Worth worth) {
    /** How many existing sensors start the design, where new ones follow them; else 0. Gains are over these. */
    public int inPlace() {
        int existing = (int) steps.stream()
                .takeWhile(step -> step.site().status() == Site.Status.EXISTING)
                .count();
        return existing < steps.size() && !Double.isNaN(steps.get(0).score()) ? existing : 0;
    }

    /** What the sensors that are not there already cost together, with the shared sites that they need. */
    public double cost() {
        return steps.stream()
                .map(Step::site)
                .filter(site -> site.status() != Site.Status.EXISTING)
                .mapToDouble(Site::cost)
                .sum();
    }

    /** The criterion's figure for the whole design. */
    public double score() {
        return steps.get(steps.size() - 1).score();
    }

    /**
     * One sensor. Trace and score hold with it and those before it. All three figures are NaN where the posterior was
     * sampled, which says nothing of single sensors.
     *
     * @param site the candidate, but that the first new sensor at a shared site has that site's cost added to its own
     * @param contribution how much the whole design's trace would rise without it
     */
    public record Step(Site site, double trace, double score, double contribution) {}
}
