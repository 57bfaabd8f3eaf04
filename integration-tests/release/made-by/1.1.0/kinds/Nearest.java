package org.example.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.SondePlugin;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.posterior.ChainSummary;
import sonde.api.posterior.PosteriorSampler;

/** Keeps the tenth of some draws from the prior that fit the measurements best. */
@Component
@SondePlugin(name = "nearest", description = "The prior's draws that fit best")
public final class Nearest implements PosteriorSampler {
    private static final int KEPT = 20;

    private record Draw(double[] values, double misfit) {}

    @Override
    public Samples sample(InverseProblem problem, Settings settings, Monitor monitor) {
        Random random = new Random(problem.seed());
        List<Draw> draws = new ArrayList<>();
        for (int i = 0; i < 10 * KEPT; i++) {
            double[] normals = new double[problem.prior().dimension()];
            Arrays.setAll(normals, j -> random.nextGaussian());
            double[] values = problem.prior().transform(normals);
            draws.add(new Draw(values, misfit(problem, new Realization(i, problem.prior().names(), values))));
        }
        draws.sort(Comparator.comparingDouble(Draw::misfit));
        double[][] kept = draws.stream().limit(KEPT).map(Draw::values).toArray(double[][]::new);
        double[] mean = new double[kept[0].length];
        double[] sd = new double[mean.length];
        Arrays.setAll(mean, j -> Arrays.stream(kept).mapToDouble(row -> row[j]).sum() / KEPT);
        Arrays.setAll(sd, j -> Math.sqrt(
                Arrays.stream(kept).mapToDouble(row -> (row[j] - mean[j]) * (row[j] - mean[j])).sum() / KEPT));
        return new Samples(
                mean, sd, Arrays.copyOf(kept, problem.draws()), new ChainSummary(1, KEPT, 0, 1, 0.1, KEPT, 1, true));
    }

    private static double misfit(InverseProblem problem, Realization realization) {
        try {
            double[] readings = problem.simulator().run(realization);
            double sum = 0;
            for (int k = 0; k < problem.observations().length; k++) {
                double gap = readings[problem.observations()[k]] - problem.measurements()[k];
                sum += gap * gap / problem.noiseCovariance()[k][k];
            }
            return sum;
        } catch (RunFailedException | InterruptedException e) {
            throw new SondeException("A run failed: " + e);
        }
    }
}
