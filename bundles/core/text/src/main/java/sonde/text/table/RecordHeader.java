package sonde.text.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sonde.text.KeyNames;
import sonde.text.Line;
import sonde.text.Names;

/**
 * The header of records. It is found from the times below it, so its names may be numbers.
 *
 * @param names one for each column. In a header of two lines, these say what a column holds
 * @param stations in such a header, whose each column is; else empty texts
 * @param body the sampled lines below it
 */
record RecordHeader(List<String> names, List<String> stations, List<Line> body) {
    /** Times stand among the first columns. Looking no further keeps this cheap for wide tables. */
    private static final int GLANCE = 64;

    /** How far above the first record the names may stand, and how many records show what a column is. */
    private static final int NEAR = 12;

    /** Nothing if no column tells time, or no line names the columns. */
    static Optional<RecordHeader> find(Sheet sheet, TableAsk ask) {
        return new Finder(sheet, ask).find();
    }

    private static final class Finder {
        private final Sheet sheet;
        private final TableAsk ask;
        private final Separator separator;
        private final List<Line> lines = new ArrayList<>();
        private final List<List<String>> cells;

        Finder(Sheet sheet, TableAsk ask) {
            this.sheet = sheet;
            this.ask = ask;
            separator = sheet.separator();
            // NumPy writes a header as a comment.
            sheet.commentAbove(sheet.sample().get(0))
                    .filter(line -> separator.width(line)
                            == separator.width(sheet.sample().get(0)))
                    .ifPresent(lines::add);
            lines.addAll(sheet.sample());
            cells = lines.stream().map(line -> separator.split(line, GLANCE)).toList();
        }

        Optional<RecordHeader> find() {
            for (int i = 1; i < lines.size(); i++) {
                int first = i;
                OptionalInt time = IntStream.range(0, cells.get(i).size())
                        .filter(j -> startsRecords(first, j))
                        .findFirst();
                if (time.isPresent()) {
                    return above(first, time.getAsInt());
                }
            }
            return Optional.empty();
        }

        private String cell(int line, int column) {
            return column < cells.get(line).size() ? cells.get(line).get(column) : "";
        }

        private boolean isTimeName(String name) {
            return TimeColumns.isName(name) || KeyNames.isTime(name) || ask.isRows(name);
        }

        /** Whether a line is a record with its time in this column. A title may hold a date too. */
        private boolean startsRecords(int line, int column) {
            boolean named = IntStream.range(Math.max(0, line - NEAR), line)
                    .anyMatch(i -> isTimeName(cell(i, column))
                            && cells.get(i).size()
                                    >= Math.max(2, cells.get(line).size()));
            Predicate<String> timed = cell ->
                    TimeColumns.isDate(cell) || (named && (DecimalMark.isNumber(cell) || TimeColumns.isClock(cell)));
            boolean asked = ask.isRows(cell(line - 1, column));
            if (asked || !timed.test(cell(line, column))) {
                return asked;
            }
            int last = Math.min(lines.size(), line + NEAR);
            long alike = IntStream.range(line, last)
                    .filter(i -> timed.test(cell(i, column)))
                    .count();
            return 2 * alike >= last - line
                    && (named
                            || cells.get(line).stream().anyMatch(DecimalMark::isNumber)
                            || cells.get(line).stream()
                                            .filter(IndexColumn::isWord)
                                            .count()
                                    == 1);
        }

        private Optional<RecordHeader> above(int first, int time) {
            int[] widths = lines.subList(first, Math.min(lines.size(), first + NEAR)).stream()
                    .mapToInt(separator::width)
                    .sorted()
                    .toArray();
            int width = widths[widths.length / 2];
            Comparator<Integer> likelier = Comparator.<Integer>comparingInt(i -> rank(i, time))
                    .thenComparingInt(i -> rank(i, time) > 0 ? -i : i);
            List<Integer> above = IntStream.range(Math.max(0, first - NEAR), first)
                    .filter(i ->
                            !TimeColumns.isDate(cell(i, time)) && cells.get(i).size() > 1)
                    .boxed()
                    .toList();
            Optional<Integer> full = above.stream()
                    .filter(i -> separator == Separator.SPACES
                            ? width(i) == width
                            : width(i) >= width || isPair(i, first, width))
                    .max(likelier);
            // R names no column of row names, and a space parts a date from its clock.
            Optional<Integer> header = full.or(() -> above.stream()
                    .filter(i -> i == first - 1 && width(i) == width - 1)
                    .filter(i -> !isTimeName(cell(i, time)) || TimeColumns.isClock(cell(first, time + 1)))
                    .findFirst());
            return header.map(i -> {
                List<String> names = new ArrayList<>(separator.split(lines.get(i)));
                if (full.isEmpty()) {
                    names.add(0, "");
                }
                return completed(names, i, first);
            });
        }

        private int width(int line) {
            return separator.width(lines.get(line));
        }

        /** Whether the line ends in a merged cell, and the one below names its parts. */
        private boolean isPair(int line, int first, int width) {
            return line + 1 < first && width(line + 1) >= width && 2 * width(line) > width;
        }

        private int rank(int line, int time) {
            return isTimeName(cell(line, time)) ? 2 : IndexColumn.isName(cell(line, time)) ? 1 : 0;
        }

        /** Adds the line above or below, if the names need it to tell the columns apart. */
        private RecordHeader completed(List<String> names, int header, int first) {
            List<Line> body = lines.subList(first, lines.size());
            List<String> below = header + 1 < first ? separator.split(lines.get(header + 1)) : List.of();
            boolean merged = IntStream.range(1, below.size())
                    .anyMatch(j -> !below.get(j).isEmpty()
                            && (j >= names.size() || names.get(j).isEmpty()));
            Optional<RecordHeader> paired = Optional.empty();
            int next = header + 1;
            if (merged || repeats(names, Collections.nCopies(names.size(), ""))) {
                paired = header == 0 || merged
                        ? Optional.empty()
                        : paired(separator.split(lines.get(header - 1)), names, body);
                if (paired.isEmpty() && !below.isEmpty()) {
                    paired = paired(names, below, body);
                    next += paired.isPresent() ? 1 : 0;
                }
            }
            if (next < first) {
                int from = lines.get(next).number();
                int to = lines.get(first - 1).number();
                ask.monitor()
                        .note(sheet.file()
                                + (from == to
                                        ? ", line " + from + " has no time. It is taken to hold units, and is"
                                        : ", lines " + from + " to " + to
                                                + " have no times. They are taken to hold units, and are")
                                + " left out.");
            }
            return paired.orElseGet(() -> new RecordHeader(names, Collections.nCopies(names.size(), ""), body));
        }

        /** Two lines, of which one names the stations and the other what is given for each. */
        private Optional<RecordHeader> paired(List<String> upper, List<String> lower, List<Line> body) {
            List<String> top = new ArrayList<>();
            List<String> bottom = new ArrayList<>();
            for (int j = 0; j < Math.max(upper.size(), lower.size()); j++) {
                String own = j < upper.size() ? upper.get(j) : "";
                top.add(own.isEmpty() && j > 0 ? top.get(j - 1) : own);
                bottom.add(j < lower.size() ? lower.get(j) : "");
                if (isTimeName(top.get(j)) || isTimeName(bottom.get(j))) {
                    String name = isTimeName(bottom.get(j)) ? bottom.get(j) : own;
                    top.set(j, name);
                    bottom.set(j, name);
                }
            }
            boolean stationsOnTop = bottom.stream().anyMatch(ColumnNames::isFlag)
                    || top.stream().distinct().count()
                            >= bottom.stream().distinct().count();
            RecordHeader header =
                    stationsOnTop ? new RecordHeader(bottom, top, body) : new RecordHeader(top, bottom, body);
            return repeats(header.names(), header.stations()) ? Optional.empty() : Optional.of(header);
        }

        /** Whether two columns that may hold readings have one name. */
        private static boolean repeats(List<String> names, List<String> stations) {
            List<String> keys = IntStream.range(0, names.size())
                    .filter(j -> !names.get(j).isEmpty() && !ColumnNames.isFlag(names.get(j)))
                    .filter(j -> !names.get(j).equals("mm"))
                    .mapToObj(j -> Names.key(KeyNames.sensor(names.get(j), stations.get(j))))
                    .toList();
            return keys.stream().distinct().count() < keys.size();
        }
    }
}
