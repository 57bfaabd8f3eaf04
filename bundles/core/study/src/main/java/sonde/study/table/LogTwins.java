package sonde.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.text.Names;

/** Finds a parameter that is there twice, once as its logarithm, as ERT writes it. */
public final class LogTwins {
    /** Larger tables are fields, which have no twins, and are not worth another reading. */
    private static final long MOST_VALUES = 1 << 20;

    /** Of logarithms that were written with few digits. */
    private static final double ROUNDING = 1e-4;

    private LogTwins() {}

    /** Takes the columns that are targets, with their weights. */
    public static void warn(NamedTable parameters, int[] columns, double[] weights, Monitor monitor) {
        if (parameters.rows() < 5 || (long) parameters.rows() * columns.length > MOST_VALUES) {
            return;
        }

        int[] counted = IntStream.range(0, columns.length)
                .filter(j -> weights[j] > 0)
                .map(j -> columns[j])
                .toArray();
        double[][] rows = Views.columns(parameters.values(), counted).toArray();
        NavigableMap<Double, Integer> byFirst = new TreeMap<>();
        IntStream.range(0, counted.length).forEach(j -> byFirst.put(rows[0][j], j));
        List<String> twins = new ArrayList<>();
        for (int raw :
                IntStream.range(0, counted.length).filter(j -> rows[0][j] > 0).toArray()) {
            for (DoubleUnaryOperator log : List.<DoubleUnaryOperator>of(Math::log10, Math::log)) {
                double first = log.applyAsDouble(rows[0][raw]);
                byFirst.subMap(first - ROUNDING, true, first + ROUNDING, true).values().stream()
                        .filter(twin -> Arrays.stream(rows)
                                        .allMatch(row -> Math.abs(log.applyAsDouble(row[raw]) - row[twin]) <= ROUNDING)
                                && Arrays.stream(rows).anyMatch(row -> Math.abs(row[twin] - first) > 10 * ROUNDING))
                        .findFirst()
                        .ifPresent(twin -> twins.add(
                                Names.quoted(parameters.columns().get(counted[twin])) + " is the logarithm of "
                                        + Names.quoted(parameters.columns().get(counted[raw]))));
            }
        }
        if (!twins.isEmpty()) {
            monitor.warn("The target " + twins.get(0) + ", so that quantity counts twice"
                    + (twins.size() > 1 ? ", as do " + (twins.size() - 1) + " more" : "")
                    + ". Choose one form with --primary, or give the other the weight 0 in --parameter-info.");
        }
    }
}
