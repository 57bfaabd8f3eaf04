package sonde.records;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Views;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;

/** Reads a table with a row for each time and a column for each station. */
public final class RecordFile {
    public static final String KEY = "snapshots";
    public static final String TEST_KEY = "test-snapshots";

    /** The parts of a time that loggers write in columns of their own. A lone T is likelier a temperature. */
    private static final Pattern TIME_PART =
            Pattern.compile("yyyy|yy|yr|mm|mo|mon|dd|dy|hh|hr|min|sec|seconds?|weeks?|doy|jday|day[ _]?of[ _]?year");

    /** Dates that sort as their text does. */
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d(?:-\\d\\d(?:[ T]\\d\\d:[\\d:.]+Z?)?)?");

    /** They stand among so many of the first columns. */
    private static final int LEADING = 16;

    private RecordFile() {}

    /** The records that a key names, in the order of time, if it was given. */
    public static Optional<NamedTable> inOrder(StudyFiles files, String key) {
        return read(files, key).map(table -> {
            NameIndex.of(table.rowNames(), table.source(), "rows");
            return sorted(table, files.monitor());
        });
    }

    /** The same in the order of the file. */
    public static Optional<NamedTable> read(StudyFiles files, String key) {
        return files.study()
                .path(key)
                .map(path -> named(files.read(path, key, "o", TableRequest.RowKind.TIME), files.monitor()));
    }

    public static boolean isDated(NamedTable table) {
        return !table.rowNames().isEmpty()
                && table.rowNames().stream()
                        .allMatch(name -> ISO_DATE.matcher(name).matches());
    }

    /** Columns such as year, month and day hold numbers, but are no stations. */
    private static NamedTable named(NamedTable table, Monitor monitor) {
        NameIndex columns = table.columns();
        BitSet times = new BitSet();
        if (!columns.isNumbered()) {
            IntStream.range(0, Math.min(LEADING, columns.size()))
                    .filter(j -> tellsTime(columns.get(j)))
                    .forEach(times::set);
        }
        if (times.isEmpty() || times.cardinality() == columns.size()) {
            return table;
        }
        int[] parts = Lists.positions(times);
        monitor.note("In " + table.source() + ", the rows are named by "
                + Phrases.some(Lists.pick(columns.names(), parts)) + ". If one of these is a station, rename it.");
        double[][] values = Views.columns(table.values(), parts).toArray();
        List<String> names = IntStream.range(0, values.length)
                .mapToObj(i -> Stream.concat(
                                table.rowNames().isEmpty()
                                        ? Stream.of()
                                        : Stream.of(table.rowNames().get(i)),
                                Arrays.stream(values[i]).mapToObj(RecordFile::part))
                        .collect(Collectors.joining("-")))
                .toList();
        NamedTable stations = table.pickColumns(Lists.without(Lists.range(columns.size()), times));
        return new NamedTable(table.source(), names, stations.columns(), stations.values(), stations.sites());
    }

    private static boolean tellsTime(String name) {
        return name.length() > 1
                && (KeyNames.isTime(name) || TIME_PART.matcher(Names.key(name)).matches());
    }

    private static String part(double value) {
        String text = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
        return text.length() == 1 ? "0" + text : text;
    }

    /** A fold is a block of consecutive rows, so their order matters. */
    private static NamedTable sorted(NamedTable table, Monitor monitor) {
        if (!isDated(table)) {
            return table;
        }
        int[] order = IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.comparing(table.rowNames()::get))
                .mapToInt(i -> i)
                .toArray();
        if (Arrays.equals(order, Lists.range(order.length))) {
            return table;
        }
        monitor.note("The rows of " + table.source() + " are taken in the order of their dates.");
        return table.pickRows(order);
    }
}
