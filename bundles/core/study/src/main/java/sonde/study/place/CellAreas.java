package sonde.study.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.linalg.Rows;
import sonde.text.Figures;
import sonde.text.Names;

/** Weighs the targets that are the cells of a grid by their areas. */
public final class CellAreas {
    /** A grid that is masked, as an ocean is, still fills this share of its rows and columns. */
    private static final double LEAST_FILLED = 0.05;

    private static final int FEWEST_WORTH_A_NOTE = 20;

    private CellAreas() {}

    /** The targets' weights: times their areas with {@code --scale area}, and else the same, with a note if that would matter. */
    public static double[] weigh(
            double[] weights, double[] x, double[] y, boolean geographic, Settings study, Monitor monitor) {
        if (study.text("scale").map(Names::key).filter("area"::equals).isPresent()) {
            double[] scaled = of(x, y, geographic)
                    .orElseThrow(
                            () -> study.invalid(
                                    "scale",
                                    "is 'area', but the targets' places form no grid of rows and columns. Give their areas in the column 'weight' of --parameter-info"));
            Rows.scale(weights, scaled);
            return scaled;
        }
        if (!study.has("scale")
                && weights.length >= FEWEST_WORTH_A_NOTE
                && Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
            of(x, y, geographic)
                    .map(all -> Arrays.stream(all).summaryStatistics())
                    .map(all -> all.getMax() / all.getMin())
                    .filter(ratio -> ratio > 2)
                    .ifPresent(
                            ratio -> monitor.note(
                                    "The grid's largest cells have " + Figures.significant(ratio, 2)
                                            + " times the area of its smallest, yet all count the same. --scale area weighs them by their areas."));
        }
        return weights;
    }

    /** In units of their mean, which a target with no place has too; nothing unless the places form a grid. */
    static Optional<double[]> of(double[] x, double[] y, boolean geographic) {
        int[] placed =
                IntStream.range(0, x.length).filter(j -> !Double.isNaN(x[j])).toArray();
        IntToDoubleFunction east = j -> geographic ? (x[j] % 360 + 360) % 360 : x[j];
        double[] columns = distinct(Arrays.stream(placed).mapToDouble(east));
        double[] rows = distinct(Arrays.stream(placed).mapToDouble(j -> y[j]));
        double cells = (double) columns.length * rows.length;
        if (Math.min(columns.length, rows.length) < 2 || placed.length < LEAST_FILLED * cells) {
            return Optional.empty();
        }
        double[] widths = Arrays.stream(edges(columns, geographic ? 360 : Double.POSITIVE_INFINITY))
                .mapToDouble(pair -> pair[1] - pair[0])
                .toArray();
        DoubleUnaryOperator height =
                north -> geographic ? Math.sin(Math.toRadians(Math.max(-90, Math.min(90, north)))) : north;
        double[] heights = Arrays.stream(edges(rows, Double.POSITIVE_INFINITY))
                .mapToDouble(pair -> height.applyAsDouble(pair[1]) - height.applyAsDouble(pair[0]))
                .toArray();
        double[] areas = new double[x.length];
        BitSet filled = new BitSet();
        for (int j : placed) {
            int column = Arrays.binarySearch(columns, east.applyAsDouble(j) + 0);
            int row = Arrays.binarySearch(rows, y[j] + 0);
            filled.set(row * columns.length + column);
            areas[j] = widths[column] * heights[row];
        }
        double mean = Arrays.stream(areas).sum() / placed.length;
        Arrays.setAll(areas, j -> Double.isNaN(x[j]) ? 1 : areas[j] / mean);
        // Scattered stations each have a row and a column to themselves.
        return filled.cardinality() >= Math.max(LEAST_FILLED * cells, 2 * Math.max(columns.length, rows.length))
                ? Optional.of(areas)
                : Optional.empty();
    }

    /** Adding 0 makes one of -0 and 0. */
    private static double[] distinct(DoubleStream values) {
        double[] sorted = values.map(value -> value + 0).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Halfway to each neighbour. A gap of about twice the other or more is a mask or the grid's end. */
    private static double[][] edges(double[] centers, double period) {
        int last = centers.length - 1;
        double around = centers[0] + period - centers[last];
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    double below = i > 0 ? centers[i] - centers[i - 1] : around;
                    double above = i < last ? centers[i + 1] - centers[i] : around;
                    return new double[] {
                        centers[i] - (below > 1.9 * above ? above : below) / 2,
                        centers[i] + (above > 1.9 * below ? below : above) / 2
                    };
                })
                .toArray(double[][]::new);
    }
}
