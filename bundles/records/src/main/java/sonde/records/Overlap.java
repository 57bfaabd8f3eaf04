package sonde.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.text.Phrases;
import sonde.workflow.screening.ColumnScan;

/** Checks that stations have rows in common. Where they have few, nothing shows how they go together. */
record Overlap(DatedTable records, ColumnScan scan) {
    /** Two stations are linked if they share this much of the rows of the one that has fewer. */
    private static final double LEAST_SHARE = 0.1;

    private BitSet measured(int column) {
        BitSet rows = new BitSet();
        rows.set(0, records.table().rows());
        scan.badRows(column).ifPresent(rows::andNot);
        return rows;
    }

    /** Throws unless each station is linked to each other, if only through more of them. */
    void require(int[] stations) {
        if (Arrays.stream(stations).anyMatch(column -> scan.badRows(column).isEmpty())) {
            return;
        }
        List<Integer> linked = new ArrayList<>(List.of(stations[0]));
        List<Integer> apart = Arrays.stream(stations).skip(1).boxed().toList();
        for (int k = 0; k < linked.size() && !apart.isEmpty(); k++) {
            BitSet own = measured(linked.get(k));
            Map<Boolean, List<Integer>> parts =
                    apart.stream().collect(Collectors.partitioningBy(other -> areLinked(own, measured(other))));
            linked.addAll(requireNonNull(parts.get(true)));
            apart = requireNonNull(parts.get(false));
        }
        if (!apart.isEmpty()) {
            throw new InputException("In " + records.table().source() + ", the stations " + named(linked)
                    + " share few rows or none with " + named(apart) + ", so nothing shows how they go together. "
                    + (records.isDated() ? advice(stations) : "Give each row the readings of one time."));
        }
    }

    private static boolean areLinked(BitSet one, BitSet other) {
        int fewer = Math.min(one.cardinality(), other.cardinality());
        other.and(one);
        return other.cardinality() > LEAST_SHARE * fewer;
    }

    private String named(List<Integer> columns) {
        return Phrases.some(columns.stream().map(records.table().columns()::get).toList());
    }

    /** Names a period in which most of these stations have a reading. */
    String advice(int[] stations) {
        double[] steps = Arrays.stream(stations)
                .mapToDouble(this::step)
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0
                ? ""
                : "If they are read at different times, give --every " + Period.fitting(steps[steps.length / 2]) + ".";
    }

    /** The usual seconds between its readings, or 0. */
    private double step(int column) {
        double[] times = records.isDated()
                ? measured(column).stream()
                        .mapToDouble(row -> records.times().get(row).seconds())
                        .distinct()
                        .toArray()
                : new double[0];
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }
}
