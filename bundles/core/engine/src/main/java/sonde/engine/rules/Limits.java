package sonde.engine.rules;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user asks of a design. The count and the budget are for the new sensors, and at least one is given.
 *
 * @param minDistance how near a new sensor may come to any other; km where places are geographic
 */
public record Limits(OptionalInt count, OptionalDouble budget, double minDistance) {}
