package sonde.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static sonde.kit.Checks.ROUNDING;
import static sonde.kit.Checks.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Settings;
import sonde.api.design.Criterion;
import sonde.api.design.Objective;
import sonde.api.design.RealizationCriterion;

/** What searches and validation expect of a {@link Criterion}. */
public abstract class CriterionContract {
    private final Criterion criterion;
    private final Settings settings;

    /** The settings are those of its {@code [criterion]} table. */
    protected CriterionContract(Criterion criterion, Settings settings) {
        this.criterion = criterion;
        this.settings = settings;
    }

    /** Override this where the sample does not suit the criterion. */
    protected Runs runs() {
        return Runs.sample();
    }

    /** The criterion, bound to some runs. */
    protected final Objective objective(Runs runs) {
        return criterion.objective(runs.gaussian(), settings);
    }

    @Test
    public final void everyScoreIsFinite() {
        Objective objective = objective(runs());
        for (int[] design : Checks.designsAndNone(runs())) {
            Checks.assertFinite(new double[] {objective.score(design)}, "The score" + Checks.with(design));
        }
    }

    @Test
    public final void theOrderOfSensorsAndOfCallsDoesNotMatter() {
        List<int[]> designs = Checks.designsAndNone(runs());
        double[] fresh = designs.stream()
                .mapToDouble(design -> objective(runs()).score(design))
                .toArray();
        assertClose(fresh, scores(objective(runs())), ROUNDING, "A score must not depend on earlier calls");
        assertClose(
                fresh,
                designs.stream()
                        .mapToDouble(design -> objective(runs()).score(Checks.reversed(design)))
                        .toArray(),
                ROUNDING,
                "A score must not depend on the order of the sensors");
    }

    @Test
    public final void scoreAdditionsAgreesWithScore() {
        Objective fast = objective(runs());
        Objective plain = objective(runs());
        for (int[] chosen : Checks.designsAndNone(runs())) {
            int[] candidates = Checks.reversed(IntStream.range(0, runs().sensorCount())
                    .filter(sensor -> Arrays.stream(chosen).noneMatch(taken -> taken == sensor))
                    .toArray());
            double[] oneByOne = Arrays.stream(candidates)
                    .mapToDouble(sensor -> plain.score(IntStream.concat(Arrays.stream(chosen), IntStream.of(sensor))
                            .toArray()))
                    .toArray();
            assertClose(
                    oneByOne,
                    fast.scoreAdditions(chosen, candidates),
                    ROUNDING,
                    "scoreAdditions must agree with score" + Checks.with(chosen));
        }
    }

    @Test
    public final void severalThreadsMayBindItAtOnce() throws Exception {
        List<Runs> folds = Checks.folds(runs());
        Objective first = objective(folds.get(0));
        double[] before = scores(first);
        objective(folds.get(1));
        assertClose(before, scores(first), ROUNDING, "An objective must not change when another is made");

        Checks.assertSameOnSeveralThreads(folds.stream()
                .<Callable<double[]>>map(fold -> () -> scores(objective(fold)))
                .toList());
    }

    /** Only a {@link RealizationCriterion} has losses. */
    @Test
    public final void aLossDependsOnItsOwnRunAlone() {
        if (criterion instanceof RealizationCriterion byRun) {
            int half = runs().size() / 2;
            RealizationCriterion.Losses all = byRun.losses(runs(), settings);
            RealizationCriterion.Losses some = byRun.losses(runs().rows(0, half), settings);
            for (int[] design : Checks.designsAndNone(runs())) {
                assertEquals(runs().size(), all.losses(design).length, "There must be a loss for each run");
                assertClose(
                        Arrays.copyOf(all.losses(design), half),
                        some.losses(design),
                        ROUNDING,
                        "A loss must not depend on the other runs" + Checks.with(design));
            }
        }
    }

    @Test
    public final void itHeedsTheRunsWeightsIfItSaysSo() {
        if (criterion.heedsRunWeights()) {
            Checks.assertHeedsWeights(runs(), runs -> scores(objective(runs)));
        }
    }

    private double[] scores(Objective objective) {
        return Checks.designsAndNone(runs()).stream()
                .mapToDouble(objective::score)
                .toArray();
    }
}
