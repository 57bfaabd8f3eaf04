package sonde.api.model;

import java.util.List;

/**
 * One set of parameter values.
 *
 * @param index its place in the ensemble, from 0, for naming logs and folders
 * @param names the parameters: those of the model's description or, where it names none, those of the prior
 * @param values a value for each name; not to be changed
 */
public record Realization(long index, List<String> names, double[] values) {}
