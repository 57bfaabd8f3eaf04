package sonde.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sonde.kit.Checks.ROUNDING;
import static sonde.kit.Checks.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Settings;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;

/** What validation expects of a {@link Predictor}. It learns from the first half of the runs, and estimates the second. */
public abstract class PredictorContract {
    private final Predictor predictor;
    private final Settings settings;

    /** The settings are those of its {@code [predictor]} table. */
    protected PredictorContract(Predictor predictor, Settings settings) {
        this.predictor = predictor;
        this.settings = settings;
    }

    /** Override this where the sample does not suit the predictor. */
    protected Runs runs() {
        return Runs.sample();
    }

    /** The first variant's mean squared error of one target, on the runs held back. */
    protected final double squaredError(int target, int... design) {
        DesignView cases = new DesignView(heldBack(), design);
        double[][] estimates = fit(learned(), design).predict(cases.noisyReadings());
        return IntStream.range(0, estimates.length)
                .mapToDouble(i -> Math.pow(estimates[i][target] - cases.targets()[i][target], 2))
                .average()
                .orElseThrow();
    }

    @Test
    public final void everyVariantGivesAFiniteEstimateOfEachTarget() {
        List<Settings> variants = predictor.variants(settings);
        assertFalse(variants.isEmpty(), "There must be a variant");
        for (Settings variant : variants) {
            for (int[] design : Checks.designs(runs())) {
                DesignView training = new DesignView(learned(), design);
                DesignView cases = new DesignView(heldBack(), design);
                double[][] estimates = predictor.fit(training, variant).predict(cases.noisyReadings());

                assertEquals(cases.targets().length, estimates.length, "There must be a row for each case");
                for (double[] row : estimates) {
                    assertEquals(cases.targets()[0].length, row.length, "There must be a column for each target");
                    Checks.assertFinite(row, "Each estimate" + Checks.with(design));
                }
                assertTrue(
                        training.isUntouched() && cases.isUntouched(),
                        "The arrays that it is given must not be changed");
            }
        }
    }

    @Test
    public final void aCaseIsEstimatedByItself() {
        for (int[] design : Checks.designs(runs())) {
            FittedPredictor fitted = fit(learned(), design);
            double[][] cases = heldBack().heldBack(design).noisyReadings();
            double[][] singly = Arrays.stream(cases)
                    .map(measured -> fitted.predict(new double[][] {measured})[0])
                    .toArray(double[][]::new);
            assertClose(
                    flat(fitted.predict(cases)),
                    flat(singly),
                    ROUNDING,
                    "An estimate must be a new row, and not depend on the other cases" + Checks.with(design));
        }
    }

    @Test
    public final void itHeedsTheRunsWeightsIfItSaysSo() {
        if (predictor.heedsRunWeights()) {
            Checks.assertHeedsWeights(learned(), training -> estimates(training, new int[] {0}));
        }
    }

    @Test
    public final void severalThreadsMayFitItAtOnce() throws Exception {
        double[][] cases = heldBack().heldBack(0).noisyReadings();
        FittedPredictor first = fit(learned(), new int[] {0});
        double[] before = flat(first.predict(cases));
        fit(heldBack(), new int[] {0});
        assertClose(before, flat(first.predict(cases)), ROUNDING, "A fit must not change when another is made");

        Checks.assertSameOnSeveralThreads(Checks.folds(learned()).stream()
                .<Callable<double[]>>map(fold -> () -> estimates(fold, new int[] {0}))
                .toList());
    }

    private double[] estimates(Runs training, int[] design) {
        return flat(fit(training, design).predict(heldBack().heldBack(design).noisyReadings()));
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private FittedPredictor fit(Runs training, int[] design) {
        return predictor.fit(
                training.training(design), predictor.variants(settings).get(0));
    }

    private Runs learned() {
        return runs().rows(0, runs().size() / 2);
    }

    private Runs heldBack() {
        return runs().rows(runs().size() / 2, runs().size());
    }
}
