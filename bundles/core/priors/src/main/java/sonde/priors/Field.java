package sonde.priors;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.text.Names;

/** What the priors on parameters with places share: all but the correlation. */
final class Field {
    static final String TABLE = "Values that differ by parameter: parameter, then any of x, y, mean, sd";
    static final String MEAN = "The mean, where the table gives none";
    static final String SD = "The standard deviation, where the table gives none";

    private Field() {}

    /**
     * The field with the moments and scale that the settings give, and the root that its places call for.
     *
     * @param moments which of {@code mean} and {@code sd} the table may set
     */
    static Distribution of(
            Settings settings, ModelContext context, List<String> moments, Function<List<Point>, Root> root) {
        List<String> columns = Stream.concat(Stream.of("parameter", "x", "y"), moments.stream())
                .toList();
        ParameterTable table = ParameterTable.of(settings, context, columns);
        Entry keys = Entry.of(settings);
        int size = table.parameters().size();
        double[] mean = new double[size];
        double[] sd = new double[size];
        for (int i = 0; i < size; i++) {
            mean[i] = table.giving(i, "mean").orElse(keys).number("mean").orElse(0);
            Entry spread = table.giving(i, "sd").orElse(keys);
            sd[i] = spread.number("sd").orElse(1);
            if (sd[i] < 0) {
                throw spread.invalid("sd", "must not be negative");
            }
        }
        Scale scale = Scale.of(settings);
        List<Point> places = IntStream.range(0, size)
                .mapToObj(i -> place(table, i, settings))
                .toList();
        return new Correlated(table.names(), mean, sd, root.apply(places), scale);
    }

    private static Point place(ParameterTable table, int index, Settings settings) {
        Parameter parameter = table.parameters().get(index);
        Point known = parameter.place();
        if (known == null
                && (table.giving(index, "x").isEmpty()
                        || table.giving(index, "y").isEmpty())) {
            throw settings.invalid(
                    "table",
                    "must give x and y for " + Names.quoted(parameter.name())
                            + ": a field needs places, and the model gives none");
        }
        return new Point(
                coordinate(table, index, "x", known == null ? 0 : known.x()),
                coordinate(table, index, "y", known == null ? 0 : known.y()));
    }

    private static double coordinate(ParameterTable table, int index, String column, double otherwise) {
        return table.giving(index, column)
                .map(row -> row.number(column).orElseThrow())
                .orElse(otherwise);
    }
}
