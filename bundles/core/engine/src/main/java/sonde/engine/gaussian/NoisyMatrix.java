package sonde.engine.gaussian;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sonde.api.design.ReadingMatrix;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;

/** A sum of outer products plus noise, in the parts that a criterion asks for. */
final class NoisyMatrix implements ReadingMatrix {
    private final OuterSum sum;
    private final Noise noise;
    private final Sensors sensors;
    private final double[] diagonal;
    private final Map<Integer, double[][]> blocks = new ConcurrentHashMap<>();

    NoisyMatrix(OuterSum sum, Noise noise, Sensors sensors) {
        this.sum = sum;
        this.noise = noise;
        this.sensors = sensors;
        this.diagonal = sum.diagonal();
    }

    /** Uses the rows of all but the last sensor, which is the one that a search varies. */
    @Override
    public double[][] block(int[] readings) {
        double[][] block = new double[readings.length][readings.length];
        for (int i = 0; i < readings.length; i++) {
            int sensor = sensors.sensorOf(readings[i]);
            int first = sensors.firstReading()[sensor];
            double[] own = sensorBlock(sensor)[readings[i] - first];
            double[] row = null;
            for (int j = i; j < readings.length; j++) {
                if (readings[j] >= first && readings[j] < first + own.length) {
                    block[i][j] = own[readings[j] - first];
                } else {
                    row = row != null ? row : sum.rows(sensors.readings(sensor))[readings[i] - first];
                    block[i][j] = row[readings[j]] + noise.between(readings[i], readings[j]);
                }
            }
        }
        Rows.mirrorUpper(block);
        return block;
    }

    @Override
    public double[][] rows(int[] readings) {
        double[][] rows = Rows.copy(sum.rows(readings));
        double[][] covariance = noise.covariance();
        for (int i = 0; i < readings.length; i++) {
            double own = rows[i][readings[i]] + noise.variances()[readings[i]];
            if (covariance != null) {
                Rows.addScaled(1, covariance[readings[i]], rows[i]);
            }
            rows[i][readings[i]] = own;
            addBias(readings[i], rows[i]);
        }
        return rows;
    }

    private void addBias(int reading, double[] row) {
        Noise.Bias bias = noise.bias();
        if (bias != null) {
            for (int other : sensors.readings(sensors.sensorOf(reading))) {
                row[other] += bias.between(reading, other);
            }
        }
    }

    @Override
    public double[][] sensorBlock(int sensor) {
        int first = sensors.firstReading()[sensor];
        if (sensors.firstReading()[sensor + 1] == first + 1) {
            return new double[][] {{diagonal[first] + noise.between(first, first)}};
        }
        return blocks.computeIfAbsent(sensor, key -> {
            int[] readings = sensors.readings(key);
            return Rows.sum(sum.block(readings), noise.block(readings));
        });
    }
}
