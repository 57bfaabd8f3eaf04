package sonde.tsunami.ocean;

import sonde.api.model.Point;

/**
 * A candidate pressure sensor on the sea floor.
 *
 * @param noise the standard deviation of a reading's error, in m
 */
public record Gauge(String name, Point place, double noise) {}
