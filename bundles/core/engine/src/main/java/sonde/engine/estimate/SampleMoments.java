package sonde.engine.estimate;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sonde.engine.gaussian.Factors;
import sonde.engine.gaussian.Moments;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Rows;

/** The sample estimator: the means and covariances of the realizations themselves. */
final class SampleMoments {
    private SampleMoments() {}

    static Moments whole(CenteredProblem data) {
        Cases cases = data.training();
        int[] all = IntStream.range(0, cases.size()).toArray();
        Cases mean = new Cases(new double[1][cases.targets()[0].length], new double[1][cases.readings()[0].length]);
        double weight = 1.0 / (all.length - 1);
        Moments moments = new Moments(
                cases.weighted(data.runWeights().factors()), frame(data, mean, all, all.length), data.workers());
        return data.foldSums()
                .map(sums -> moments.withCross(() -> sums.over(all, weight)).forManySearches())
                .orElse(moments);
    }

    /** A part of the ensemble. Where it is most of it, its products are the whole's less those of the rest. */
    static Moments part(CenteredProblem data, int[] rows) {
        Cases all = data.training();
        Cases cases = all.pick(rows);
        RunWeights own = data.runWeights().pick(rows);
        Cases mean = data.foldSums().isPresent() && FoldSums.areMost(rows, all)
                ? meanOfOthers(all.pick(all.outside(rows)), rows.length)
                : new Cases(new double[][] {own.mean(cases.targets())}, new double[][] {own.mean(cases.readings())});
        double weight = 1 / own.freedom();
        Factors recentering = mean.weighted(-rows.length * weight);
        Factors factors = cases.weighted(own.factors()).plus(recentering);
        Moments.Frame frame = frame(data, mean, rows, rows.length + 1);
        Moments moments;
        // Taking a heavy run out of the whole would cancel the digits that count.
        if (!FoldSums.areMost(rows, all) || !data.runWeights().areEqual()) {
            moments = new Moments(factors, frame, data.workers());
        } else {
            Factors change = all.pick(all.outside(rows)).weighted(-weight).plus(recentering);
            moments = new Moments(factors, frame, data.wholeSample(), (all.size() - 1) * weight, change);
        }
        return data.foldSums()
                .map(sums -> moments.withCross(() -> {
                    double[][] cross = sums.over(rows, weight);
                    recentering.addCross(0, cross, data.workers());
                    return cross;
                }))
                .orElse(moments);
    }

    /** Of so many rows, which sum to zero with these. */
    private static Cases meanOfOthers(Cases these, int count) {
        UnaryOperator<double[][]> mean =
                rows -> Rows.scaled(-1.0 / count, new double[][] {Rows.columnSums(rows, rows[0].length)});
        return new Cases(mean.apply(these.targets()), mean.apply(these.readings()));
    }

    private static Moments.Frame frame(CenteredProblem data, Cases mean, int[] rows, int factorRows) {
        TargetSpace.Originals source = data.space().originals();
        return new Moments.Frame(
                mean.targets()[0],
                mean.readings()[0],
                data.space().weights(),
                source == null
                        ? null
                        : new CenteredRows(source.training(), data.space().origin(), rows, factorRows));
    }
}
