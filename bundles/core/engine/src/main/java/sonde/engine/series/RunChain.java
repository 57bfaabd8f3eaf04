package sonde.engine.series;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import sonde.api.Monitor;
import sonde.api.design.Objective;
import sonde.machine.Workers;

/**
 * The posterior for one set of sensors after another. Only the last is kept, since each is as large as the runs
 * squared, and starting afresh costs no more than trying as many candidates. For one thread.
 */
public final class RunChain {
    private final RunPosterior prior;
    private final IntFunction<double[][]> rows;
    private final Workers workers;
    private int[] sensors = {};
    private RunPosterior last;

    /** Takes the {@link CondensedSensor#rows} of each sensor, which any thread may ask for. */
    public RunChain(double[][] targets, IntFunction<double[][]> rows, Workers workers) {
        this.prior = RunPosterior.prior(targets, workers);
        this.rows = rows;
        this.workers = workers;
        last = prior;
    }

    private RunPosterior after(int[] chosen) {
        int mismatch = Arrays.mismatch(sensors, chosen);
        int kept = mismatch < 0 || mismatch == sensors.length ? sensors.length : 0;
        RunPosterior posterior = kept == 0 ? prior : last;
        for (int i = kept; i < chosen.length; i++) {
            Monitor.checkCancelled();
            posterior = posterior.step(rows.apply(chosen[i])).take();
        }
        sensors = chosen.clone();
        last = posterior;
        return posterior;
    }

    /** The targets' variances. The last sensor is the one that a search varies, so it is only tried. */
    public double[] variances(int[] chosen) {
        if (chosen.length == 0) {
            return prior.variances();
        }
        return after(Arrays.copyOf(chosen, chosen.length - 1))
                .step(rows.apply(chosen[chosen.length - 1]))
                .variances();
    }

    /** The sum of the targets' variances. */
    public Objective trace() {
        return objective(posterior -> sum(posterior.variances()), step -> sum(step.variances()));
    }

    /** See {@link RunPosterior#entropy}. */
    public Objective entropy() {
        return objective(RunPosterior::entropy, RunPosterior.Step::entropy);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private Objective objective(ToDoubleFunction<RunPosterior> taken, ToDoubleFunction<RunPosterior.Step> tried) {
        return new Objective() {
            @Override
            public double score(int[] chosen) {
                return taken.applyAsDouble(after(chosen));
            }

            @Override
            public double[] scoreAdditions(int[] chosen, int[] candidates) {
                RunPosterior posterior = after(chosen);
                double[] scores = new double[candidates.length];
                workers.forEach(
                        scores.length, i -> scores[i] = tried.applyAsDouble(posterior.step(rows.apply(candidates[i]))));
                return scores;
            }
        };
    }
}
