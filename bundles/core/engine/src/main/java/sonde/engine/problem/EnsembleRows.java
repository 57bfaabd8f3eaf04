package sonde.engine.problem;

import java.util.List;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.design.RealizationSet;
import sonde.api.design.Threshold;
import sonde.linalg.PickedRows;

/**
 * Some realizations of an ensemble, as a plug-in sees them. The values are read where they lie, and never centered, so
 * that one which equals a threshold still does.
 *
 * @param ensemble the problem's own, or its test ensemble
 * @param rows distinct
 */
public record EnsembleRows(Problem problem, Ensemble ensemble, int[] rows) implements RealizationSet {
    /** Of the problem's own ensemble. */
    public static EnsembleRows of(Problem problem, int[] rows) {
        Ensemble ensemble = problem.ensemble();
        if (ensemble == null) {
            throw noRuns();
        }
        return new EnsembleRows(problem, ensemble, rows);
    }

    @Override
    public int sensorCount() {
        return problem.sensors().count();
    }

    @Override
    public int[] readings(int... chosen) {
        return problem.sensors().readings(chosen);
    }

    @Override
    public Matrix readingValues() {
        return new PickedRows(ensemble.readings(), rows);
    }

    @Override
    public Matrix targetValues() {
        return new PickedRows(ensemble.targets(), rows);
    }

    @Override
    public double time(int reading) {
        return problem.sensors().times().applyAsDouble(reading);
    }

    @Override
    public double[] weights() {
        return ensemble.runs().weights().pick(rows).values();
    }

    @Override
    public List<String> targetNames() {
        return problem.targets().names();
    }

    @Override
    public double[][] noiseCovariance(int[] readings) {
        return problem.noise().block(readings);
    }

    /** The error for a linear study. */
    public static InputException noRuns() {
        return new InputException(
                "This criterion or metric judges simulated realizations, and a linear study has none. Give an ensemble (--observations FILE or --ensemble DIR), or a model to run.");
    }

    @Override
    public List<Threshold> thresholds() {
        return problem.targets().thresholds();
    }
}
