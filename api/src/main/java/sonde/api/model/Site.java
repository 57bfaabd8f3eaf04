package sonde.api.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A candidate sensor.
 *
 * @param groups those that the candidates give it, and the regions that it lies in
 * @param cost its own, without that of a shared site
 * @param times when its readings are taken, as the candidates write them; none where they do not say
 */
public record Site(
        String name,
        @Nullable Point place,
        double cost,
        Status status,
        List<String> groups,
        @Nullable SharedSite shared,
        List<String> times) {
    /** Whether a design is free to choose a site. */
    public enum Status {
        CANDIDATE,
        EXISTING,
        EXCLUDED
    }

    /** A site in no group. */
    public Site(String name, @Nullable Point place, double cost, Status status) {
        this(name, place, cost, status, List.of());
    }

    /** One that stands by itself, and has no times. */
    public Site(String name, @Nullable Point place, double cost, Status status, List<String> groups) {
        this(name, place, cost, status, groups, null, List.of());
    }

    /**
     * The same sensor with another status.
     *
     * @since 1.2
     */
    public Site withStatus(Status other) {
        return new Site(name, place, cost, other, groups, shared, times);
    }

    /**
     * The same sensor in other groups.
     *
     * @since 1.2
     */
    public Site withGroups(List<String> others) {
        return new Site(name, place, cost, status, others, shared, times);
    }
}
