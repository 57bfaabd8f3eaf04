package sonde.tsunami.prior;

import java.util.List;
import sonde.api.model.Point;
import sonde.tsunami.fault.Patch;
import sonde.tsunami.grid.Earth;

/** The mean and the correlation of slip over a fault. */
final class Slips {
    private Slips() {}

    /** Slips, in m, that taper to zero at the fault's bottom and release the moment of the given magnitude. */
    static double[] means(List<Patch> patches, double magnitude, double rigidity, double taper) {
        double bottom = patches.stream().mapToDouble(Patch::bottomDepth).max().orElseThrow();
        double[] slips = new double[patches.size()];
        double moment = 0;
        for (int i = 0; i < slips.length; i++) {
            Patch patch = patches.get(i);
            slips[i] = -StrictMath.expm1(taper * (patch.centroidDepth() - bottom) / bottom);
            moment += rigidity * patch.length() * patch.width() * slips[i];
        }
        double scale = StrictMath.pow(10, 1.5 * magnitude + 9.05) / moment;
        for (int i = 0; i < slips.length; i++) {
            slips[i] *= scale;
        }
        return slips;
    }

    /**
     * Exponential in the distance between centroids, taken along the fault's mean strike and across it. On a plane
     * fault, across is down dip. Each patch's own strike would not keep the matrix positive definite on a curved one.
     */
    static double[][] correlation(List<Patch> patches, double strikeLength, double dipLength) {
        double strike = meanStrike(patches);
        Point origin = patches.get(0).top();
        double parallel = Earth.DEGREE
                * Earth.cos(
                        patches.stream().mapToDouble(p -> p.top().y()).average().orElseThrow());
        double[][] scaled = new double[patches.size()][];
        for (int i = 0; i < scaled.length; i++) {
            Point centroid = patches.get(i).centroid();
            double east = parallel * Earth.longitudeNear(centroid.x() - origin.x(), 0);
            double north = Earth.DEGREE * (centroid.y() - origin.y());
            scaled[i] = new double[] {
                (east * Earth.sin(strike) + north * Earth.cos(strike)) / strikeLength,
                (east * Earth.cos(strike) - north * Earth.sin(strike)) / dipLength,
                patches.get(i).centroidDepth() / dipLength
            };
        }
        double[][] correlation = new double[scaled.length][scaled.length];
        for (int i = 0; i < scaled.length; i++) {
            for (int j = 0; j < scaled.length; j++) {
                correlation[i][j] = StrictMath.exp(-distance(scaled[i], scaled[j]));
            }
        }
        return correlation;
    }

    /** Angles are doubled, since opposite strikes are the same line. */
    private static double meanStrike(List<Patch> patches) {
        double sin =
                patches.stream().mapToDouble(p -> Earth.sin(2 * p.strike())).sum();
        double cos =
                patches.stream().mapToDouble(p -> Earth.cos(2 * p.strike())).sum();
        return Math.toDegrees(StrictMath.atan2(sin, cos)) / 2;
    }

    private static double distance(double[] a, double[] b) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            squares += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(squares);
    }
}
