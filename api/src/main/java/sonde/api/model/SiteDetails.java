package sonde.api.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the candidates say of their sensors beyond a {@link Site}.
 *
 * @param bySensor by the sensor's name; one with no shared site and no times may be left out
 * @since 1.2
 */
public record SiteDetails(Map<String, Detail> bySensor) {
    public static final SiteDetails NONE = new SiteDetails(Map.of());

    public SiteDetails {
        bySensor = Map.copyOf(bySensor);
    }

    /**
     * Of one sensor.
     *
     * @param ownCost without that of a shared site
     * @param times when its readings are taken, as the candidates write them; none where they do not say
     */
    public record Detail(double ownCost, @Nullable SharedSite shared, List<String> times) {}

    /** Of a candidate, or of a design's sensor. */
    public Detail of(Site sensor) {
        Detail detail = bySensor.get(sensor.name());
        return detail == null ? new Detail(sensor.cost(), null, List.of()) : detail;
    }

    /** These candidates as a design has them: a shared site's cost is added to that of the first new sensor there. */
    public List<Site> charged(List<Site> design) {
        Set<@Nullable SharedSite> paid = new HashSet<>();
        design.stream()
                .filter(site -> site.status() == Site.Status.EXISTING)
                .forEach(site -> paid.add(of(site).shared()));
        List<Site> charged = new ArrayList<>();
        for (Site site : design) {
            SharedSite shared = of(site).shared();
            charged.add(
                    shared != null && paid.add(shared)
                            ? new Site(
                                    site.name(),
                                    site.place(),
                                    site.cost() + shared.cost(),
                                    site.status(),
                                    site.groups())
                            : site);
        }
        return charged;
    }

    /** The part of a {@link #charged} sensor's cost that pays for its shared site. */
    public double siteCost(Site sensor) {
        Detail detail = of(sensor);
        SharedSite shared = detail.shared();
        return shared != null && sensor.cost() > detail.ownCost() ? shared.cost() : 0;
    }
}
