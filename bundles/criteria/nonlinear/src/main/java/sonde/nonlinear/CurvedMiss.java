package sonde.nonlinear;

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
    private final List<List<Signal>> signals;
    private final long[] identities;

    /** The targets are scaled to a total variance of 1, and this is what they had. */
    private final double variance;

    /** Null where every target is estimated. */
    private final @Nullable Objective trace;

    private final LinearFits fits;

    /** To the signals as they are, which shows the leading components' part in the trace. */
    private final LinearFits plainFits;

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
        IntFunction<double[]> column = sample.columns(set.targetValues());
        IntFunction<double[]> target =
                j -> Signals.scaled(sample.centered(column.apply(counted[j])), Math.sqrt(weights[counted[j]]));
        trace = counted.length > MOST_TARGETS ? gaussian.traceObjective() : null;
        double[][] targets = counted.length > MOST_TARGETS
                ? Components.of(target, counted.length, MOST_TARGETS, sample).values()
                : IntStream.range(0, counted.length).mapToObj(target).toArray(double[][]::new);
        variance = Arrays.stream(targets)
                .mapToDouble(each -> sample.covariance(each, each))
                .sum();
        Arrays.setAll(targets, t -> Signals.scaled(targets[t], variance > 0 ? 1 / Math.sqrt(variance) : 0));
        fits = new LinearFits(
                sample,
                Arrays.stream(targets)
                        .map(each -> Quantity.of(each, sample.inTrials(each), 0, sample))
                        .toList(),
                this::measured);
        plainFits = new LinearFits(
                sample,
                Arrays.stream(targets)
                        .map(each -> Quantity.of(each, new double[0], 0, sample))
                        .toList(),
                this::plain);

        identities = new long[sample.rows().length];
        Stream.concat(
                        Arrays.stream(targets),
                        signals.stream().flatMap(List::stream).map(Signal::values))
                .forEach(values -> Arrays.setAll(
                        identities, i -> 31 * Long.rotateLeft(identities[i], 7) + Double.doubleToLongBits(values[i])));
    }

    @Override
    public double score(int[] sensors) {
        return miss(fits.to(sensors), neighbors(sensors), List.of())
                + (trace == null ? 0 : rest(trace.score(sensors), plainFits.to(sensors)));
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        LinearFit fit = fits.to(chosen);
        Neighbors neighbors = neighbors(chosen);
        double[] scores = Arrays.stream(candidates)
                .mapToDouble(sensor -> miss(fit, neighbors, measured(sensor)))
                .toArray();
        if (trace != null) {
            double[] traces = trace.scoreAdditions(chosen, candidates);
            Arrays.setAll(
                    scores,
                    c -> scores[c] + rest(traces[c], plainFits.to(chosen).with(plain(candidates[c]))));
        }
        return scores;
    }

    private double miss(LinearFit chosen, Neighbors neighbors, List<Quantity> added) {
        Monitor.checkCancelled();
        return variance * neighbors.miss(added, chosen.with(added).residuals());
    }

    private double rest(double wholeTrace, LinearFit leading) {
        return Math.max(0, wholeTrace - variance * leading.trace());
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
        return signals.get(sensor).stream()
                .map(signal -> signal.measured(sample, random))
                .toList();
    }

    private List<Quantity> plain(int sensor) {
        return signals.get(sensor).stream().map(signal -> signal.plain(sample)).toList();
    }
}
