package sonde.pest.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.machine.Memory;
import sonde.pest.syntax.PestLine;
import sonde.text.Names;
import sonde.text.table.TextTable;

/**
 * A table that a version 2 control file names. It is read like any table that a person saved. One that only PEST++
 * would take, such as one with colons between its cells or a column without a name, is then read as the control file
 * says.
 */
final class ExternalTable {
    private static final Map<String, String> ALIASES = Map.of(
            "parnme", "name",
            "partrans", "transform",
            "parval1", "value",
            "parlbnd", "lower_bound",
            "parubnd", "upper_bound",
            "pargp", "group",
            "obsnme", "name",
            "obgnme", "group");
    private static final String SPACES = "w";
    private static final int BYTES_A_ROW = 600;

    /** Hears of a table that has been read. */
    interface Listener {
        void opened(Path table, List<String> header);
    }

    private final Path file;
    private final List<String> columns;
    private final List<String> needed;
    private final Set<String> missing;
    private final String separator;

    private ExternalTable(PestLine line, List<String> columns, List<String> needed) {
        List<String> words = line.words();
        List<String> options = words.stream()
                .skip(1)
                .flatMap(word -> word.length() > 1 ? Arrays.stream(word.split("=", 2)) : Stream.of(word))
                .filter(word -> !word.isEmpty())
                .toList();
        this.file = line.existing(words.get(0), "table");
        this.columns = columns;
        this.needed = needed;
        this.separator = option(options, "sep", ",");
        this.missing = Set.copyOf(List.of("", "nan", "na", Names.key(option(options, "missing_values", ""))));
    }

    /**
     * The rows of the table that the line names.
     *
     * @param columns those of the same section in the control file itself
     * @param needed those that the table must have
     */
    static List<PstRow> read(PestLine line, List<String> columns, List<String> needed, Listener listener) {
        ExternalTable table = new ExternalTable(line, columns, needed);

        try {
            return table.asSaved(listener);
        } catch (InputException refusal) {
            return table.asStated(refusal, listener);
        }
    }

    private static String option(List<String> options, String key, String otherwise) {
        int position = options.stream().map(Names::key).toList().indexOf(key);
        return position < 0 || position + 1 == options.size()
                ? otherwise
                : PestLine.unquoted(options.get(position + 1));
    }

    private List<PstRow> asSaved(Listener listener) {
        TextTable table = TextTable.read(file, columns);
        UnaryOperator<String> spelled = column -> table.has(column) || !columns.contains(column)
                ? column
                : table.column(ALIASES.getOrDefault(column, column)).orElse(column);
        needed.forEach(column -> table.require(spelled.apply(column)));
        listener.opened(file, table.columns());
        return table.rows().stream()
                .map(row -> new PstRow(
                        new PestLine(file, row.line(), ""),
                        column -> row.text(spelled.apply(column)),
                        column -> isMissing(column, row.text(spelled.apply(column)))
                                ? OptionalDouble.empty()
                                : row.optionalNumber(spelled.apply(column))))
                .toList();
    }

    /** A mark such as -1 or 0 is a fair value where one is needed. */
    private boolean isMissing(String column, String cell) {
        return !needed.contains(column) && missing.contains(Names.key(cell));
    }

    private List<PstRow> asStated(InputException refusal, Listener listener) {
        List<String> header = new ArrayList<>();
        List<PstRow> rows = new ArrayList<>();
        PestLine.forEach(file, line -> {
            if (line.text().isBlank() || line.text().strip().startsWith("#")) {
                return;
            }
            if (header.isEmpty()) {
                cells(line.text(), separator).forEach(name -> header.add(formal(Names.key(name))));
                if (!header.containsAll(needed)
                        || columns.stream().anyMatch(name -> header.indexOf(name) != header.lastIndexOf(name))) {
                    throw refusal;
                }
            } else {
                Memory.require(file, (double) BYTES_A_ROW * rows.size());
                rows.add(row(line, header));
            }
        });
        if (rows.isEmpty()) {
            throw refusal;
        }
        listener.opened(file, header);
        return rows;
    }

    private String formal(String name) {
        return columns.stream()
                .filter(column -> name.equals(ALIASES.get(column)))
                .findFirst()
                .orElse(name);
    }

    private PstRow row(PestLine line, List<String> header) {
        List<String> cells = cells(line.text(), separator);
        if (cells.size() < header.size() && separator.equalsIgnoreCase(SPACES)) {
            // pandas writes nothing for an empty cell, so then each space counts. An editor may have cut the last one.
            cells = cells(line.text(), " ");
            if (cells.size() == header.size() - 1 && !needed.contains(header.get(cells.size()))) {
                cells.add("");
            }
        }
        if (cells.size() != header.size()) {
            throw line.invalid("the row has " + cells.size() + " cells, and the header " + header.size());
        }
        for (int i = 0; i < cells.size(); i++) {
            cells.set(i, isMissing(header.get(i), cells.get(i)) ? "" : cells.get(i));
        }
        return PstRow.of(line, header, cells);
    }

    private static List<String> cells(String line, String separator) {
        boolean runs = separator.equalsIgnoreCase(SPACES);
        String text = runs ? line.strip().replace('\t', ' ') : line;
        char mark = runs ? ' ' : separator.equals("\\t") ? '\t' : (separator + ",").charAt(0);
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == mark && !quoted)) {
                String cell = text.substring(start, i).strip();
                if (!runs || !cell.isEmpty()) {
                    cells.add(cell.equals("\"\"") ? "" : PestLine.unquoted(cell));
                }
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
