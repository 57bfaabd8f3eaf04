package sonde.records;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.study.table.NamedTable;
import sonde.text.time.Moment;

/**
 * A table with a row for each time and a column for each station.
 *
 * @param times one for each row, or none if the rows have no dates. The members of an ensemble share theirs
 */
record DatedTable(NamedTable table, List<Moment> times) {
    boolean isDated() {
        return !times.isEmpty();
    }

    /** The same for a table of some of the rows. */
    DatedTable narrowedTo(NamedTable some) {
        Map<String, Moment> byName = new HashMap<>();
        IntStream.range(0, times.size())
                .forEach(i -> byName.put(table.rowNames().get(i), times.get(i)));
        return new DatedTable(
                some,
                isDated()
                        ? some.rowNames().stream()
                                .map(name -> requireNonNull(byName.get(name)))
                                .toList()
                        : times);
    }

    /** A number for each row that the members at one time share; none if no time has several. */
    int[] families() {
        Map<Object, Integer> numbers = new HashMap<>();
        List<String> names = table.rowNames();
        int[] families = IntStream.range(0, names.size())
                .map(i -> numbers.computeIfAbsent(
                        isDated()
                                ? times.get(i)
                                : RowTimes.member(names.get(i)).isEmpty() ? i : RowTimes.time(names.get(i)),
                        any -> numbers.size()))
                .toArray();
        // Names such as 'visit #1' and 'visit #2' are no members of one time.
        return numbers.size() < families.length && numbers.size() > 1 ? families : new int[0];
    }
}
