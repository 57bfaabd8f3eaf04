package sonde.engine.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sonde.api.design.ReadingMatrix;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;

/**
 * The variances of the working coordinates, sensor by sensor. A criterion that only scores sets asks for one set after
 * another that differ at the end, so the work for the last one is kept.
 */
final class VarianceChain {
    private final Moments moments;
    private final Sensors sensors;
    private final ReadingMatrix covariance;
    private final List<Link> links = new ArrayList<>();

    /** The Cholesky factor so far, the cross-covariance solved with it, and the variances that are left. */
    private record Link(int sensor, double[][] lower, double[][] explained, double[] variances) {}

    VarianceChain(Moments moments, Sensors sensors, ReadingMatrix covariance) {
        this.moments = moments;
        this.sensors = sensors;
        this.covariance = covariance;
        links.add(new Link(-1, new double[0][], new double[0][], moments.coordinateVariances()));
    }

    synchronized double[] variances(int[] chosen) {
        int kept = 0;
        while (kept < chosen.length
                && kept + 1 < links.size()
                && links.get(kept + 1).sensor() == chosen[kept]) {
            kept++;
        }
        if (kept < chosen.length) {
            links.subList(kept + 1, links.size()).clear();
            double[][] block = covariance.block(sensors.readings(chosen));
            for (int i = kept; i < chosen.length; i++) {
                links.add(extend(links.get(i), chosen[i], block));
            }
        }
        return links.get(chosen.length).variances();
    }

    private Link extend(Link last, int sensor, double[][] block) {
        double[][] explained = Rows.stack(last.explained(), moments.cross(sensors.readings(sensor)));
        double[][] lower = Arrays.copyOf(last.lower(), explained.length);
        double[] variances = last.variances().clone();
        for (int i = last.lower().length; i < lower.length; i++) {
            lower[i] = Triangles.nextRow(lower, i, block[i]);
            Triangles.solveRow(lower[i], i, explained);
            Rows.addSquares(-1, explained[i], variances);
        }
        for (int j = 0; j < variances.length; j++) {
            variances[j] = Math.max(0, variances[j]);
        }
        return new Link(sensor, lower, explained, variances);
    }
}
