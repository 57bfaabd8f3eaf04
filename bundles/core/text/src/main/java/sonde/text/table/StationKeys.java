package sonde.text.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sonde.api.Monitor;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.table.LongLines.Groups;

/** Finds the columns that say at which station a line of records was read. A wide table has none. */
final class StationKeys {
    /** A column with no telling name must part this many times more lines than the times and the other keys do. */
    private static final double GAIN = 1.4;

    /** Readings part lines too, but into so many times more series than there are lines at one time. */
    private static final double SCATTER = 3;

    private final LongLines lines;
    private final List<Integer> open;
    private final int otherValues;
    private final List<Integer> keys = new ArrayList<>();
    private Groups stations;

    /** The lines of one station and time. */
    private Groups readings;

    private Optional<Integer> member = Optional.empty();

    /**
     * @param open the columns that may be keys
     * @param flags those that are called as flags or codes are
     * @param otherValues how many others hold numbers
     */
    StationKeys(
            LongLines lines, Groups times, List<Integer> open, List<Integer> flags, int otherValues, Monitor monitor) {
        this.lines = lines;
        this.open = open;
        this.otherValues = otherValues;
        stations = lines.groups(List.of());
        readings = times;
        List<Integer> named = open.stream()
                .filter(j -> ColumnNames.isSite(lines.name(j)))
                .filter(j -> lines.holdsWords(j) || lines.distinct(j).stream().noneMatch(IndexColumn::isFraction))
                .sorted(Comparator.<Integer, Boolean>comparing(j -> !ColumnNames.isStation(lines.name(j)))
                        .thenComparing(j -> !lines.holdsWords(j)))
                .toList();
        named.forEach(this::tryNamed);
        for (int column : open) {
            if (KeyNames.isRealization(lines.name(column)) && member.isEmpty() && recurs(column) && parts(column)) {
                member = Optional.of(column);
                readings = lines.refine(readings, column);
            }
        }
        List<Integer> places =
                open.stream().filter(j -> LongHeader.isPlace(lines.name(j))).toList();
        open.stream()
                .filter(j -> !keys.contains(j) && !places.contains(j) && !KeyNames.isRealization(lines.name(j)))
                .sorted(Comparator.comparing(j -> !lines.holdsWords(j)))
                .forEachOrdered(column -> tryUnnamed(column, monitor));
        if (keys.isEmpty() && places.stream().anyMatch(j -> recurs(j) && parts(j))) {
            places.forEach(this::take);
        }
        if (keys.isEmpty() && 2 * readings.count() <= lines.size()) {
            // A code that alone tells the lines of each time apart is a station's.
            flags.stream()
                    .filter(j -> ColumnNames.words(lines.name(j)).contains("code"))
                    .filter(j -> lines.refine(readings, j).count() == lines.size())
                    .findFirst()
                    .ifPresent(this::take);
        }
        Collections.sort(keys);
    }

    private void tryNamed(int column) {
        boolean station = ColumnNames.isStation(lines.name(column));
        boolean first = keys.isEmpty();
        boolean refines = lines.refine(stations, column).count() > stations.count();
        if (isLastValue(column) || !(refines || (first && station))) {
            return;
        }
        // Wells that are never read on one day part no lines, but each comes again and again.
        boolean words = lines.holdsWords(column);
        if ((recurs(column) && (words || station || parts(column)))
                || (first && ((station && (words || !refines)) || parts(column)))) {
            take(column);
        }
    }

    private void tryUnnamed(int column, Monitor monitor) {
        if (isLastValue(column) || !recurs(column)) {
            return;
        }
        double gain = (double) lines.refine(readings, column).count() / readings.count();
        double growth = (double) lines.refine(stations, column).count() / stations.count();
        boolean words = lines.holdsWords(column);
        if (gain >= GAIN && (growth <= SCATTER * gain || (words && keys.isEmpty()))) {
            take(column);
        } else if (words
                && keys.isEmpty()
                && growth > 1
                && values() == 1
                && !lines.distinct(column).contains("")) {
            take(column);
            monitor.warn("Column " + Names.quoted(lines.name(column)) + " of " + lines.file()
                    + " is taken to name the stations. If it does, call it 'station', and if not, 'remark'.");
        }
    }

    private void take(int column) {
        keys.add(column);
        stations = lines.refine(stations, column);
        readings = lines.refine(readings, column);
    }

    private boolean recurs(int column) {
        return 2 * lines.distinct(column).size() <= lines.size();
    }

    private boolean parts(int column) {
        return lines.refine(readings, column).count() > readings.count();
    }

    private long values() {
        return otherValues
                + open.stream()
                        .filter(j -> !keys.contains(j) && !lines.holdsWords(j) && !LongHeader.isPlace(lines.name(j)))
                        .count();
    }

    private boolean isLastValue(int column) {
        return !lines.holdsWords(column) && values() == 1;
    }

    List<Integer> keys() {
        return keys;
    }

    /** The column that numbers the members of an ensemble, if several share a time. */
    Optional<Integer> member() {
        return member;
    }
}
