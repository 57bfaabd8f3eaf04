package sonde.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sonde.kit.Checks.ROUNDING;
import static sonde.kit.Checks.assertClose;

import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Settings;
import sonde.api.validate.Metric;

/** What validation expects of a {@link Metric}. It learns from the first half of the runs, and judges the second. */
public abstract class MetricContract {
    private final Metric metric;
    private final Settings settings;

    /** The settings are those of its {@code [metric]} table. */
    protected MetricContract(Metric metric, Settings settings) {
        this.metric = metric;
        this.settings = settings;
    }

    /** Override this where the sample does not suit the metric. */
    protected Runs runs() {
        return Runs.sample();
    }

    /** The mean loss of a design on the runs held back. */
    protected final double meanLoss(int... design) {
        return Arrays.stream(judge(learned(), design).losses(heldBack().heldBack(design)))
                .average()
                .orElseThrow();
    }

    @Test
    public final void everyRunHasAFiniteLossThatIsNotNegative() {
        assertFalse(metric.name(settings).isBlank(), "The mean loss must have a name");
        for (int[] design : Checks.designsAndNone(runs())) {
            DesignView training = new DesignView(learned(), design);
            DesignView judged = new DesignView(heldBack(), design);
            double[] losses = metric.learn(training, settings).losses(judged);

            assertEquals(heldBack().size(), losses.length, "There must be a loss for each run");
            Checks.assertFinite(losses, "Each loss" + Checks.with(design));
            assertTrue(
                    Arrays.stream(losses).allMatch(loss -> loss >= 0), "No loss may be negative" + Checks.with(design));
            assertTrue(
                    training.isUntouched() && judged.isUntouched(), "The arrays that it is given must not be changed");
        }
    }

    @Test
    public final void theOrderOfSensorsDoesNotMatter() {
        for (int[] design : Checks.designs(runs())) {
            int[] reversed = Checks.reversed(design);
            assertClose(
                    judge(learned(), design).losses(heldBack().heldBack(design)),
                    judge(learned(), reversed).losses(heldBack().heldBack(reversed)),
                    ROUNDING,
                    "A loss must not depend on the order of the sensors" + Checks.with(design));
        }
    }

    @Test
    public final void itLearnsNothingFromTheRunsThatItJudges() {
        Runs judged = heldBack();
        for (int[] design : Checks.designsAndNone(runs())) {
            Metric.Judge judge = judge(learned(), design);
            assertClose(
                    judge.losses(judged.heldBack(design)),
                    IntStream.range(0, judged.size())
                            .mapToDouble(i -> judge.losses(judged.picked(i).heldBack(design))[0])
                            .toArray(),
                    ROUNDING,
                    "A loss must not depend on the other runs held back" + Checks.with(design));
        }
    }

    @Test
    public final void itHeedsTheRunsWeights() {
        Checks.assertHeedsWeights(learned(), this::allLosses);
    }

    @Test
    public final void severalThreadsMayTeachItAtOnce() throws Exception {
        Metric.Judge first = judge(learned(), new int[] {0});
        double[] before = first.losses(heldBack().heldBack(0));
        judge(heldBack(), new int[] {0});
        assertClose(
                before, first.losses(heldBack().heldBack(0)), ROUNDING, "A judge must not change when another is made");

        Checks.assertSameOnSeveralThreads(Checks.folds(learned()).stream()
                .<Callable<double[]>>map(fold ->
                        () -> judge(fold, new int[] {0}).losses(heldBack().heldBack(0)))
                .toList());
    }

    private double[] allLosses(Runs training) {
        return Checks.designsAndNone(runs()).stream()
                .map(design -> judge(training, design).losses(heldBack().heldBack(design)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private Metric.Judge judge(Runs training, int[] design) {
        return metric.learn(training.training(design), settings);
    }

    private Runs learned() {
        return runs().rows(0, runs().size() / 2);
    }

    private Runs heldBack() {
        return runs().rows(runs().size() / 2, runs().size());
    }
}
