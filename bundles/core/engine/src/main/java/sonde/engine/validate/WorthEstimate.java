package sonde.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.result.Gain;
import sonde.api.result.Worth;

/**
 * Estimates a design's trace under the true covariances. To first order the unshrunk trace lies as far below it as
 * the unshrunk validated error lies above (Akaike's argument), and their geometric mean also holds up when runs are
 * few. No design is worth less than what a predictor has been seen to make of it.
 *
 * @param claimed the unshrunk trace as a share of the prior's, for 0, 1, ... sensors
 * @param unshrunk the held-out errors of the unshrunk Gaussian's mean
 * @param fixed the same with the whole ensemble's design in every fold
 * @param best those of the predictor
 */
record WorthEstimate(double[] claimed, Losses unshrunk, Losses fixed, Losses best) {
    /** The geometric mean is uncertain by about this share of its distance from either end. */
    private static final double DOUBT = 0.15;

    /** The allowance for luck is uncertain by about this share of itself. */
    private static final double DOUBT_OF_LUCK = 0.7;

    /** What so many sensors leave of the prior's trace. */
    Losses.Share left(int size) {
        Losses.Share validated = unshrunk.share(size, 0);
        // The trace scatters with the validated error, so their mean has the same relative standard error.
        double factor = validated.value() > 0 ? Math.sqrt(claimed[size] / validated.value()) : 0;
        Losses.Share mean = new Losses.Share(factor * validated.value(), factor * validated.standardError());
        Losses.Share seen = best.share(size, 0);
        Losses.Share worth = seen.value() < mean.value() ? seen : mean;
        return new Losses.Share(Math.min(1, worth.value()), worth.standardError());
    }

    Worth worth(double priorTrace, int roughFrom) {
        List<Losses.Share> shares =
                IntStream.range(0, claimed.length).mapToObj(this::left).toList();
        return new Worth(
                shares.stream().mapToDouble(share -> priorTrace * share.value()).toArray(),
                shares.stream()
                        .mapToDouble(share -> priorTrace * share.standardError())
                        .toArray(),
                roughFrom);
    }

    /**
     * Of so many sensors over the first {@code today} of them. No sensor does harm once the covariances are known.
     *
     * <p>Akaike's argument is for a design that was fixed beforehand. Luck in the choice lowers the trace too, and the mean
     * keeps half of that. The folds show how much it is, so the lower bound allows for it.
     */
    Gain gain(int size, int today) {
        double before = left(today).value();
        double ratio = before > 0 ? left(size).value() / before : 1;
        boolean seen = left(size).value() == best.share(size, 0).value();
        Losses.Share validated = (seen ? best : unshrunk).share(size, today);
        if (!(ratio > 0 && validated.value() > 0)) {
            return new Gain(1, 1, 1);
        }
        double luck = seen
                ? 1
                : Math.sqrt(
                        Math.max(1, validated.value() / fixed.share(size, today).value()));
        double doubt = Math.hypot(DOUBT * Math.log(validated.value() / ratio), DOUBT_OF_LUCK * Math.log(luck));
        double scatter = validated.standardError() / validated.value();
        double reach = Math.exp(best.jury().ninetyPercent() * Math.hypot(scatter, doubt));
        // A chain's runs are too alike for that argument, so only what was validated bounds its gain from below.
        double most =
                best.jury().serial() ? Math.max(ratio, best.share(size, today).value()) : ratio * luck;
        return new Gain(Math.max(0, 1 - ratio), Math.max(0, 1 - most * reach), 1 - Math.min(1, ratio) / reach);
    }

    /** The estimate is too hopeful with more readings than half the runs, and scatters widely for a single target. */
    static int roughFrom(int[] bounds, double realizations, double[] weights) {
        boolean single =
                Arrays.stream(weights).filter(weight -> weight > 0).limit(2).count() == 1;
        return single
                ? 1
                : (int) Arrays.stream(bounds)
                        .filter(readings -> 2 * readings <= realizations)
                        .count();
    }
}
