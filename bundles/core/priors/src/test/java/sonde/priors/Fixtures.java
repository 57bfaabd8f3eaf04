package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Point;

final class Fixtures {
    private Fixtures() {}

    private record Context(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
            implements ModelContext {}

    static ModelContext named(String... names) {
        return new Context(Stream.of(names).map(Parameter::named).toList(), List.of(), Settings.EMPTY);
    }

    static ModelContext at(List<Point> places) {
        return new Context(
                IntStream.range(0, places.size())
                        .mapToObj(i -> new Parameter("p" + i, 1, places.get(i)))
                        .toList(),
                List.of(),
                Settings.EMPTY);
    }

    /** From pairs such as {@code length=2}. */
    static Settings settings(String... pairs) {
        Settings settings = Settings.EMPTY;
        for (String pair : pairs) {
            settings = settings.with(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return settings;
    }

    /** An even grid on the unit square, row by row. */
    static List<Point> grid(int columns, int rows) {
        List<Point> places = new ArrayList<>();
        for (int i = 0; i < rows * columns; i++) {
            int row = i / columns;
            places.add(new Point(i % columns / (columns - 1.0), rows == 1 ? 1 : row / (rows - 1.0)));
        }
        return places;
    }

    static List<Point> scattered(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
    }

    /** The exact covariance of an affine distribution, from its answer to each unit vector. */
    static double[][] covariance(Distribution prior) {
        double[] mean = prior.transform(new double[prior.dimension()]);
        double[][] covariance = new double[mean.length][mean.length];
        for (int k = 0; k < prior.dimension(); k++) {
            double[] unit = new double[prior.dimension()];
            unit[k] = 1;
            double[] draw = prior.transform(unit);
            for (int i = 0; i < mean.length; i++) {
                for (int j = 0; j < mean.length; j++) {
                    covariance[i][j] += (draw[i] - mean[i]) * (draw[j] - mean[j]);
                }
            }
        }
        return covariance;
    }

    /** Checks every entry against a function of the differences in x and y. */
    static void assertCovariance(
            Distribution prior, List<Point> places, ToDoubleBiFunction<Double, Double> expected, double tolerance) {
        double[][] covariance = covariance(prior);
        double worst = 0;
        for (int i = 0; i < places.size(); i++) {
            for (int j = 0; j < places.size(); j++) {
                Point one = places.get(i);
                Point other = places.get(j);
                double wanted = expected.applyAsDouble(one.x() - other.x(), one.y() - other.y());
                worst = Math.max(worst, Math.abs(covariance[i][j] - wanted));
            }
        }
        assertThat(worst).isLessThan(tolerance);
    }
}
