package sonde.text.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.model.Observation;
import sonde.machine.Memory;
import sonde.text.table.LongLines.Groups;

/**
 * Lays the lines of records out as a row for each time and a column for each station.
 *
 * @param rows the lines of each time
 * @param times the name of each
 * @param values the columns that hold readings
 */
record RecordLayout(LongLines lines, Groups rows, List<String> times, List<Integer> values) {
    /** For a table that has a line for each time already. */
    LocatedTable wide(List<String> stations) {
        List<String> rowNames = Arrays.stream(rows.of()).mapToObj(times::get).toList();
        return LocatedTable.of(new NumericTable(rowNames, stations, Matrix.of(lines.take(values))));
    }

    /**
     * For one with a line for each time and site. A site's second line at a time makes a second row of that name.
     *
     * @param rowKeys the columns that put the rows in order
     */
    LocatedTable pivoted(LongSites sites, List<Integer> rowKeys) {
        Groups groups = sites.groups();
        List<List<Integer>> bySite = IntStream.range(0, groups.count())
                .<List<Integer>>mapToObj(site -> new ArrayList<>())
                .toList();
        IntStream.range(0, lines.size())
                .forEach(line -> bySite.get(groups.of()[line]).add(line));
        // Dates are put in order once they are read as instants, and their order here may help to read them.
        boolean numbered =
                rowKeys.stream().allMatch(j -> lines.distinct(j).stream().allMatch(DecimalMark::isNumber));
        int[] ranks = LongTimes.ranks(rows.firstLines(), LongTimes.order(lines, numbered ? rowKeys : List.of()));
        String[] ordered = new String[rows.count()];
        IntStream.range(0, ranks.length).forEach(row -> ordered[ranks[row]] = times.get(row));
        List<String> rowNames = new ArrayList<>(List.of(ordered));

        Memory.requireTable(
                lines.file(),
                12.0 * lines.size() * values.size(),
                (double) rows.count() * groups.count() * values.size());
        List<Observation> columns = new ArrayList<>();
        List<int[]> filled = new ArrayList<>();
        List<double[]> readings = new ArrayList<>();
        Map<Long, Integer> repeats = new HashMap<>();
        for (int value : values) {
            for (List<Integer> own : bySite) {
                int[] measured = own.stream()
                        .filter(line -> !Double.isNaN(lines.value(line, value)))
                        .mapToInt(line -> line)
                        .toArray();
                if (measured.length == 0 && values.size() > 1) {
                    continue;
                }
                Map<Integer, Integer> seen = new HashMap<>();
                int[] places = new int[measured.length];
                for (int k = 0; k < measured.length; k++) {
                    int row = rows.of()[measured[k]];
                    long turn = seen.merge(row, 1, Integer::sum);
                    places[k] = turn == 1
                            ? ranks[row]
                            : repeats.computeIfAbsent(turn * rows.count() + row, any -> {
                                rowNames.add(times.get(row));
                                return rowNames.size() - 1;
                            });
                }
                filled.add(places);
                readings.add(Arrays.stream(measured)
                        .mapToDouble(line -> lines.value(line, value))
                        .toArray());
                columns.add(sites.describe(values.size() > 1 ? lines.name(value) : "", own.get(0), ""));
            }
        }
        Matrix matrix =
                new SparseColumns(rowNames.size(), filled.toArray(int[][]::new), readings.toArray(double[][]::new));
        return new LocatedTable(
                new NumericTable(
                        rowNames, columns.stream().map(Observation::name).toList(), matrix),
                columns,
                sites.isGeographic());
    }
}
