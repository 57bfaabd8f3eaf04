package sonde.tsunami.prior;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.text.Names;
import sonde.tsunami.fault.Patch;

/**
 * Correlated slips and independent rakes.
 *
 * @param positions where each name stands among all the slips and then all the rakes
 */
record RuptureDistribution(List<String> names, int[] positions, Slip slip, double rakeMean, double rakeSd)
        implements Distribution {
    /**
     * @param variation the standard deviation, as a fraction of the mean
     * @param factor the lower Cholesky factor of the correlation
     */
    record Slip(double[] means, double variation, double[][] factor) {
        double at(int patch, double[] normals) {
            double correlated = 0;
            for (int j = 0; j <= patch; j++) {
                correlated += factor[patch][j] * normals[j];
            }
            return means[patch] * (1 + variation * correlated);
        }
    }

    static RuptureDistribution of(List<Patch> patches, Slip slip, double rakeMean, double rakeSd) {
        List<String> names = Stream.concat(
                        patches.stream().map(Patch::slipName), patches.stream().map(Patch::rakeName))
                .toList();
        return new RuptureDistribution(names, IntStream.range(0, names.size()).toArray(), slip, rakeMean, rakeSd);
    }

    /** The distribution of some of the parameters, for a study that gives the others a prior of their own. */
    RuptureDistribution marginal(List<String> wanted, Path fault) {
        Map<String, Integer> known = new HashMap<>();
        for (int i = 0; i < positions.length; i++) {
            known.put(Names.key(names.get(i)), positions[i]);
        }
        int[] chosen = new int[wanted.size()];
        for (int i = 0; i < chosen.length; i++) {
            Integer position = known.get(Names.key(wanted.get(i)));
            if (position == null) {
                throw new InputException("The slip-rake prior covers slip_ID and rake_ID for the patches in " + fault
                        + ", but not " + Names.quoted(wanted.get(i)) + ". Give that parameter a prior of its own.");
            }
            chosen[i] = position;
        }
        return new RuptureDistribution(wanted, chosen, slip, rakeMean, rakeSd);
    }

    @Override
    public int dimension() {
        return 2 * slip.means().length;
    }

    @Override
    public double[] transform(double[] normals) {
        double[] values = new double[positions.length];
        for (int i = 0; i < values.length; i++) {
            int position = positions[i];
            values[i] =
                    position < slip.means().length ? slip.at(position, normals) : rakeMean + rakeSd * normals[position];
        }
        return values;
    }

    @Override
    public boolean isGaussian() {
        return true;
    }
}
