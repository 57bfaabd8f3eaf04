package sonde.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.study.place.PlacedNames;
import sonde.study.table.Lists;
import sonde.study.table.NamedTable;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.time.Moment;
import sonde.text.time.Rounding;

/** Makes one row of all the rows, in one file or several, that belong to one time. */
final class RecordJoin {
    private final List<NamedTable> tables;
    private final String source;
    private final Stations stations;
    private final Function<NamedTable, Matrix> withGaps;
    private final Monitor monitor;

    /** The names of the rows of all the tables. */
    private final List<String> labels;

    private final Map<Integer, Matrix> values = new LinkedHashMap<>();

    /** @param firsts for each row of the record, the first of those that make it */
    private record Grouping(int[] rowOf, int[] firsts) {}

    /** @param withGaps gives a table's values with NaN for each that marks a gap */
    RecordJoin(List<NamedTable> tables, String source, Function<NamedTable, Matrix> withGaps, Monitor monitor) {
        this.tables = PlacedNames.alike(tables, monitor);
        this.source = source;
        this.withGaps = withGaps;
        this.monitor = monitor;
        stations = Stations.of(this.tables, source);
        labels = tables.stream().flatMap(table -> table.rowLabels().stream()).toList();
    }

    /** For rows without dates. Those of one name are one, and those without a name follow each other. */
    DatedTable byName() {
        boolean named = tables.stream().noneMatch(table -> table.rowNames().isEmpty());
        if (!named
                && tables.stream()
                        .anyMatch(table ->
                                table.columns().size() < stations.names().size())) {
            throw new InputException("The files of " + source + " have different stations, and no times to join them"
                    + " by. Give each a column of dates.");
        }
        Grouping grouping = group(i -> named ? Names.key(labels.get(i)) : i, Comparator.naturalOrder());
        requireNoClash(grouping, "Rename or remove one.");
        return new DatedTable(table(grouping, named ? Lists.pick(labels, grouping.firsts) : List.of()), List.of());
    }

    /** In the order of time. */
    DatedTable byInstant(List<Moment> exact) {
        Map<Moment, Moment> rounded = Rounding.ofMoments(exact);
        List<Moment> times =
                exact.stream().map(time -> rounded.getOrDefault(time, time)).toList();
        Grouping grouping = group(times);
        if (!times.equals(exact)
                && (grouping.firsts.length == group(exact).firsts.length
                        || clash(grouping).isPresent())) {
            times = exact;
            grouping = group(exact);
        }
        requireNoClash(grouping, "Remove one, give the times their zones, or take means with --every.");
        int[] firsts = grouping.firsts;
        int[] rowOf = grouping.rowOf;
        IntStream.range(0, labels.size())
                .filter(i -> firsts[rowOf[i]] != i)
                .boxed()
                .max(Comparator.comparing(i -> !labels.get(i).equals(labels.get(firsts[rowOf[i]]))))
                .filter(i -> tables.size() == 1 || !labels.get(i).equals(labels.get(firsts[rowOf[i]])))
                .ifPresent(i -> monitor.note("In " + source + ", rows of one instant are one record, as are "
                        + Names.quoted(labels.get(firsts[rowOf[i]])) + " and " + Names.quoted(labels.get(i)) + "."));
        if (tables.size() == 1
                && firsts.length == labels.size()
                && !Arrays.equals(firsts, Lists.range(firsts.length))) {
            monitor.note("The rows of " + source + " are taken in the order of their dates.");
        }
        return new DatedTable(table(grouping, Lists.pick(labels, firsts)), Lists.pick(times, firsts));
    }

    /** Whether each row is a time of its own, or else a station has two values at one. */
    boolean hasNothingToJoin(List<Moment> exact) {
        Map<Moment, Moment> rounded = Rounding.ofMoments(exact);
        Grouping grouping = group(
                exact.stream().map(time -> rounded.getOrDefault(time, time)).toList());
        return grouping.firsts.length == labels.size() || clash(grouping).isPresent();
    }

    /** A record for each period that has a reading. */
    DatedTable byPeriod(List<Moment> exact, Period period) {
        warnOfOverlap(exact);
        List<Moment> starts = exact.stream().map(period::start).toList();
        Grouping grouping = group(starts);
        List<Moment> times = Lists.pick(starts, grouping.firsts);
        List<String> dates = Moment.column(times);
        List<String> names =
                Lists.of(dates.size(), i -> dates.get(i) + RowTimes.member(labels.get(grouping.firsts[i])));
        monitor.note(String.format(
                Locale.ROOT,
                "With --every %s, the %s of %s make %s of each station's means.",
                period.name(),
                Phrases.count(labels.size(), "row"),
                source,
                Phrases.count(names.size(), "record")));
        return new DatedTable(table(grouping, names), times);
    }

    /** Files that cover one period under the same names are likelier different stations than one that was read twice. */
    private void warnOfOverlap(List<Moment> exact) {
        for (int k = 1, start = 0; k < tables.size(); start += tables.get(k - 1).rows(), k++) {
            NamedTable before = tables.get(k - 1);
            NamedTable table = tables.get(k);
            int middle = start + before.rows();
            var first = exact.subList(start, middle).stream()
                    .mapToDouble(Moment::seconds)
                    .summaryStatistics();
            long within = exact.subList(middle, middle + table.rows()).stream()
                    .filter(time -> time.seconds() >= first.getMin() && time.seconds() <= first.getMax())
                    .count();
            List<String> shared = table.columns().names().stream()
                    .filter(name -> before.columns().find(name) >= 0)
                    .toList();
            if (2 * within > table.rows() && !shared.isEmpty()) {
                monitor.warn(before.source() + " and " + table.source() + " both have " + Phrases.some(shared)
                        + " in one period, and their readings are averaged. If each file is a station, name its one"
                        + " column, as in FILE#COLUMN.");
                return;
            }
        }
    }

    private Grouping group(List<Moment> times) {
        return group(i -> Map.entry(times.get(i), RowTimes.member(labels.get(i))), Comparator.comparing(times::get));
    }

    private Grouping group(IntFunction<Object> key, Comparator<Integer> order) {
        Map<Object, Integer> rows = new LinkedHashMap<>();
        int[] rowOf = new int[labels.size()];
        IntStream.Builder firsts = IntStream.builder();
        IntStream.range(0, rowOf.length)
                .boxed()
                .sorted(order)
                .forEachOrdered(i -> rowOf[i] = rows.computeIfAbsent(key.apply(i), any -> {
                    firsts.add(i);
                    return rows.size();
                }));
        return new Grouping(rowOf, firsts.build().toArray());
    }

    private boolean isPlain(Grouping grouping) {
        return tables.size() == 1 && grouping.firsts.length == labels.size();
    }

    private Optional<MergedRows.Clash> clash(Grouping grouping) {
        return grouping.firsts.length == labels.size()
                ? Optional.empty()
                : merged(grouping).clash();
    }

    private void requireNoClash(Grouping grouping, String advice) {
        clash(grouping).ifPresent(clash -> {
            throw new InputException(
                    source + " has two rows called " + Names.quoted(labels.get(grouping.firsts[clash.row()]))
                            + ", in which " + Names.quoted(stations.names().get(clash.column())) + " is "
                            + Phrases.number(clash.first()) + " and " + Phrases.number(clash.second()) + ". " + advice
                            + (tables.size() == 1
                                    ? ""
                                    : " If each file is a station, name its one column, as in FILE#COLUMN."));
        });
    }

    private MergedRows merged(Grouping grouping) {
        List<MergedRows.Part> parts = new ArrayList<>();
        for (int k = 0, start = 0; k < tables.size(); start += tables.get(k).rows(), k++) {
            NamedTable table = tables.get(k);
            boolean numbered = table.columns().isNumbered() || stations.names().isNumbered();
            parts.add(new MergedRows.Part(
                    values.computeIfAbsent(k, any -> withGaps.apply(table)),
                    Arrays.copyOfRange(grouping.rowOf, start, start + table.rows()),
                    numbered
                            ? Lists.range(table.columns().size())
                            : table.columns().find(stations.names().names())));
        }
        return new MergedRows(parts, grouping.firsts.length, stations.names().size());
    }

    private NamedTable table(Grouping grouping, List<String> names) {
        Matrix cells =
                isPlain(grouping) ? tables.get(0).pickRows(grouping.firsts).values() : merged(grouping);
        return new NamedTable(source, names, stations.names(), cells, stations.sites());
    }
}
