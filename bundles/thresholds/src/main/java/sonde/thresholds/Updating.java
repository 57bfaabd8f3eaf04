package sonde.thresholds;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Site;
import sonde.api.numeric.Dense;
import sonde.api.result.Basis;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.text.Phrases;
import sonde.workflow.problem.LoadedProblem;

/** Moves the runs to what has been measured, as an ensemble Kalman update with perturbed measurements does. */
final class Updating {
    /** With fewer runs for each measurement, the update would shrink their spread by chance. */
    private static final int RUNS_EACH = 5;

    /** The measured readings have then told what they can. This much more noise keeps them from counting again. */
    private static final double SPENT = 1e4;

    private final int[] readings;
    private final double[] values;
    private final double[][] noiseRoot;
    private final double[][] factor;
    private final double[][] targetSlopes;
    private final double[][] readingSlopes;
    private final long seed;

    private Updating(Problem problem, int[] readings, double[] values, long seed) {
        this.readings = readings;
        this.values = values;
        this.seed = seed;
        Ensemble runs = requireNonNull(problem.ensemble());
        double[][] all = anomalies(runs.readings(), runs);
        double[][] measured = Rows.pickColumns(all, readings);
        double[][] noise = problem.noise().block(readings);
        noiseRoot = Triangles.factor(noise);
        factor = Dense.factor(Dense.plus(Dense.gram(measured), 1, noise));
        targetSlopes = Dense.transposeTimes(measured, anomalies(runs.targets(), runs));
        readingSlopes = Dense.transposeTimes(measured, all);
        Dense.solve(factor, targetSlopes);
        Dense.solve(factor, readingSlopes);
    }

    private static double[][] anomalies(Matrix table, Ensemble runs) {
        double[][] rows = table.toArray();
        runs.runs().weights().standardize(rows);
        return Rows.scaled(1 / Math.sqrt(runs.runs().weights().freedom()), rows);
    }

    static LoadedProblem on(LoadedProblem loaded, Map<String, Double> measured, long seed, Monitor monitor) {
        Problem problem = loaded.problem();
        Sensors sensors = problem.sensors();
        List<String> names = sensors.readingNames();
        int[] existing = sensors.readings(IntStream.range(0, sensors.count())
                .filter(s -> sensors.sites().get(s).status() == Site.Status.EXISTING)
                .toArray());
        int[] readings = Arrays.stream(existing)
                .filter(j -> measured.containsKey(names.get(j)))
                .toArray();
        Ensemble runs = problem.ensemble();
        if (runs == null || runs.runs().basis() != Basis.MODEL_RUNS || existing.length == 0) {
            return loaded;
        } else if (readings.length == 0) {
            return loaded.withRemark(
                    "The loss is a mean over all that the existing sensors might read. If you have their values, give them with --measured.");
        } else if (RUNS_EACH * readings.length > runs.runs().weights().effective()) {
            monitor.warn(
                    "The runs are too few to be moved to " + Phrases.count(readings.length, "measurement")
                            + ", so the loss heeds their values only through any weights. Use more runs, or an ensemble that has been calibrated.");
            return loaded;
        }
        Updating updating = new Updating(
                problem,
                readings,
                Arrays.stream(readings)
                        .mapToDouble(j -> requireNonNull(measured.get(names.get(j))))
                        .toArray(),
                seed);

        Problem moved = new Problem(
                problem.targets(),
                sensors,
                problem.noise().widened(readings, SPENT),
                updating.moved(runs, "update"),
                problem.test() == null ? null : updating.moved(problem.test(), "test-update"),
                null);
        return loaded.with(moved)
                .withRemark("The loss counts from the measured values, to which the runs were moved linearly.");
    }

    private Ensemble moved(Ensemble runs, String purpose) {
        double[][] all = runs.readings().toArray();
        double[][] misses = new double[readings.length][all.length];
        for (int i = 0; i < all.length; i++) {
            double[] normals = RandomStream.of(seed, purpose, i).normals(readings.length);
            for (int j = 0; j < readings.length; j++) {
                misses[j][i] = values[j] - all[i][readings[j]] - Rows.dot(noiseRoot[j], normals);
            }
        }
        Dense.solve(factor, misses);
        return new Ensemble(
                Matrix.of(Dense.plus(runs.targets().toArray(), 1, Dense.transposeTimes(misses, targetSlopes))),
                Matrix.of(Dense.plus(all, 1, Dense.transposeTimes(misses, readingSlopes))),
                runs.parameters(),
                runs.runs(),
                null);
    }
}
