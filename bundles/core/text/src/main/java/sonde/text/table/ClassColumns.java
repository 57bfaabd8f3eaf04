package sonde.text.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.format.TableRequest.RowKind;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.TextFiles;

/**
 * The columns of words that are targets: those that {@code --primary} names, or all where the parameters are nothing
 * else. Each becomes an indicator for each of its words, which is called {@code COLUMN=WORD} and is 1 or 0.
 */
final class ClassColumns {
    private static final int MOST_CLASSES = 100;
    private static final int HEADER_LINES = 20;

    /** A table of classes alone is narrow, so a wide one need not be looked at. */
    private static final int WIDEST_OF_WORDS = 50;

    private static final String UNNAMED = "class";

    private final TableAsk ask;
    private final Separator separator;
    private final List<String> header;
    private final int firstRow;

    /** For each such column, the first spelling of each word under its key. */
    private final NavigableMap<Integer, SortedMap<String, String>> words = new TreeMap<>();

    private ClassColumns(TableAsk ask, Separator separator, List<String> header, int firstRow) {
        this.ask = ask;
        this.separator = separator;
        this.header = header;
        this.firstRow = firstRow;
    }

    /** Reads the sheet to its end if it has any, and else only looks at its sample. */
    static Optional<ClassColumns> find(Sheet sheet, TableAsk ask) {
        if (ask.request().rowKind() != RowKind.REALIZATION) {
            return Optional.empty();
        }
        Optional<ClassColumns> found = named(sheet, ask).or(() -> alone(sheet, ask));
        found.ifPresent(classes -> classes.gather(sheet));
        return found;
    }

    private static Optional<ClassColumns> named(Sheet sheet, TableAsk ask) {
        Set<String> primary = CellReader.items(ask.study(), "primary").stream()
                .map(Names::key)
                .collect(Collectors.toSet());
        List<Line> sample = sheet.sample();
        for (int i = 0; !primary.isEmpty() && i < Math.min(HEADER_LINES, sample.size() - 1); i++) {
            List<String> cells = sheet.separator().split(sample.get(i));
            if (cells.size() > 1 && cells.stream().map(Names::key).anyMatch(primary::contains)) {
                ClassColumns table = below(i, sheet, ask);
                IntStream.range(0, table.header.size())
                        .filter(j -> primary.contains(Names.key(table.header.get(j))) && table.holdsClasses(j, sheet))
                        .forEach(j -> table.words.put(j, new TreeMap<>()));
                return table.words.isEmpty() ? Optional.empty() : Optional.of(table);
            } else if (Dialect.numbers(cells) > cells.size() / 2) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<ClassColumns> alone(Sheet sheet, TableAsk ask) {
        List<Line> sample = sheet.sample();
        int width = sheet.separator()
                .split(sample.get(sample.size() - 1), WIDEST_OF_WORDS)
                .size();
        if (!ask.request().key().equals("parameters") || width == WIDEST_OF_WORDS || sample.size() < 3) {
            return Optional.empty();
        }
        int title = 0;
        while (sheet.separator() != Separator.SPACES && sheet.separator().width(sample.get(title)) < width - 1) {
            title++;
        }
        ClassColumns table = below(title, sheet, ask);
        List<Integer> uniform = new ArrayList<>();
        for (int j = 0; j < table.header.size(); j++) {
            List<String> cells =
                    table.sampled(j, sheet).stream().map(Names::key).toList();
            boolean unique = IndexColumn.identifies(cells);
            if (!table.holdsClasses(j, sheet)) {
                if (!IndexColumn.isName(table.header.get(j)) && !(j == 0 && unique)) {
                    return Optional.empty();
                }
            } else if (cells.stream()
                            .filter(cell -> !table.isGap(cell))
                            .distinct()
                            .count()
                    == 1) {
                uniform.add(j);
            } else if (!unique) {
                table.words.put(j, new TreeMap<>());
            }
        }
        // One word throughout the sample is a remark, unless there is nothing else: then the other classes may be rare.
        if (table.words.isEmpty() && uniform.size() == 1) {
            table.words.put(uniform.get(0), new TreeMap<>());
        }
        return table.words.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** The table whose header is this line of the sample, unless that is the first word of a bare list. */
    private static ClassColumns below(int line, Sheet sheet, TableAsk ask) {
        List<Line> sample = sheet.sample();
        Line top = sample.get(line);
        boolean listed =
                sample.stream().filter(other -> other.text().equals(top.text())).count() > 1;
        boolean numbered = sample.stream()
                .skip(line + 1L)
                .allMatch(row -> DecimalMark.isNumber(sheet.separator().cell(row, 0)));
        // The words of a lone column may hold spaces.
        boolean lone = listed
                || (!numbered
                        && sample.stream()
                                .skip(line)
                                .anyMatch(row -> sheet.separator().width(row) == 1));
        Separator separator = sheet.separator() == Separator.SPACES && lone ? Separator.NONE : sheet.separator();
        List<String> names = new ArrayList<>(separator.split(top));
        if (names.size() == 1 && listed) {
            return new ClassColumns(ask, separator, List.of(UNNAMED), top.number());
        }
        if (line + 1 < sample.size() && separator.width(sample.get(line + 1)) == names.size() + 1) {
            // R's write.table has no name for the index.
            names.add(0, "");
        }
        // pandas calls a series without a name 0.
        if (names.equals(List.of("", "0")) || names.equals(List.of("0"))) {
            names.set(names.size() - 1, UNNAMED);
        }
        return new ClassColumns(ask, separator, names, top.number() + 1);
    }

    private List<String> sampled(int column, Sheet sheet) {
        return sheet.sample().stream()
                .filter(line -> line.number() >= firstRow)
                .map(line -> separator.cell(line, column))
                .toList();
    }

    /** A quantity whose runs have mostly failed has words too, but its numbers give it away. */
    private boolean holdsClasses(int column, Sheet sheet) {
        List<String> cells =
                sampled(column, sheet).stream().filter(cell -> !isGap(cell)).toList();
        return !header.get(column).isEmpty()
                && cells.stream().noneMatch(cell -> IndexColumn.isFraction(cell) || CellReader.isLimit(cell))
                && 2 * Dialect.numbers(cells) < cells.size();
    }

    /** Among numbers these two words stand for no value, but they are common names of a class. */
    private boolean isGap(String cell) {
        return Set.of("none", "missing").contains(Names.key(cell))
                ? ask.cells().isNamedGap(cell)
                : ask.cells().isGap(cell);
    }

    private void gather(Sheet sheet) {
        Iterator<Line> sampled = sheet.sample().iterator();
        for (Line line = sheet.next(sampled); line != null; line = sheet.next(sampled)) {
            if (isRow(line)) {
                for (Map.Entry<Integer, SortedMap<String, String>> column : words.entrySet()) {
                    String cell = separator.cell(line, column.getKey());
                    if (!isGap(cell)) {
                        column.getValue().putIfAbsent(Names.key(cell), cell);
                    }
                    if (column.getValue().size() > MOST_CLASSES || IndexColumn.isFraction(cell)) {
                        throw TextFiles.invalid(
                                sheet.file(),
                                line.number(),
                                "column " + Names.quoted(header.get(column.getKey()))
                                        + " is taken to hold classes, but has "
                                        + (IndexColumn.isFraction(cell)
                                                ? "the number " + cell
                                                : "over " + MOST_CLASSES + " different words")
                                        + ". Give numbers alone, or a few words");
                    }
                }
            }
        }
        words.forEach((column, found) -> {
            String subject = "Column " + Names.quoted(header.get(column)) + " of " + sheet.file();
            if (found.size() < 2) {
                throw new InputException(
                        subject + " has no number, and the same word in every row, so there is nothing to tell apart.");
            }
            ask.monitor()
                    .note(subject + " is a target with " + found.size() + " classes: "
                            + Names.some(List.copyOf(found.values())) + ".");
        });
    }

    /** Files that have been joined repeat their header. */
    private boolean isRow(Line line) {
        int glance = Math.min(header.size(), WIDEST_OF_WORDS);
        return line.number() >= firstRow
                && (header.equals(List.of(UNNAMED))
                        || !separator.split(line, glance).equals(header.subList(0, glance)));
    }

    /** The same sheet, opened anew, with indicators for the words. */
    Sheet asIndicators(Sheet sheet) {
        List<String> names = new ArrayList<>(header);
        words.descendingMap().forEach((column, found) -> {
            String name = names.remove((int) column);
            names.addAll(
                    column,
                    found.values().stream().map(word -> name + "=" + word).toList());
        });
        Separator between = separator == Separator.NONE ? Separator.TAB : separator;
        Iterator<Line> top =
                List.of(line(Math.max(1, firstRow - 1), names, between)).iterator();
        Iterator<Line> sampled = sheet.sample().iterator();
        return new Sheet(sheet, between, () -> {
            if (top.hasNext()) {
                return top.next();
            }
            Line line = sheet.next(sampled);
            while (line != null && !isRow(line)) {
                line = sheet.next(sampled);
            }
            return line == null ? null : line(line.number(), indicated(separator.split(line)), between);
        });
    }

    private List<String> indicated(List<String> given) {
        List<String> cells = new ArrayList<>(given);
        cells.addAll(Collections.nCopies(Math.max(0, words.lastKey() + 1 - cells.size()), ""));
        words.descendingMap().forEach((column, found) -> {
            String word = cells.remove((int) column);
            cells.addAll(
                    column,
                    found.keySet().stream()
                            .map(key -> isGap(word) ? "NaN" : key.equals(Names.key(word)) ? "1" : "0")
                            .toList());
        });
        return cells;
    }

    private static Line line(int number, List<String> cells, Separator separator) {
        return new Line(
                number,
                cells.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(String.valueOf((char) separator.symbol)))
                        .getBytes(StandardCharsets.UTF_8));
    }
}
