package sonde.mcmc;

import java.util.List;
import java.util.stream.Stream;

/**
 * The moments of all chains together, and how far to trust them. Parameters that never vary have no say in that.
 *
 * @param effectiveSampleSize the least over the parameters
 * @param rHat the greatest over the parameters, from chains split in half (Gelman et al., Bayesian Data Analysis, 11.4)
 */
record Diagnostics(double[] mean, double[] sd, double effectiveSampleSize, double rHat) {
    /** Stands for the infinite R-hat of chains that never moved, since JSON has no infinity. */
    private static final double STUCK = 999;

    static Diagnostics of(List<ChainMoments> chains) {
        List<ChainMoments.Half> halves = chains.stream()
                .flatMap(chain -> Stream.of(chain.half(0), chain.half(1)))
                .toList();
        double count = (double) halves.stream().mapToLong(half -> half.count).sum();
        double length = count / halves.size();
        double[] mean = new double[chains.get(0).size()];
        double[] sd = new double[mean.length];
        double effective = count;
        double rHat = 0;
        for (int i = 0; i < mean.length; i++) {
            mean[i] = pooledMean(halves, i);
            double within = 0;
            double between = 0;
            for (ChainMoments.Half half : halves) {
                within += half.squares[i];
                between += half.count * (half.mean[i] - mean[i]) * (half.mean[i] - mean[i]);
            }
            double variance = (within + between) / (count - 1);
            sd[i] = Math.sqrt(variance);
            if (variance > 0) {
                double ratio = between / length / (halves.size() - 1) / (within / (count - halves.size()));
                rHat = Math.max(rHat, Math.min(STUCK, Math.sqrt((length - 1) / length + ratio)));
                effective = Math.min(effective, variance / varianceOfMean(chains, i, mean[i]));
            }
        }
        return rHat > 0 ? new Diagnostics(mean, sd, effective, rHat) : new Diagnostics(mean, sd, 1, STUCK);
    }

    /** A running mean, which is exact for a constant. */
    private static double pooledMean(List<ChainMoments.Half> halves, int parameter) {
        double mean = 0;
        double count = 0;
        for (ChainMoments.Half half : halves) {
            count += (double) half.count;
            mean += half.count / count * (half.mean[parameter] - mean);
        }
        return mean;
    }

    /**
     * Geyer's (1992) initial positive sequence on the batch means. They are taken about the mean of all chains, so
     * chains that disagree count as one long correlation.
     */
    private static double varianceOfMean(List<ChainMoments> chains, int parameter, double mean) {
        double[][] deviations = new double[chains.size()][ChainMoments.BATCHES];
        for (int chain = 0; chain < deviations.length; chain++) {
            for (int batch = 0; batch < ChainMoments.BATCHES; batch++) {
                deviations[chain][batch] = chains.get(chain).batchMean(batch, parameter) - mean;
            }
        }
        double alone = lagged(deviations, 0);
        double sum = -alone;
        for (int lag = 0; lag < ChainMoments.BATCHES; lag += 2) {
            double pair = lagged(deviations, lag) + lagged(deviations, lag + 1);
            if (pair <= 0) {
                break;
            }
            sum += 2 * pair;
        }
        double batches = (double) chains.size() * ChainMoments.BATCHES;
        return Math.max(sum, alone) / (batches * (batches - 1));
    }

    private static double lagged(double[][] series, int lag) {
        double sum = 0;
        for (double[] values : series) {
            for (int i = lag; i < values.length; i++) {
                sum += values[i] * values[i - lag];
            }
        }
        return sum;
    }
}
