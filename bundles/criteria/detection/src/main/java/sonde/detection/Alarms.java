package sonde.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.design.RealizationSet;

/** The realizations that one sensor detects, and when it first does in each. */
record Alarms(int[] realizations, double[] times) {
    private static final int BLOCK_VALUES = 1 << 19;

    /** When a reading of some value raises the alarm; infinite or NaN if it does not. */
    interface Trigger {
        DoubleUnaryOperator of(int reading);
    }

    /** Those of each sensor. The readings may not fit in memory, so they are read a block at a time. */
    static List<Alarms> of(RealizationSet set, Trigger trigger) {
        Matrix values = set.readingValues();
        int width = Math.min(values.columns(), Math.max(1, BLOCK_VALUES / values.rows()));
        double[][] block = new double[values.rows()][width];
        int held = -1;
        double[] first = new double[values.rows()];
        List<Alarms> all = new ArrayList<>();
        for (int sensor = 0; sensor < set.sensorCount(); sensor++) {
            Arrays.fill(first, Double.POSITIVE_INFINITY);
            for (int reading : set.readings(sensor)) {
                if (reading / width != held) {
                    Monitor.checkCancelled();
                    held = reading / width;
                    values.copyColumns(held * width, Math.min(width, values.columns() - held * width), block);
                }
                DoubleUnaryOperator time = trigger.of(reading);
                int column = reading % width;
                for (int i = 0; i < first.length; i++) {
                    double when = time.applyAsDouble(block[i][column]);
                    if (when < first[i]) {
                        first[i] = when;
                    }
                }
            }
            int[] detected = IntStream.range(0, first.length)
                    .filter(i -> Double.isFinite(first[i]))
                    .toArray();
            all.add(new Alarms(
                    detected, Arrays.stream(detected).mapToDouble(i -> first[i]).toArray()));
        }
        return all;
    }
}
