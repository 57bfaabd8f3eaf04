package sonde.thresholds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.numeric.Dense;
import sonde.api.numeric.Normal;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Rows;

/** How a target is distributed over the runs, as a function from normal scores to its values. */
final class Shape {
    /** A normal target's values leave less than this of their variance unexplained by their scores, chance aside. */
    private static final double BENT = 0.01;

    /** An end is a bound where the outer tenth of the runs spans under this share of what a normal target's would. */
    private static final double PILED = 0.5;

    private static final double OUTER = 0.1;
    private static final int SLOPES = 25;

    private final double[] scores;
    private final double[] sorted;
    private final double[] knots;
    private final double sd;
    private final double lowerSlope;
    private final double upperSlope;

    private Shape(double[] values, double[] weights, double[] scores, double sd) {
        this.scores = scores;
        this.sd = sd;
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        sorted = Rows.pick(values, order);
        // Equal values get knots of their own, so that a pile of zeros stays one.
        knots = Normal.scores(IntStream.range(0, order.length).asDoubleStream().toArray(), Rows.pick(weights, order));
        lowerSlope = tail(0, Normal.quantile(OUTER));
        upperSlope = tail(sorted.length - 1, -Normal.quantile(OUTER));
    }

    /**
     * Empty where a normal distribution would do.
     *
     * @param among how many targets are looked at, of which chance bends some
     */
    static Optional<Shape> of(double[] values, RunWeights weights, int among) {
        double enough = Math.max(BENT, (3 + Math.log(among)) / weights.effective());
        if (bendByMoments(values, weights.values()) < enough / 4) {
            return Optional.empty();
        }
        double[] scores = Normal.scores(values, weights.values());
        double[][] pairs = Rows.transpose(new double[][] {values, scores});
        weights.standardize(pairs);
        double[][] products = Dense.gram(pairs);
        // Shapiro and Francia's statistic. Two values alone, as of a class, are their own scores, and yet not normal.
        double unexplained = 1 - products[0][1] / products[0][0] * products[0][1] / products[1][1];
        long distinct = Arrays.stream(values).distinct().limit(SLOPES).count();
        boolean bent = unexplained > enough || 2 * distinct < Math.min(SLOPES, values.length);
        return distinct > 1 && bent
                ? Optional.of(new Shape(values, weights.values(), scores, Math.sqrt(products[0][0] / values.length)))
                : Optional.empty();
    }

    /** The unexplained share by Cornish and Fisher's expansion. It needs no sorting, and clears most normal targets. */
    private static double bendByMoments(double[] values, double[] weights) {
        double mean = Rows.dot(values, weights) / values.length;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < values.length; i++) {
            double anomaly = values[i] - mean;
            double square = weights[i] * anomaly * anomaly / values.length;
            second += square;
            third += square * anomaly;
            fourth += square * anomaly * anomaly;
        }
        return second > 0
                ? third * third / Math.pow(second, 3) / 18 + Math.pow(fourth / (second * second) - 3, 2) / 96
                : 0;
    }

    /** The slope beyond the run at this end, which is 0 at a bound. */
    private double tail(int end, double inner) {
        double slope = (sorted[end] - between(inner)) / (knots[end] - inner);
        return slope > PILED * sd ? slope : 0;
    }

    /** Each run's. */
    double[] scores() {
        return scores;
    }

    double value(double score) {
        double under = Math.min(0, score - knots[0]);
        double over = Math.max(0, score - knots[knots.length - 1]);
        return bounded(between(score) + under * lowerSlope + over * upperSlope);
    }

    private double between(double score) {
        int found = Arrays.binarySearch(knots, score);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == knots.length) {
            return sorted[found >= 0 ? found : Math.max(0, next - 1)];
        }
        double part = (score - knots[next - 1]) / (knots[next] - knots[next - 1]);
        return sorted[next - 1] + part * (sorted[next] - sorted[next - 1]);
    }

    /** The nearest value within the bounds. A target that keeps its sign in every run is taken to have to. */
    double bounded(double value) {
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        double lower = lowerSlope == 0 ? least : least >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        double upper = upperSlope == 0 ? most : most <= 0 ? 0 : Double.POSITIVE_INFINITY;
        return Math.max(lower, Math.min(upper, value));
    }

    /**
     * The geometric mean of the slope. Times the standard deviation of an estimated score, it gives that of a Gaussian
     * which would find the runs held back just as likely.
     */
    double usualSlope() {
        return Math.exp(IntStream.range(0, SLOPES)
                .mapToDouble(i -> {
                    double from = Normal.quantile((i + 0.5) / (SLOPES + 1));
                    double to = Normal.quantile((i + 1.5) / (SLOPES + 1));
                    return Math.log(Math.max(1e-6 * sd, (between(to) - between(from)) / (to - from)));
                })
                .average()
                .orElseThrow());
    }
}
