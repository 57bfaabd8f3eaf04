package sonde.engine.estimate;

/** What anomalies are measured from: the ensemble's mean or, with no ensemble, the linear model's. */
public record Origin(double[] targets, double[] readings) {}
