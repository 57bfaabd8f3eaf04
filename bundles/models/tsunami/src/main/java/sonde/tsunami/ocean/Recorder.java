package sonde.tsunami.ocean;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import sonde.api.Monitor;

/** Reads the gauges while a solver takes equal steps. A reading is the change in the water column since the rupture. */
public final class Recorder {
    private final List<Probe> probes;
    private final int readingsAGauge;
    private final NavigableMap<Integer, Map<Integer, Double>> weights;

    public Recorder(Basin basin, List<Gauge> gauges, Schedule schedule, double timeStep) {
        this.probes = gauges.stream().map(g -> Probe.at(g.place(), basin)).toList();
        this.readingsAGauge = schedule.times().length;
        this.weights = schedule.weights(timeStep);
    }

    /** How many steps a run takes. */
    public int steps() {
        return weights.lastKey();
    }

    /**
     * Runs a solver, and gives all the readings of each gauge in turn.
     *
     * @param surface a cell's present sea level; the floor has already risen, and stays still
     * @param advance takes the step with the given number, from 0
     */
    public double[] record(IntToDoubleFunction surface, IntConsumer advance) {
        double[] initial =
                probes.stream().mapToDouble(probe -> probe.read(surface)).toArray();
        double[] readings = new double[probes.size() * readingsAGauge];
        for (int step = 0; step < steps(); step++) {
            Monitor.checkCancelled();
            advance.accept(step);
            weights.getOrDefault(step + 1, Map.of()).forEach((reading, weight) -> {
                for (int gauge = 0; gauge < probes.size(); gauge++) {
                    readings[gauge * readingsAGauge + reading] +=
                            weight * (probes.get(gauge).read(surface) - initial[gauge]);
                }
            });
        }
        return readings;
    }
}
