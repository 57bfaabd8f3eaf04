package sonde.text.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.text.KeyNames;
import sonde.text.Line;
import sonde.text.Names;

/**
 * The header of a table that may be long: one in which several lines make one row, each for a time or a site.
 *
 * @param rowColumn the column that tells which row a line belongs to; -1 where the whole file is one
 * @param asked whether the user named that column
 * @param body the sampled lines below the header
 * @param labels the columns that may be keys, because of their names or because they hold words
 */
record LongHeader(
        List<String> names, int rowColumn, boolean asked, Separator separator, List<Line> body, BitSet labels) {
    private static final int HEADER_LINES = 50;

    /** Keys stand among the first columns. Looking no further keeps this cheap for the wide tables that most are. */
    private static final int GLANCE = 64;

    static Optional<LongHeader> find(Sheet sheet, TableAsk ask) {
        TableRequest request = ask.request();
        List<Line> sample = sheet.sample();
        Separator separator = sheet.separator();
        for (int i = 0; i < Math.min(HEADER_LINES, sample.size() - 1); i++) {
            List<String> names = separator.split(sample.get(i), GLANCE);
            if (names.stream().anyMatch(IndexColumn::isFraction)) {
                break;
            }
            List<String> below = separator.split(sample.get(i + 1), GLANCE + 1);
            int asked = request.rowsName().isEmpty()
                    ? -1
                    : names.stream().map(Names::key).toList().indexOf(Names.key(request.rowsName()));
            int row = request.rowKind() == RowKind.WHOLE_FILE ? -1 : asked >= 0 ? asked : rowColumn(names);
            boolean keyed = IntStream.range(0, names.size())
                    .anyMatch(j -> j != row
                            && (isKeyName(names.get(j))
                                    || (row >= 0 && j < below.size() && IndexColumn.isWord(below.get(j)))));
            boolean fits = names.size() > 1
                    && (separator != Separator.SPACES || Math.min(below.size(), GLANCE) == names.size());
            if (fits && (row >= 0 ? keyed || asked >= 0 : keyed && request.rowKind() == RowKind.WHOLE_FILE)) {
                return Optional.of(at(sample, i, separator, row, ask));
            }
        }
        return Optional.empty();
    }

    private static LongHeader at(List<Line> sample, int line, Separator separator, int row, TableAsk ask) {
        List<String> names = separator.split(sample.get(line));
        List<String> under = separator.split(sample.get(line + 1), GLANCE);
        boolean units = Dialect.numbers(under) == 0
                && (row < 0
                        ? under.stream().allMatch(LongHeader::isUnit)
                        : row >= under.size() || isUnit(under.get(row)));
        List<Line> body = sample.subList(line + (units ? 2 : 1), sample.size());
        BitSet words = new BitSet();
        BitSet numbers = new BitSet();
        for (Line each : body) {
            List<String> cells = separator.split(each, GLANCE);
            for (int j = 0; j < cells.size() && !cells.equals(names); j++) {
                words.set(j, words.get(j) || IndexColumn.isWord(cells.get(j)));
                numbers.set(j, numbers.get(j) || DecimalMark.isNumber(cells.get(j)));
            }
        }
        // A word among numbers is a slip, and is reported as one.
        BitSet labels = new BitSet();
        for (int j = 0; j < Math.min(GLANCE, names.size()); j++) {
            String name = names.get(j);
            labels.set(
                    j,
                    j == row
                            || isKeyName(name)
                            || isGrouping(name)
                            || ask.rejections().concern(name)
                            || (words.get(j) && !numbers.get(j)));
        }
        return new LongHeader(names, row, row >= 0 && ask.isRows(names.get(row)), separator, body, labels);
    }

    private static boolean isUnit(String cell) {
        return NumericHeader.UNIT.matcher(cell).matches();
    }

    /** Of several that could number the realizations, the plainest. ERT's "ensemble" is the name of all of them. */
    private static int rowColumn(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(j -> KeyNames.isRealization(names.get(j)))
                .boxed()
                .min(Comparator.comparing(j -> {
                    String key = Names.key(names.get(j));
                    return key.contains("real") ? 0 : key.contains("member") ? 1 : key.startsWith("ens") ? 3 : 2;
                }))
                .orElseGet(() -> eventColumn(names));
    }

    /** A table of impacts has a line for each event and sensor. Without sensors, such a column is one like any other. */
    private static int eventColumn(List<String> names) {
        boolean hasSites = names.stream().anyMatch(name -> KeyNames.isSite(name) && !KeyNames.isDepth(name));
        return IntStream.range(0, names.size())
                .filter(j -> hasSites && KeyNames.isEvent(names.get(j)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isKeyName(String name) {
        return KeyNames.isTime(name) || KeyNames.isSite(name) || isPlace(name);
    }

    static boolean isPlace(String name) {
        return KeyNames.isX(name) || KeyNames.isY(name) || KeyNames.isLongitude(name) || KeyNames.isLatitude(name);
    }

    /** Whether the column numbers the lines, or tells ensembles apart, and so is neither a site nor a value. */
    static boolean isGrouping(String name) {
        String key = Names.key(name);
        return (IndexColumn.isName(name) || KeyNames.isRealization(name) || key.matches("iter(ation)?|batch"))
                && !KeyNames.isSite(name)
                && !key.equals("id")
                && !key.equals("no");
    }

    /** Whether each line is an event and a sensor's name, which makes it long even if no event has two lines. */
    boolean listsEvents() {
        List<String> first = body.isEmpty() ? List.of() : separator.split(body.get(0), names.size());
        return rowColumn >= 0
                && KeyNames.isEvent(names.get(rowColumn))
                && IntStream.range(0, Math.min(first.size(), names.size()))
                        .anyMatch(j -> KeyNames.isSite(names.get(j)) && IndexColumn.isWord(first.get(j)));
    }

    /** Whether two lines belong to one row. This reads the rest of the sheet, but only one cell of each line. */
    boolean repeats(Sheet sheet) {
        Set<String> seen = new HashSet<>();
        Iterator<Line> sampled = body.iterator();
        for (Line line = sheet.next(sampled); line != null; line = sheet.next(sampled)) {
            String row = rowColumn < 0 ? "all" : separator.cell(line, rowColumn);
            if (!row.isEmpty() && (rowColumn < 0 || !row.equals(names.get(rowColumn))) && !seen.add(row)) {
                return true;
            }
        }
        return false;
    }
}
