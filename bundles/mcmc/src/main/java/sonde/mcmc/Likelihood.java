package sonde.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.SondeException;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.posterior.PosteriorSampler.InverseProblem;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/** How far the model is from the measurements, given their Gaussian noise. Several threads use it at once. */
final class Likelihood {
    private final InverseProblem problem;
    private final int observationCount;

    /** The noise's Cholesky factor; where the noise is independent, each row is its diagonal entry alone. */
    private final double[][] lower;

    Likelihood(InverseProblem problem) {
        this.problem = problem;
        this.observationCount = problem.simulator().description().observations().size();
        double[][] noise = problem.noiseCovariance();
        boolean independent = IntStream.range(0, noise.length)
                .allMatch(i -> Arrays.stream(noise[i], 0, i).allMatch(entry -> entry == 0));
        lower = independent
                ? IntStream.range(0, noise.length)
                        .mapToObj(i -> new double[] {Math.sqrt(noise[i][i])})
                        .toArray(double[][]::new)
                : Triangles.factor(noise);
    }

    /**
     * Cuts the numbers below {@code count} into batches that suit the model and keep its threads busy, and joins in
     * order what the task makes of each batch.
     */
    <T> List<T> inBatches(int count, Function<int[], List<T>> task) {
        int threads = Math.max(1, problem.simulator().concurrency(problem.threads()));
        int size = Math.max(1, Math.min(problem.simulator().batchSize(), (count + threads - 1) / threads));
        return new Workers(threads)
                        .map(
                                (count + size - 1) / size,
                                i -> task.apply(IntStream.range(i * size, Math.min(i * size + size, count))
                                        .toArray()))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
    }

    /** Runs one batch, side by side where the model can. */
    List<Simulation> compare(List<Realization> batch) {
        Monitor.checkCancelled();
        try {
            double[][] simulated = batch.size() == 1
                    ? new double[][] {problem.simulator().run(batch.get(0))}
                    : problem.simulator().runAll(batch);
            if (simulated.length != batch.size()) {
                throw new SondeException("The model gave " + simulated.length + " results for a batch of "
                        + batch.size() + " realizations. That is a fault of its plug-in.");
            }
            return Arrays.stream(simulated).map(this::compare).toList();
        } catch (RunFailedException e) {
            // Only running each alone tells which was to blame.
            return batch.size() == 1
                    ? List.of(new Simulation.Refused(String.valueOf(e.getMessage())))
                    : batch.stream().map(one -> compare(List.of(one)).get(0)).toList();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled.");
        }
    }

    private Simulation compare(double[] simulated) {
        if (simulated.length != observationCount) {
            throw new SondeException("The model gave " + simulated.length + " values for its " + observationCount
                    + " observations. That is a fault of its plug-in.");
        }
        double[] whitened = new double[lower.length];
        for (int i = 0; i < whitened.length; i++) {
            int last = lower[i].length - 1;
            double residual = simulated[problem.observations()[i]] - problem.measurements()[i];
            whitened[i] = (residual - Rows.dot(lower[i], whitened, last)) / lower[i][last];
        }
        Simulation.Compared compared = new Simulation.Compared(whitened);
        return Double.isFinite(compared.misfit())
                ? compared
                : new Simulation.Refused("a simulated observation is not a finite number");
    }
}
