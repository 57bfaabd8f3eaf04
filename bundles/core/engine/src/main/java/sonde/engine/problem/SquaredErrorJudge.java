package sonde.engine.problem;

import sonde.api.validate.Metric;

/**
 * Marks what {@link TrainingSet#squaredError} gives. A metric that hands it back as it is takes the engine's quick and
 * exact path, and gets predictors and the worth.
 */
public interface SquaredErrorJudge extends Metric.Judge {}
