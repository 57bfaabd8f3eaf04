package sonde.rounds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.RunFacts;
import sonde.engine.problem.RunWeights;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.study.table.Lists;
import sonde.study.table.Views;

/** How near each run comes to the measurements. */
final class Likelihood {
    /** So many runs still choose good sensors. With fewer, chance chooses. */
    private static final double EFFECTIVE = 30;

    /** Each try widens the noise by a tenth. */
    private static final double STEP = 1 / (1.1 * 1.1);

    /** Weights must be positive, and this one changes no figure. */
    private static final double LEAST = 1e-12;

    private final int[] readings;
    private final double[] measured;
    private final Noise noise;
    private final Ensemble runs;
    private final double[][] misses;
    private final double[] distances;

    Likelihood(Problem problem, int[] readings, double[] measured) {
        this.readings = readings;
        this.measured = measured;
        noise = problem.noise().pick(readings);
        runs = requireNonNull(problem.ensemble());
        misses = misses(runs);
        distances = distances(misses);
    }

    /** The runs' readings less the measurements, a row a run, in units in which the noise is white. */
    double[][] misses() {
        return misses;
    }

    int[] readings() {
        return readings;
    }

    private double[][] misses(Ensemble some) {
        double[][] columns = Rows.transpose(
                Rows.less(Views.columns(some.readings(), readings).toArray(), measured));
        if (noise.covariance() == null && noise.bias() == null) {
            for (int j = 0; j < columns.length; j++) {
                Rows.scale(1 / Math.sqrt(noise.variances()[j]), columns[j]);
            }
        } else {
            Triangles.solve(Triangles.factor(noise.block(Lists.range(readings.length))), columns);
        }
        return Rows.transpose(columns);
    }

    private static double[] distances(double[][] misses) {
        return Arrays.stream(misses).mapToDouble(row -> Rows.dot(row, row)).toArray();
    }

    /** The greatest power of the likelihood, up to 1, that leaves enough runs. */
    double power() {
        double wanted = Math.min(EFFECTIVE, runs.runs().weights().effective() / 2);
        double power = 1;
        while (power > Double.MIN_NORMAL && weights(power).effective() < wanted) {
            power *= STEP;
        }
        return power;
    }

    RunWeights weights(double power) {
        return weights(runs, distances, power);
    }

    private static RunWeights weights(Ensemble some, double[] distances, double power) {
        double nearest = Arrays.stream(distances).min().orElseThrow();
        double[] weights = some.runs().weights().values().clone();
        Arrays.setAll(
                weights, i -> weights[i] * Math.max(LEAST, StrictMath.exp(-power * (distances[i] - nearest) / 2)));
        return RunWeights.of(weights);
    }

    Ensemble weighted(Ensemble some, double power) {
        RunFacts facts = some.runs();
        return new Ensemble(
                some.targets(),
                some.readings(),
                some.parameters(),
                new RunFacts(
                        facts.basis(),
                        facts.words(),
                        facts.names(),
                        weights(some, distances(misses(some)), power),
                        facts.families()),
                null);
    }
}
