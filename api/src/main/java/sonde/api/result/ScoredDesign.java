package sonde.api.result;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sonde.api.model.SharedSite;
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
        return Arrays.stream(addedCosts()).sum();
    }

    /**
     * What each step adds to the {@link #cost}.
     *
     * @since 1.2
     */
    public double[] addedCosts() {
        double[] costs = siteCosts();
        Arrays.setAll(
                costs,
                i -> steps.get(i).site().status() == Site.Status.EXISTING
                        ? 0
                        : costs[i] + steps.get(i).site().cost());
        return costs;
    }

    /**
     * The part of each of the {@link #addedCosts} that pays for a shared site, which falls to the first sensor there.
     *
     * @since 1.2
     */
    public double[] siteCosts() {
        Set<SharedSite> paid = new HashSet<>();
        steps.stream()
                .map(Step::site)
                .filter(site -> site.status() == Site.Status.EXISTING)
                .map(Site::shared)
                .filter(Objects::nonNull)
                .forEach(paid::add);
        double[] costs = new double[steps.size()];
        for (int i = 0; i < costs.length; i++) {
            SharedSite shared = steps.get(i).site().shared();
            costs[i] = shared != null && paid.add(shared) ? shared.cost() : 0;
        }
        return costs;
    }

    /** The criterion's figure for the whole design. */
    public double score() {
        return steps.get(steps.size() - 1).score();
    }

    /**
     * One sensor. Trace and score hold with it and those before it. All three figures are NaN where the posterior was
     * sampled, which says nothing of single sensors.
     *
     * @param contribution how much the whole design's trace would rise without it
     */
    public record Step(Site site, double trace, double score, double contribution) {}
}
