package sonde.api.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A candidate sensor.
 *
 * @param groups those that the candidates give it, and the regions that it lies in
 */
public record Site(String name, @Nullable Point place, double cost, Status status, List<String> groups) {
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
}
