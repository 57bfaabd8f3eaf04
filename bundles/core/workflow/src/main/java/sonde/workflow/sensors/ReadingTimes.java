package sonde.workflow.sensors;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.linalg.Rows;
import sonde.study.table.NameIndex;
import sonde.study.table.PatternTable;
import sonde.text.Names;
import sonde.text.table.TextTable;

/**
 * When each observation is taken. Few criteria ask, so a time that cannot be read is an error only once one does:
 * a column of dates or labels must not stop a study that has no use for it.
 */
public final class ReadingTimes {
    private static final String COLUMN = "time";

    private final NameIndex names;
    private final double[] times;
    private final Map<Integer, String> written = new HashMap<>();
    private @Nullable InputException unreadable;

    ReadingTimes(NameIndex names) {
        this.names = names;
        times = Rows.filled(names.size(), Double.NaN);
    }

    void apply(PatternTable table, TextTable.Row row, int[] columns) {
        if (row.text(COLUMN).isEmpty()) {
            return;
        }
        Arrays.stream(columns).forEach(column -> written.put(column, row.text(COLUMN)));
        try {
            table.number(row, COLUMN).ifPresent(time -> Arrays.stream(columns).forEach(column -> times[column] = time));
        } catch (InputException e) {
            unreadable = unreadable == null ? e : unreadable;
        }
    }

    /** The distinct times of these observations, as the candidates write them. */
    List<String> written(int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(written::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * The time of each observation that is one of these sensors' readings. They are counted here, before any is
     * dropped, so that a gap moves no other.
     */
    public IntToDoubleFunction of(SensorChoice sensors, Monitor monitor) {
        if (!written.isEmpty()) {
            return this::given;
        }
        int[] places = new int[times.length];
        int[] first = sensors.firstReading();
        for (int s = 0; s + 1 < first.length; s++) {
            for (int reading = first[s]; reading < first[s + 1]; reading++) {
                places[sensors.columns()[reading]] = reading - first[s] + 1;
            }
        }
        AtomicBoolean told =
                new AtomicBoolean(sensors.columns().length == sensors.sites().size());
        return column -> {
            if (!told.get() && !told.getAndSet(true)) {
                monitor.note("The candidates have no column 'time', so each sensor's readings count as taken at 1, 2,"
                        + " 3 and so on, in the order of the ensemble's columns.");
            }
            return places[column];
        };
    }

    private double given(int column) {
        if (unreadable != null) {
            throw unreadable;
        }
        if (Double.isNaN(times[column])) {
            throw new InputException("The candidates give no time for " + Names.quoted(names.get(column))
                    + ". Give one for every reading, or for none.");
        }
        return times[column];
    }
}
