package sonde.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.model.Observation;
import sonde.machine.Memory;
import sonde.text.Names;

/** Makes records of readings whose sites each have their own times. */
final class Pivot {
    private Pivot() {}

    /**
     * A row for each time and member, and a column for each sensor.
     *
     * @param readings a row for each member, and a column for each reading
     * @param timeOf the position among the times of each reading's
     */
    static Part byTime(Path file, Part readings, List<String> times, IntUnaryOperator timeOf) {
        Map<String, Integer> positions = new HashMap<>();
        List<Observation> sensors = new ArrayList<>();
        double[][] stored = readings.values().toArray();
        int[] columnOf = readings.columns().stream()
                .mapToInt(reading -> positions.computeIfAbsent(reading.sensor(), name -> {
                    sensors.add(new Observation(name, name, reading.noise(), reading.place()));
                    return sensors.size() - 1;
                }))
                .toArray();
        int members = stored.length;
        Memory.requireMatrix(file, (long) times.size() * members, sensors.size());
        double[][] rows = new double[times.size() * members][sensors.size()];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int j = 0; j < columnOf.length; j++) {
            int top = timeOf.applyAsInt(j) * members;
            for (int member = 0; member < members; member++) {
                if (!Double.isNaN(rows[top + member][columnOf[j]])) {
                    throw new InputException(readings.subject() + " has two values for "
                            + Names.quoted(readings.columns().get(j).name()) + ". Remove one.");
                }
                rows[top + member][columnOf[j]] = stored[member][j];
            }
        }
        List<String> names = members == 1
                ? times
                : new LazyList<>(
                        rows.length,
                        row -> times.get(row / members) + "#"
                                + (readings.rowNames().isEmpty()
                                        ? Integer.toString(row % members)
                                        : readings.rowNames().get(row % members)));
        return new Part(readings.subject(), names, sensors, Matrix.of(rows), readings.geographic(), readings.unit());
    }
}
