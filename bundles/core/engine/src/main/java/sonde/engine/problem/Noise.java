package sonde.engine.problem;

import org.jspecify.annotations.Nullable;

/**
 * The measurement error of the readings.
 *
 * @param variances positive and finite
 * @param covariance positive definite, with the variances on its diagonal; null where errors are independent
 */
public record Noise(double[] variances, double @Nullable [][] covariance) {}
