package sonde.engine.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.gaussian.MeasuredCases;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.linalg.Workers;

/** Stands in for a design's missing readings with their linear estimate from its others, since a predictor needs all. */
final class Completion {
    /** This share of each reading's variance is added to its noise, so that few rows fit no reading by chance. */
    private static final double RIDGE = 0.01;

    private final double[] mean;
    private final double[][] covariance;
    private final Workers workers;

    /** Learns from these training rows, and all the problem's readings. */
    Completion(CenteredProblem data, int[] rows) {
        workers = data.workers();
        double[][] readings = Rows.copy(Rows.pick(data.training().readings(), rows));
        RunWeights weights = data.runWeights().pick(rows);
        mean = weights.standardize(readings);
        covariance = Rows.scaled(1 / weights.freedom(), Products.gram(readings, workers));
        for (int i = 0; i < mean.length; i++) {
            covariance[i][i] = (1 + RIDGE) * covariance[i][i] + data.noise().variances()[i];
        }
    }

    static boolean isNeeded(double[][] cases) {
        return Arrays.stream(cases).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }

    /** The cases in new rows, with a value for each NaN. */
    double[][] of(double[][] cases) {
        double[][] completed = new double[cases.length][];
        Arrays.setAll(completed, i -> mean.clone());
        for (MeasuredCases group : MeasuredCases.byGaps(
                Rows.less(cases, mean), IntStream.range(0, mean.length).toArray())) {
            double[][] slopes = Rows.copy(Rows.pick(covariance, group.readings()));
            double[][] lower = Triangles.factor(Rows.pickColumns(slopes, group.readings()));
            double[][] whitened = Rows.transpose(group.values());
            Triangles.solve(lower, slopes);
            Triangles.solve(lower, whitened);
            // A reading that is present explains itself, and so comes back as it was.
            Products.addTransposeTimes(whitened, slopes, Rows.pick(completed, group.rows()), workers);
        }
        return completed;
    }
}
