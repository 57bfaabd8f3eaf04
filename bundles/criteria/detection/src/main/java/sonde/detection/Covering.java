package sonde.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.design.IntegerProgram;

/**
 * The mean time of the first alarm as a covering problem. From each alarm of a realization to its next, time is lost
 * unless the design has one of the sensors that have gone off so far. Equal sets of sensors share one variable.
 */
final class Covering {
    private Covering() {}

    static IntegerProgram program(FirstAlarm objective) {
        Map<BitSet, Double> delays = new LinkedHashMap<>();
        double unavoidable = 0;
        int run = 0;
        for (NavigableMap<Double, BitSet> timeline : timelines(objective)) {
            double horizon = objective.horizons()[run];
            double weight = objective.weights()[run++];
            timeline.putIfAbsent(horizon, new BitSet());
            unavoidable += weight * timeline.firstKey();
            BitSet soFar = new BitSet();
            timeline.headMap(horizon).forEach((time, sensors) -> {
                soFar.or(sensors);
                delays.merge((BitSet) soFar.clone(), weight * (timeline.higherKey(time) - time), Double::sum);
            });
        }

        int sensors = objective.alarms().size();
        double[] costs = new double[sensors + delays.size()];
        List<IntegerProgram.Inequality> inequalities = new ArrayList<>();
        delays.forEach((set, delay) -> {
            int uncovered = sensors + inequalities.size();
            costs[uncovered] = delay / objective.realizations();
            int[] variables =
                    IntStream.concat(set.stream(), IntStream.of(uncovered)).toArray();
            double[] ones = new double[variables.length];
            Arrays.fill(ones, 1);
            inequalities.add(new IntegerProgram.Inequality(variables, ones, 1));
        });
        return new IntegerProgram(sensors, unavoidable / objective.realizations(), costs, inequalities);
    }

    /** For each realization, the sensors that first go off at each time. */
    private static List<NavigableMap<Double, BitSet>> timelines(FirstAlarm objective) {
        List<NavigableMap<Double, BitSet>> timelines = Stream.<NavigableMap<Double, BitSet>>generate(TreeMap::new)
                .limit(objective.realizations())
                .toList();
        for (int sensor = 0; sensor < objective.alarms().size(); sensor++) {
            Alarms own = objective.alarms().get(sensor);
            for (int i = 0; i < own.times().length; i++) {
                timelines
                        .get(own.realizations()[i])
                        .computeIfAbsent(own.times()[i], time -> new BitSet())
                        .set(sensor);
            }
        }
        return timelines;
    }
}
