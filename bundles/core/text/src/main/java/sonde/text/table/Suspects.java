package sonde.text.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.text.Names;

/** Finds the columns of wide records whose numbers, whatever their names, look like a counter's, a clock's or codes. */
record Suspects(int rows, Cell cells) {
    /** Fewer readings may well rise evenly, or take few values. */
    private static final int FEWEST_ROWS = 20;

    /** If more columns look alike, that is how these stations read. */
    private static final int MOST_SUSPECTS = 3;

    private static final int MOST_CODES = 5;

    /** Months differ in length by this share. */
    private static final double EVEN = 0.12;

    @FunctionalInterface
    interface Cell {
        double at(int row, int column);
    }

    /** The columns, less those that count the lines. Other suspects are kept, and named in a warning. */
    List<Integer> sift(List<Integer> columns, IntFunction<String> names, Path file, TableAsk ask) {
        if (rows < FEWEST_ROWS) {
            return columns;
        }
        List<Integer> counters =
                few(columns.stream().filter(j -> step(j) == 1 && isWhole(j)).toList(), columns);
        List<Integer> kept = columns.stream().filter(j -> !counters.contains(j)).toList();
        List<Integer> clocks = few(kept.stream().filter(j -> step(j) > 0).toList(), kept);
        List<Integer> whole = few(kept.stream().filter(this::isWhole).toList(), kept);
        for (int column : kept) {
            String name = names.apply(column);
            String looks = clocks.contains(column)
                    ? "rises evenly, as a clock does"
                    : whole.contains(column) && isCoded(column)
                            ? "has a few whole numbers, as a code does"
                            : Totals.isLabel(name) || name.equalsIgnoreCase("mean") ? "may sum up the others" : "";
            if (!looks.isEmpty()) {
                ask.monitor()
                        .warn("Column " + Names.quoted(name) + " of " + file + " " + looks
                                + ", but counts as a station. Name the stations as in " + ask.example("COLUMN,...")
                                + ", where * stands for any letters.");
            }
        }
        return kept;
    }

    private static List<Integer> few(List<Integer> found, List<Integer> columns) {
        return found.size() <= MOST_SUSPECTS && 2 * found.size() <= columns.size() ? found : List.of();
    }

    /** By how much the column rises on nine lines of ten, if it rises on all; else NaN. */
    private double step(int column) {
        if (!IntStream.range(1, rows).allMatch(i -> cells.at(i, column) > cells.at(i - 1, column))) {
            return Double.NaN;
        }
        double[] steps = IntStream.range(1, rows)
                .mapToDouble(i -> cells.at(i, column) - cells.at(i - 1, column))
                .sorted()
                .toArray();
        double usual = steps[steps.length / 2];
        long alike = Arrays.stream(steps)
                .filter(step -> Math.abs(step - usual) <= EVEN * usual)
                .count();
        return 10 * alike >= 9L * steps.length ? usual : Double.NaN;
    }

    private boolean isWhole(int column) {
        return IntStream.range(0, rows).noneMatch(i -> Math.abs(cells.at(i, column) % 1) > 0);
    }

    private boolean isCoded(int column) {
        long count = IntStream.range(0, rows)
                .mapToDouble(i -> cells.at(i, column))
                .filter(Double::isFinite)
                .distinct()
                .count();
        return count > 1 && count <= MOST_CODES;
    }
}
