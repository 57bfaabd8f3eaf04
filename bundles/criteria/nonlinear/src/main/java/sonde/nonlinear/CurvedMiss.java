package sonde.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RealizationSet;

/**
 * The weighted squared error with which each run's targets are estimated from its noisy readings and the other runs. Of
 * many targets only the leading components are estimated so, and the rest count by the trace.
 */
final class CurvedMiss implements Objective {
    private static final int MOST_TARGETS = 8;

    private final Sample sample;
    private final double[][][] signals;
    private final long[] identities;

    /** The targets are scaled to a total variance of 1, and this is what they had. */
    private final double variance;

    /** Null where every target is estimated. */
    private final @Nullable Objective trace;

    /** Element k is the fit to the first k of {@link #fitted}. */
    private final List<LinearFit> fits = new ArrayList<>();

    private int[] fitted = {};

    CurvedMiss(JointGaussian gaussian, int mostRuns, int fewestTrials) {
        RealizationSet set = gaussian.realizations()
                .orElseThrow(
                        () -> new InputException(
                                "The criterion 'nonlinear' learns from model runs, and a linear study has none. Give an ensemble, or leave out --criterion."));
        sample = Sample.of(set.weights(), mostRuns, fewestTrials);
        signals = Signals.of(set, sample);

        double[] weights = gaussian.weights();
        int[] counted =
                IntStream.range(0, weights.length).filter(j -> weights[j] > 0).toArray();
        IntFunction<double[]> anomalies = sample.anomalies(set.targetValues());
        IntFunction<double[]> target = j -> Signals.scaled(anomalies.apply(counted[j]), Math.sqrt(weights[counted[j]]));
        trace = counted.length > MOST_TARGETS ? gaussian.traceObjective() : null;
        double[][] targets = counted.length > MOST_TARGETS
                ? Components.of(target, counted.length, MOST_TARGETS, sample).values()
                : IntStream.range(0, counted.length).mapToObj(target).toArray(double[][]::new);
        variance = Arrays.stream(targets)
                .mapToDouble(each -> sample.covariance(each, each))
                .sum();
        fits.add(new LinearFit(
                sample,
                List.of(),
                Arrays.stream(targets)
                        .map(each -> Signals.scaled(each, variance > 0 ? 1 / Math.sqrt(variance) : 0))
                        .map(each -> new Quantity(each, sample.inTrials(each), sample.covariance(each, each)))
                        .toList()));

        identities = new long[sample.rows().length];
        Stream.concat(Arrays.stream(targets), Arrays.stream(signals).flatMap(Arrays::stream))
                .forEach(values -> Arrays.setAll(
                        identities, i -> 31 * Long.rotateLeft(identities[i], 7) + Double.doubleToLongBits(values[i])));
    }

    @Override
    public double score(int[] sensors) {
        return score(fit(sensors), neighbors(sensors), List.of(), trace == null ? 0 : trace.score(sensors));
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        LinearFit fit = fit(chosen);
        Neighbors neighbors = neighbors(chosen);
        double[] traces = trace == null ? new double[candidates.length] : trace.scoreAdditions(chosen, candidates);
        double[] scores = new double[candidates.length];
        Arrays.setAll(scores, c -> score(fit, neighbors, measured(candidates[c]), traces[c]));
        return scores;
    }

    private double score(LinearFit chosen, Neighbors neighbors, List<Quantity> added, double wholeTrace) {
        Monitor.checkCancelled();
        LinearFit fit = chosen.with(added);
        return variance * neighbors.miss(added, fit.residuals()) + Math.max(0, wholeTrace - variance * fit.trace());
    }

    private LinearFit fit(int[] sensors) {
        int shared = Arrays.mismatch(fitted, sensors);
        if (shared >= 0) {
            fits.subList(shared + 1, fits.size()).clear();
            for (int k = shared; k < sensors.length; k++) {
                fits.add(fits.get(k).with(measured(sensors[k])));
            }
            fitted = sensors.clone();
        }
        return fits.get(sensors.length);
    }

    private Neighbors neighbors(int[] sensors) {
        return new Neighbors(
                sample,
                identities,
                Arrays.stream(sensors)
                        .sorted()
                        .mapToObj(this::measured)
                        .flatMap(List::stream)
                        .toList());
    }

    /** A sensor has the same noise in every design, so that two designs differ by their sensors and not by luck. */
    List<Quantity> measured(int sensor) {
        SplittableRandom random = new SplittableRandom(sensor).split();
        List<Quantity> measured = new ArrayList<>();
        for (double[] signal : signals[sensor]) {
            double[] noisy = sample.inTrials(signal);
            Arrays.setAll(noisy, i -> noisy[i] + random.nextGaussian());
            measured.add(new Quantity(signal, noisy, sample.covariance(signal, signal) + 1));
        }
        return measured;
    }
}
