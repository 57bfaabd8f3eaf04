package sonde.engine.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.engine.problem.Noise;
import sonde.linalg.Rows;

/**
 * In units of their independent noise, readings that share a bias have the covariance {@code I + u u'}. Its symmetric
 * root only stretches the direction of u, so applying that root or its inverse is linear in the readings.
 *
 * @param direction u over its length, for these readings
 */
record BiasRoot(int[] readings, double[] direction, double stretch) {

    /** One for each source of bias, beside independent noise of these variances. */
    static List<BiasRoot> of(Noise.@Nullable Bias bias, double[] variances) {
        if (bias == null) {
            return List.of();
        }
        return IntStream.range(0, variances.length)
                .filter(i -> bias.sds()[i] > 0)
                .boxed()
                .collect(Collectors.groupingBy(i -> bias.sources()[i]))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(i -> i).toArray())
                .map(own -> of(
                        own,
                        Arrays.stream(own)
                                .mapToDouble(i -> bias.sds()[i] / Math.sqrt(variances[i]))
                                .toArray()))
                .toList();
    }

    private static BiasRoot of(int[] readings, double[] sizes) {
        double length = Math.sqrt(Rows.dot(sizes, sizes));
        Rows.scale(length > 0 ? 1 / length : 0, sizes);
        return new BiasRoot(readings, sizes, Math.sqrt(1 + length * length));
    }

    /** Multiplies by the root, in place. There is a row for each reading. */
    void multiply(double[][] rows) {
        scaleDirection(stretch, rows);
    }

    /** The same with its inverse. */
    void divide(double[][] rows) {
        scaleDirection(1 / stretch, rows);
    }

    private void scaleDirection(double factor, double[][] rows) {
        double[] along = new double[rows[0].length];
        for (int i = 0; i < readings.length; i++) {
            Rows.addScaled(direction[i], rows[readings[i]], along);
        }
        for (int i = 0; i < readings.length; i++) {
            Rows.addScaled((factor - 1) * direction[i], along, rows[readings[i]]);
        }
    }
}
