package sonde.engine.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;

/** Says which sites stand too close together. */
final class Spacing {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** Sites exactly the least distance apart are allowed, whatever rounding does to them. */
    private static final double SLACK = 1 - 1e-9;

    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double leastSquared;

    /** Each sensor's shared site, where sites have costs: the distance is then one between sites. */
    private final @Nullable SharedSite[] shared;

    Spacing(SiteMap map, SiteDetails details, double minDistance) {
        int count = minDistance > 0 ? map.candidates().size() : 0;
        x = new double[count];
        y = new double[count];
        z = new double[count];
        shared = map.candidates().stream()
                .limit(count)
                .map(site -> details.of(site).shared())
                .toArray(SharedSite[]::new);
        if (Arrays.stream(shared).noneMatch(site -> site != null && site.cost() > 0)) {
            Arrays.fill(shared, null);
        }
        // On a sphere the straight chord grows with the great-circle distance, and is cheaper to compare.
        double least = map.geographic()
                ? 2 * StrictMath.sin(Math.min(Math.PI, minDistance / EARTH_RADIUS_KM) / 2)
                : minDistance;
        leastSquared = SLACK * least * least;
        for (int i = 0; i < count; i++) {
            Site site = map.candidates().get(i);
            Point place = site.place();
            if (place == null) {
                if (site.status() == Site.Status.CANDIDATE) {
                    throw new InputException("--min-distance needs a place for every sensor, and '" + site.name()
                            + "' has none. Give x and y in the candidates file.");
                }
                // No distance from it is then too short. Calibration data have no places.
                x[i] = Double.NaN;
            } else if (map.geographic()) {
                double longitude = Math.toRadians(place.x());
                double latitude = Math.toRadians(place.y());
                x[i] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
                y[i] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
                z[i] = StrictMath.sin(latitude);
            } else {
                x[i] = place.x();
                y[i] = place.y();
            }
        }
    }

    boolean matters() {
        return leastSquared > 0;
    }

    /** Whether the site is none of the others, and far enough from each. */
    boolean isClear(int site, int... others) {
        for (int other : others) {
            if (other == site
                    || (matters() && squaredDistance(site, other) < leastSquared && !standTogether(site, other))) {
                return false;
            }
        }
        return true;
    }

    private boolean standTogether(int a, int b) {
        return shared[a] != null && shared[a].equals(shared[b]);
    }

    private double squaredDistance(int a, int b) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        double dz = z[a] - z[b];
        return dx * dx + dy * dy + dz * dz;
    }

    /** Orders in which a sweep across the map packs sites tightly. */
    List<Comparator<Integer>> sweeps() {
        Comparator<Integer> alongX = Comparator.comparingDouble(i -> x[i]);
        Comparator<Integer> alongY = Comparator.comparingDouble(i -> y[i]);
        return List.of(
                alongX.thenComparing(alongY),
                alongY.thenComparing(alongX),
                Comparator.comparingDouble(i -> x[i] + y[i] + z[i]));
    }
}
