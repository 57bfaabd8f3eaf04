package sonde.text.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import sonde.machine.Memory;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.TextFiles;

/** Finds the header of a {@link TextTable} by the names that it should hold, and gathers the rows below it. */
final class TextTableReader {
    private static final int HEADER_LINES = 50;
    private static final int HEADER_CELLS = 1000;
    private static final int BYTES_A_CELL = 64;

    /** Names, the separator under which a line has them, and where in the sample the rows then start. */
    private record Header(List<String> names, Separator separator, int firstRow) {}

    private final Sheet sheet;
    private final List<Line> sample;
    private final List<String> known;
    private final Set<String> keys;

    TextTableReader(Sheet sheet, List<String> known) {
        this.sheet = sheet;
        this.known = known;
        sample = sheet.sample();
        keys = known.stream().map(Names::key).collect(Collectors.toSet());
    }

    TextTable read() {
        Separator likeliest = sheet.separator();
        Header header = find(likeliest, Optional::of, 1)
                .or(() -> find(likeliest, sheet::commentAbove, 0))
                .orElseGet(() -> guess(likeliest));
        List<Line> body = sample.subList(header.firstRow(), sample.size());
        Dialect dialect = Dialect.of(header.separator(), body);
        List<String> names = withIndex(header, body);
        TextTable table = new TextTable(sheet, dialect.mark(), names);
        int start = firstFilled(names, header.separator(), body);
        long bytes = 0;
        Iterator<Line> sampled = body.iterator();
        for (Line line = sheet.next(sampled); line != null; line = sheet.next(sampled)) {
            List<String> cells = dialect.separator().split(line, names.size() + HEADER_CELLS);
            if (cells.isEmpty()
                    || cells.equals(header.names())
                    || (line.number() == body.get(0).number() && isUnits(cells, names))) {
                continue;
            }
            if (cells.size() > names.size()
                    || (cells.size() < names.size() && dialect.separator() == Separator.SPACES)) {
                throw TextFiles.invalid(sheet.file(), line.number(), dialect.wrongWidth(cells.size(), names.size()));
            }
            for (int i = start + 1; i < cells.size(); i++) {
                if (names.get(i).isEmpty() && !cells.get(i).isEmpty()) {
                    throw TextFiles.invalid(
                            sheet.file(), line.number(), "column " + (i + 1) + " has a value but no name. Name it");
                }
            }
            bytes += 2L * line.bytes().length + BYTES_A_CELL * (cells.size() + 1L);
            Memory.require(sheet.file(), (double) bytes);
            table.add(line.number(), cells);
        }
        return table;
    }

    /** Whether the row under the header has no number, and nothing or a unit in the column that rows are known by. */
    private boolean isUnits(List<String> cells, List<String> names) {
        int key = known.isEmpty() ? -1 : names.stream().map(Names::key).toList().indexOf(Names.key(known.get(0)));
        return key >= 0
                && Dialect.numbers(cells) == 0
                && (key >= cells.size()
                        || NumericHeader.UNIT.matcher(cells.get(key)).matches());
    }

    /** The line and separator that show the most known names; the rows start {@code offset} after the line asked. */
    private Optional<Header> find(Separator likeliest, Function<Line, Optional<Line>> candidate, int offset) {
        Set<Separator> separators = new LinkedHashSet<>(List.of(likeliest));
        separators.addAll(List.of(Separator.values()));
        Header best = null;
        double most = 0;
        for (int i = 0; i < Math.min(sample.size(), HEADER_LINES); i++) {
            Optional<Line> line = candidate.apply(sample.get(i));
            if (line.isEmpty()) {
                continue;
            }
            for (Separator separator : separators) {
                List<String> names = separator.split(line.get(), HEADER_CELLS);
                long matches = names.stream()
                        .map(Names::key)
                        .filter(keys::contains)
                        .distinct()
                        .count();
                double score = matches + matches / (names.size() + 1.0);
                Header header = new Header(names, separator, i + offset);
                if (score > most && fits(header, likeliest)) {
                    most = score;
                    best = header;
                }
            }
            if (best != null && best.names().size() > 1 && most > 2) {
                break;
            }
        }
        return Optional.ofNullable(best).map(this::withLoneColumnWhole);
    }

    /** A title is words between spaces too, and may hold known ones; only a header has rows of its width below it. */
    private boolean fits(Header header, Separator likeliest) {
        if (Dialect.numbers(header.names()) > 0 && header.names().size() <= 2 * Dialect.numbers(header.names())) {
            return false;
        }
        int width = header.names().size();
        if (header.firstRow() == sample.size()) {
            return header.firstRow() == 1
                    || header.names().stream().map(Names::key).allMatch(keys::contains);
        }
        List<String> below = header.separator().split(sample.get(header.firstRow()), HEADER_CELLS);
        if (width == 1) {
            return likeliest.split(sample.get(header.firstRow()), HEADER_CELLS).stream()
                    .map(Names::key)
                    .noneMatch(keys::contains);
        }
        if (header.separator() == Separator.SPACES
                && !header.names().stream().map(Names::key).allMatch(keys::contains)) {
            return likeliest == Separator.SPACES && (below.size() == width || below.size() == width + 1);
        }
        return below.stream().map(Names::key).filter(keys::contains).distinct().count() < 2;
    }

    /** Names in a lone column may hold spaces. */
    private Header withLoneColumnWhole(Header header) {
        return header.names().size() == 1 && header.separator() == Separator.SPACES
                ? new Header(header.names(), Separator.NONE, header.firstRow())
                : header;
    }

    /** The header of a file in which no line has a known name. */
    private Header guess(Separator separator) {
        List<String> last = separator.split(sample.get(sample.size() - 1), HEADER_CELLS);
        int first = 0;
        while (isTitle(separator.split(sample.get(first), HEADER_CELLS), last)) {
            first++;
        }
        List<String> top = separator.split(sample.get(first), HEADER_CELLS);
        if (known.isEmpty() || (Dialect.numbers(top) == 0 && Dialect.numbers(last) > 0 && last.size() > 1)) {
            return new Header(top, separator, first + 1);
        }
        if (top.size() == 1 || top.size() == known.size()) {
            return new Header(known.subList(0, top.size()), separator, first);
        }
        throw TextFiles.invalid(
                sheet.file(),
                sample.get(first).number(),
                "no header says what the " + top.size() + " columns are. Add a first line that names each, from: "
                        + String.join(", ", known));
    }

    private static boolean isTitle(List<String> cells, List<String> lastRow) {
        return cells.size() < lastRow.size() && Dialect.numbers(cells) == 0 && Dialect.numbers(lastRow) > 0;
    }

    /** The names, with one for an index column: R's header leaves it out, and pandas' leaves it empty. */
    private List<String> withIndex(Header header, List<Line> body) {
        List<String> names = new ArrayList<>(header.names());
        List<List<String>> rows = body.stream()
                .map(line -> header.separator().split(line, HEADER_CELLS))
                .filter(cells -> !cells.isEmpty())
                .toList();
        List<String> firsts = rows.stream().map(cells -> cells.get(0)).toList();
        if (rows.stream().anyMatch(cells -> cells.size() == header.names().size() + 1)
                && rows.size() > 1
                && IndexColumn.counts(firsts)) {
            names.add(0, "");
        }
        boolean namesRows = !known.isEmpty()
                && !names.isEmpty()
                && names.get(0).isEmpty()
                && firsts.stream().anyMatch(cell -> !cell.isEmpty() && !DecimalMark.isNumber(cell))
                && names.stream().map(Names::key).noneMatch(Names.key(known.get(0))::equals);
        if (namesRows) {
            names.set(0, known.get(0));
        }
        return names;
    }

    /** The first column that holds anything. It alone may have no name. */
    private static int firstFilled(List<String> names, Separator separator, List<Line> body) {
        int first = 0;
        while (first < names.size() && names.get(first).isEmpty()) {
            int width = first + 1;
            if (body.stream().anyMatch(line -> !separator.split(line, width).isEmpty())) {
                break;
            }
            first++;
        }
        return first;
    }
}
