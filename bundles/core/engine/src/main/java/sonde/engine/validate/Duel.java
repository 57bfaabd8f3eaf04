package sonde.engine.validate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import sonde.linalg.Rows;

/** Two ways to choose sensors, set against each other run by run in the same folds. */
public final class Duel {
    /** The second must gain this share of the loss, and a standard error of the paired difference. */
    private static final double LEAST_GAIN = 0.01;

    private final Jury jury;
    private final double[] first;
    private final double[] second;

    public Duel(CrossValidation one, CrossValidation other) {
        int runs = one.chooser().realizations();
        jury = one.inFolds().jury();
        first = byRun(one.inFolds(), runs);
        second = byRun(other.inFolds(), runs);
    }

    /** NaN for a run that was not scored, as in a large ensemble most are not by a costly predictor. */
    private static double[] byRun(Losses losses, int runs) {
        double[] byRun = Rows.filled(runs, Double.NaN);
        double[] whole = losses.with(losses.sensors());
        IntStream.range(0, whole.length).forEach(i -> byRun[losses.jury().rows()[i]] = whole[i]);
        return byRun;
    }

    /** Whether the second is clearly better in these runs. */
    public boolean isWonBySecond(int[] rows) {
        Jury some = among(Arrays.stream(rows));
        if (some.rows().length < 2) {
            return false;
        }
        double[] before = Rows.pick(first, some.rows());
        double[] gains = Rows.difference(before, Rows.pick(second, some.rows()));
        return some.mean(gains) > Math.max(some.standardError(gains), LEAST_GAIN * some.mean(before));
    }

    /** The second's mean loss over the first's. */
    public double ratio() {
        Jury all = among(IntStream.range(0, first.length));
        double before = all.mean(Rows.pick(first, all.rows()));
        return before > 0 ? all.mean(Rows.pick(second, all.rows())) / before : 1;
    }

    private Jury among(IntStream rows) {
        BitSet scored = new BitSet();
        rows.filter(row -> !Double.isNaN(second[row])).forEach(scored::set);
        int[] places = IntStream.range(0, jury.rows().length)
                .filter(i -> scored.get(jury.rows()[i]))
                .toArray();
        return new Jury(
                Arrays.stream(places).map(i -> jury.rows()[i]).toArray(),
                Rows.pick(jury.weights(), places),
                Arrays.stream(places).map(i -> jury.groups()[i]).toArray(),
                jury.serial());
    }
}
