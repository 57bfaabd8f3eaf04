package sonde.text.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.text.Names;
import sonde.text.table.LongLines.Groups;
import sonde.text.time.Moment;
import sonde.text.time.Rounding;
import sonde.text.time.Times;

/** The columns of times in a long table. */
final class LongTimes {
    private LongTimes() {}

    /**
     * Gives one label to the times of a column that are one instant, or a rounding apart. That is not done if it would
     * make two lines agree in all their keys.
     */
    static void unify(LongLines lines, int column, List<Integer> keys, Monitor monitor) {
        List<String> labels = lines.distinct(column);
        Map<String, String> same;
        if (labels.stream().allMatch(DecimalMark::isNumber)) {
            List<Double> times = labels.stream().map(IndexColumn::value).toList();
            same = spellings(labels, times, Rounding.ofNumbers(times));
        } else {
            same = Times.of(labels)
                    .moments()
                    .map(times -> spellings(labels, times, Rounding.ofMoments(times)))
                    .orElse(Map.of());
        }
        List<String> moved = labels.stream()
                .filter(label -> !same.getOrDefault(label, label).equals(label))
                .toList();
        UnaryOperator<String> change = label -> same.getOrDefault(label, label);
        if (moved.isEmpty() || clashes(lines, column, keys, change)) {
            return;
        }
        lines.relabel(column, change);
        monitor.note("In " + lines.file() + ", times that differ only in their zone or by rounding are one: "
                + Names.quoted(moved.get(0)) + " counts as " + Names.quoted(change.apply(moved.get(0))) + ".");
    }

    /** For each label, the first of the time that stands for its own. */
    private static <T> Map<String, String> spellings(List<String> labels, List<T> times, Map<T, T> merged) {
        Map<T, String> first = new HashMap<>();
        IntStream.range(0, labels.size()).forEach(i -> first.putIfAbsent(times.get(i), labels.get(i)));
        Map<String, String> same = new HashMap<>();
        IntStream.range(0, labels.size())
                .forEach(i -> same.put(labels.get(i), first.getOrDefault(merged.get(times.get(i)), labels.get(i))));
        return same;
    }

    private static boolean clashes(LongLines lines, int column, List<Integer> keys, UnaryOperator<String> change) {
        Groups series = lines.groups(keys.stream().filter(j -> j != column).toList());
        Set<Map.Entry<Integer, String>> seen = new HashSet<>();
        return !IntStream.range(0, lines.size())
                .allMatch(line -> seen.add(Map.entry(series.of()[line], change.apply(lines.label(line, column)))));
    }

    /** Orders lines by numbers and dates. From a column on that is neither, they keep the order of the file. */
    static Comparator<Integer> order(LongLines lines, List<Integer> columns) {
        Comparator<Integer> order = Comparator.comparingInt(line -> 0);
        for (int column : columns) {
            List<String> labels = lines.distinct(column);
            if (labels.stream().allMatch(DecimalMark::isNumber)) {
                order = order.thenComparingDouble(line -> lines.value(line, column));
                continue;
            }
            Optional<List<Moment>> moments = Times.of(labels).inOrder();
            if (moments.isEmpty()) {
                break;
            }
            Map<String, Moment> of = new HashMap<>();
            IntStream.range(0, labels.size())
                    .forEach(i -> of.put(labels.get(i), moments.get().get(i)));
            order = order.thenComparing(line -> Objects.requireNonNull(of.get(lines.label(line, column))));
        }
        return order;
    }

    /** The place of each of these lines among them all. */
    static int[] ranks(int[] lines, Comparator<Integer> order) {
        int[] ranks = new int[lines.length];
        List<Integer> sorted = IntStream.range(0, lines.length)
                .boxed()
                .sorted(Comparator.comparing(i -> lines[i], order))
                .toList();
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[sorted.get(rank)] = rank;
        }
        return ranks;
    }
}
