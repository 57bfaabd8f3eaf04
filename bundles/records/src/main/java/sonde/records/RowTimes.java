package sonde.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.study.table.NamedTable;
import sonde.text.time.Moment;
import sonde.text.time.Times;

/** The dates that name the rows of some tables. */
final class RowTimes {
    private final List<NamedTable> tables;

    /** One for all the tables, or else one for each. */
    private final List<Times> columns;

    /** @param alike other rows of the study, which may show whether the day comes first */
    RowTimes(List<NamedTable> tables, List<String> alike) {
        this.tables = tables;
        List<String> known = timesOf(alike);
        Times together = Times.of(
                tables.stream()
                        .flatMap(table -> timesOf(table.rowNames()).stream())
                        .toList(),
                known);
        boolean named = tables.stream().noneMatch(table -> table.rowNames().isEmpty());
        columns = tables.size() == 1 || (named && together.moments().isPresent())
                ? List.of(together)
                : tables.stream()
                        .map(table -> Times.of(timesOf(table.rowNames()), known))
                        .toList();
    }

    /** Of rows that are no table's. */
    static Times of(List<String> rows, List<String> alike) {
        return Times.of(timesOf(rows), timesOf(alike));
    }

    private static List<String> timesOf(List<String> rows) {
        return rows.stream().map(RowTimes::time).toList();
    }

    /** A row's name without its member, as {@code 2020-01-31} is of {@code 2020-01-31#3}. */
    static String time(String row) {
        return row.substring(0, row.length() - member(row).length());
    }

    /** The rest of the name, which most rows lack. */
    static String member(String row) {
        int mark = row.lastIndexOf('#');
        return mark > 0 ? row.substring(mark) : "";
    }

    /** Whether any of the tables is meant to have dates. */
    boolean areDates() {
        return columns.stream().anyMatch(Times::areDates);
    }

    /** The instant of each row of each table, if all are known. */
    Optional<List<Moment>> moments(Monitor monitor) {
        List<Moment> all = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            Optional<List<Moment>> own = columns.get(k).moments();
            if (own.isEmpty()) {
                return own;
            }
            all.addAll(own.get());
            columns.get(k).report(tables.get(k).source(), monitor);
        }
        return Optional.of(all);
    }

    /** Instants that are right at least in their order. */
    Optional<List<Moment>> inOrder() {
        return tables.size() == 1 ? columns.get(0).inOrder() : Optional.empty();
    }

    /** Why there are no {@link #moments}. */
    InputException fault(String need) {
        int k = 0;
        while (columns.get(k).moments().isPresent()) {
            k++;
        }
        String source = tables.get(k).source();
        return columns.get(k).areDates()
                ? columns.get(k).fault(source)
                : new InputException(need + " needs the date of each row, and " + source
                        + " has none. Give it a column of dates such as 2021-03-31.");
    }
}
