package sonde.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sonde.api.result.Basis;
import sonde.engine.gaussian.Conditioning;

/**
 * Measurements that are unlike any run.
 *
 * @param misfit their root mean square distance from what is expected, in standard deviations
 * @param reading the farthest one, whose figures follow
 */
record Surprise(double misfit, int reading, double measured, double expected, double sd) {
    /** A Gaussian reading strays this many standard deviations less than once in a million. */
    private static final double FAR_ALONE = 5;

    /** The normal quantile of 1 in 10,000, for all readings together. */
    private static final double FAR_TOGETHER = 3.72;

    /** @param measurements NaN where the anomaly is only what the others lead one to expect */
    static Optional<Surprise> of(Conditioning conditioning, double[] measurements, double[] anomaly) {
        double[] variances = conditioning.variances();
        int worst = -1;
        double farthest = -1;
        int count = 0;
        for (int i = 0; i < anomaly.length; i++) {
            if (!Double.isNaN(measurements[i])) {
                count++;
                double distance = Math.abs(anomaly[i]) / Math.sqrt(variances[i]);
                worst = distance > farthest ? i : worst;
                farthest = Math.max(farthest, distance);
            }
        }
        if (worst < 0) {
            return Optional.empty();
        }
        double misfit = conditioning.misfit(anomaly) / count;
        // Wilson and Hilferty (1931): the cube root of a mean of squared normal numbers is nearly normal.
        double spread = 2.0 / (9 * count);
        boolean together = misfit > 2 && Math.cbrt(misfit) > 1 - spread + FAR_TOGETHER * Math.sqrt(spread);
        return together || farthest > FAR_ALONE
                ? Optional.of(new Surprise(
                        Math.sqrt(misfit),
                        conditioning.readings()[worst],
                        measurements[worst],
                        measurements[worst] - anomaly[worst],
                        Math.sqrt(variances[worst])))
                : Optional.empty();
    }

    /** The rest of a sentence about the measurements, and advice. */
    String describe(List<String> readingNames, Basis basis) {
        return String.format(
                Locale.ROOT,
                "together they miss by %.1f standard deviations where 1 is usual, and the farthest, %s, is %.4g against"
                        + " %.4g +/- %.2g. The estimate is an extrapolation. Check their units and names%s.",
                misfit,
                readingNames.get(reading),
                measured,
                expected,
                sd,
                basis == Basis.RECORDS ? "" : ", the noise and the prior");
    }
}
