package sonde.decision;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.design.Threshold;
import sonde.api.numeric.Dense;
import sonde.api.numeric.Likeness;
import sonde.api.numeric.Normal;
import sonde.api.predict.TrainingSet;

/**
 * The ways to a {@link Chance}: a Gaussian in the target, a Gaussian in its normal scores, and kernel regressions of the
 * scores and of the outcome itself. Each is judged by its Brier score on runs that it leaves out one at a time.
 */
final class Ways {
    /** A later way must lower the Brier score to this share, since the choice is itself noisy. */
    private static final double CLEARLY = 0.97;

    /** A reading whose variance is less than this share of its noise's would only blur the distances. */
    private static final double FAINT = 1e-3;

    /** The kernel is spanned by so many runs, which keeps each of validation's many fits linear in the runs. */
    private static final int CENTERS = 200;

    private static final double LENGTH = 3;
    private static final double PENALTY = 0.03;

    /** Keeps the kernel of equal runs positive definite. */
    private static final double JITTER = 1e-8;

    private final TrainingSet training;
    private final double[] weights;

    /** The target, with the sign that makes passing a rise. */
    private final double[] values;

    private final double limit;
    private final double[] outcomes;

    private record Way(Chance chance, double brier) {}

    Ways(TrainingSet training, Threshold threshold) {
        this.training = training;
        weights = training.weights();
        double[][] column = new double[weights.length][1];
        training.realizations().targetValues().copyColumns(threshold.column(), 1, column);
        double sign = threshold.side() == Threshold.Side.ABOVE ? 1 : -1;
        values = Arrays.stream(column).mapToDouble(row -> sign * row[0]).toArray();
        limit = sign * threshold.limit();
        outcomes = Arrays.stream(values).map(value -> value > limit ? 1 : 0).toArray();
    }

    Chance best() {
        double share = mean(i -> outcomes[i]);
        int[] telling = training.design().length == 0 ? new int[0] : telling();
        if (telling.length == 0 || Arrays.stream(outcomes).allMatch(outcome -> outcome == outcomes[0])) {
            return readings -> Arrays.stream(readings).mapToDouble(row -> share).toArray();
        }
        double[] scores = Normal.scores(values, weights);
        double scoreLimit = -Normal.quantile(share);
        Ridge linear = linear(telling);
        Ridge kernel = kernel(telling);
        return Stream.of(
                        gaussian(linear.fit(values), values, limit),
                        gaussian(linear.fit(scores), scores, scoreLimit),
                        gaussian(kernel.fit(scores), scores, scoreLimit),
                        way(kernel.fit(outcomes), estimate -> Math.max(0, Math.min(1, estimate))))
                .reduce((kept, next) -> next.brier() < CLEARLY * kept.brier() ? next : kept)
                .orElseThrow()
                .chance();
    }

    private int[] telling() {
        double[][] readings = training.readings();
        double[] center = Dense.mean(readings, weights);
        double[][] noise = training.noiseCovariance();
        return IntStream.range(0, center.length)
                .filter(j -> mean(i -> Math.pow(readings[i][j] - center[j], 2)) > FAINT * noise[j][j]
                        // A reading that is all noise may still tell of another's.
                        || Arrays.stream(noise[j]).filter(entry -> entry != 0).count() > 1)
                .toArray();
    }

    /** The noise's covariance as the penalty makes it the Gaussian's mean. */
    private Ridge linear(int[] telling) {
        double[][] noise = noise(telling);
        UnaryOperator<double[][]> features = readings -> Dense.transpose(columns(readings, telling));
        return new Ridge(
                features,
                training.readings(),
                training.noisyReadings(),
                weights,
                Dense.plus(noise, weights.length - 1, noise));
    }

    private Ridge kernel(int[] telling) {
        double[][] noisy = training.noisyReadings();
        Likeness likeness = new Likeness(columns(centers(noisy), telling), noise(telling), LENGTH);
        double[][] penalty = likeness.among();
        for (int i = 0; i < penalty.length; i++) {
            penalty[i][i] += JITTER;
        }
        return new Ridge(
                readings -> likeness.to(columns(readings, telling)),
                noisy,
                noisy,
                weights,
                Dense.plus(penalty, PENALTY - 1, penalty));
    }

    private double[][] centers(double[][] readings) {
        return Arrays.stream(Likeness.evenlySpread(CENTERS, weights))
                .mapToObj(i -> readings[i])
                .toArray(double[][]::new);
    }

    private double[][] noise(int[] telling) {
        return columns(Dense.transpose(columns(training.noiseCovariance(), telling)), telling);
    }

    private static double[][] columns(double[][] rows, int[] kept) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(kept).mapToDouble(j -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    private Way gaussian(Ridge.Fit fit, double[] truth, double passedAt) {
        double sd = Math.max(Double.MIN_NORMAL, Math.sqrt(mean(i -> Math.pow(fit.leftOut()[i] - truth[i], 2))));
        return way(fit, estimate -> Normal.below((estimate - passedAt) / sd));
    }

    private Way way(Ridge.Fit fit, DoubleUnaryOperator probability) {
        return new Way(
                readings -> Arrays.stream(fit.estimates().apply(readings))
                        .map(probability)
                        .toArray(),
                mean(i -> Math.pow(probability.applyAsDouble(fit.leftOut()[i]) - outcomes[i], 2)));
    }

    private double mean(IntToDoubleFunction ofRun) {
        return IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * ofRun.applyAsDouble(i))
                        .sum()
                / weights.length;
    }
}
