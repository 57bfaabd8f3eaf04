package sonde.engine.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import sonde.linalg.Rows;

/**
 * What was measured, in one case or in many. A sensor need not have given all its readings.
 *
 * @param readings sensor by sensor, in the order in which the file first names each
 * @param cases a row a case, and a column for each of the readings; NaN where a case lacks one
 * @param names of the cases; none where the file lists the observations of a single one
 * @param noise each reading's standard deviation, or NaN where the study's holds
 */
public record Measurements(int[] readings, double[][] cases, List<String> names, double[] noise) {
    /** One case with no readings. */
    public static final Measurements NONE = new Measurements(new int[0], new double[1][0], List.of(), new double[0]);

    /** With values that hold in every case, for the readings that these lack. Their sensors come first. */
    public Measurements with(Map<String, Double> known, Sensors sensors) {
        if (known.isEmpty()) {
            return this;
        }
        List<String> all = sensors.readingNames();
        Measurements spread = among(all.size());
        int[] earlier = IntStream.range(0, all.size())
                .filter(j -> known.containsKey(all.get(j)))
                .toArray();
        for (double[] row : spread.cases()) {
            Arrays.stream(earlier)
                    .filter(j -> Double.isNaN(row[j]))
                    .forEach(j -> row[j] = known.getOrDefault(all.get(j), Double.NaN));
        }
        Map<Integer, TreeSet<Integer>> bySensor = new LinkedHashMap<>();
        IntStream.concat(Arrays.stream(earlier), Arrays.stream(readings))
                .forEach(j -> bySensor.computeIfAbsent(sensors.sensorOf(j), s -> new TreeSet<>())
                        .add(j));
        int[] both = bySensor.values().stream()
                .flatMap(TreeSet::stream)
                .mapToInt(j -> j)
                .toArray();
        return new Measurements(both, Rows.pickColumns(spread.cases(), both), names, Rows.pick(spread.noise(), both));
    }

    /** With these readings first, in this order. Some predictors depend on it, and a design is validated in its own. */
    public Measurements ledBy(List<String> first, Sensors sensors) {
        Map<String, Integer> ranks = new HashMap<>();
        first.forEach(name -> ranks.putIfAbsent(name, ranks.size()));
        int[] order = IntStream.range(0, readings.length)
                .boxed()
                .sorted(Comparator.comparing(
                        j -> ranks.getOrDefault(sensors.readingNames().get(readings[j]), ranks.size())))
                .mapToInt(j -> j)
                .toArray();
        return new Measurements(
                Arrays.stream(order).map(j -> readings[j]).toArray(),
                Rows.pickColumns(cases, order),
                names,
                Rows.pick(noise, order));
    }

    /** With a column for each of the first so many readings, in their order. */
    public Measurements among(int count) {
        double[][] spread = new double[cases.length][];
        Arrays.setAll(spread, i -> spread(cases[i], count));
        return new Measurements(IntStream.range(0, count).toArray(), spread, names, spread(noise, count));
    }

    private double[] spread(double[] values, int count) {
        double[] all = Rows.filled(count, Double.NaN);
        for (int j = 0; j < readings.length; j++) {
            all[readings[j]] = values[j];
        }
        return all;
    }

    /** The problem with the measured readings alone, and their noise. Correlations in the noise stay as they are. */
    public Problem narrow(Problem whole) {
        Problem problem = whole.withReadings(readings);
        double[] variances = problem.noise().variances().clone();
        double[] factors = Rows.filled(variances.length, 1);
        for (int i = 0; i < variances.length; i++) {
            if (!Double.isNaN(noise[i])) {
                factors[i] = noise[i] / Math.sqrt(variances[i]);
                variances[i] = noise[i] * noise[i];
            }
        }
        double[][] covariance = problem.noise().covariance();
        if (covariance != null) {
            covariance = Rows.copy(covariance);
            for (int i = 0; i < covariance.length; i++) {
                Rows.scale(factors, covariance[i]);
                Rows.scale(factors[i], covariance[i]);
            }
        }
        return problem.withNoise(
                new Noise(variances, covariance, problem.noise().bias()));
    }
}
