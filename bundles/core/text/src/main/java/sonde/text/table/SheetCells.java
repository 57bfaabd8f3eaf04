package sonde.text.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.SheetFormat;
import sonde.machine.Memory;
import sonde.text.Line;
import sonde.text.Names;

/** The cells of one sheet of a workbook or its like, as lines with tabs, which are then read as any others. */
final class SheetCells {
    private static final int BYTES_A_LINE = 64;
    private static final int HEADER_ROWS = 50;

    /** Ends the reading of a sheet of which enough has been seen. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** @param cells how many the line has */
    private record Stored(Line line, int cells) {}

    private final Path label;
    private final String rowNoun;
    private final List<Stored> rows = new ArrayList<>();
    private final Remarks remarks = new Remarks();
    private int width;
    private long bytes;

    /**
     * Reads the sheet that the source names; else the one named like the key, the only one that holds anything, or the
     * only one whose header has the first of the known columns. Where none are known, it is the only one with numbers.
     */
    SheetCells(SheetFormat format, TableSource source, String key, List<String> known) {
        List<String> sheets = format.sheets(source.file());
        String sheet = choose(format, source, sheets, key, known);
        label = sheets.size() > 1 ? labelOf(source.file(), sheet) : source.file();
        rowNoun = format.rowNoun();
        format.read(source.file(), sheet, this::add, remarks);
    }

    private static Path labelOf(Path file, String sheet) {
        return file.resolveSibling(file.getFileName() + "#" + sheet.replaceAll("[\\p{Cc}<>|\"*?:/\\\\]", "_"));
    }

    private static String choose(
            SheetFormat format, TableSource source, List<String> sheets, String key, List<String> known) {
        Path file = source.file();
        String wanted = source.part().isEmpty() ? key : source.part();
        List<String> found = sheets.stream()
                .filter(sheet -> plain(sheet).equals(plain(wanted)))
                .toList();
        if (found.isEmpty() && source.part().isEmpty()) {
            found = sheets.size() == 1 ? sheets : having(format, file, sheets, cell -> !cell.isBlank());
            if (found.isEmpty()) {
                throw new InputException(file + " is empty: it has no rows. Check that it is the right file.");
            }
            if (found.size() > 1) {
                Predicate<String> telling = known.isEmpty()
                        ? DecimalMark::isNumber
                        : cell -> Names.key(cell).equals(Names.key(known.get(0)));
                found = having(format, file, found, telling);
            }
        }
        if (found.size() == 1 || found.contains(wanted)) {
            return found.size() == 1 ? found.get(0) : wanted;
        }
        String start = source.part().isEmpty()
                ? " does not show which of its sheets is meant"
                : " has no sheet called " + Names.quoted(wanted);
        String example = Names.nearest(wanted, sheets).orElse("SHEET");
        throw new InputException(file + start + ". It holds " + Names.some(sheets) + ". Choose one as in "
                + Names.quoted(file.getFileName() + "#" + example) + ".");
    }

    private static String plain(String name) {
        return Names.key(name).replace('-', ' ').replace('_', ' ');
    }

    /** The sheets with such a cell in their first rows. */
    private static List<String> having(SheetFormat format, Path file, List<String> sheets, Predicate<String> test) {
        List<String> found = new ArrayList<>();
        for (String sheet : sheets) {
            int[] seen = {0};
            try {
                format.read(file, sheet, (cells, number) -> {
                    boolean has = cells.stream().anyMatch(test);
                    if (has) {
                        found.add(sheet);
                    }
                    if (has || (!cells.isEmpty() && ++seen[0] == HEADER_ROWS)) {
                        throw new Enough();
                    }
                });
            } catch (Enough e) {
                Monitor.checkCancelled();
            } catch (InputException e) {
                // It may be the one that is meant, and its fault is told if it is chosen.
                found.add(sheet);
            }
        }
        return found;
    }

    private void add(List<String> cells, int number) {
        StringJoiner line = new StringJoiner("\t");
        for (String cell : cells) {
            boolean bare = cell.chars().noneMatch(c -> c < ' ' || c == '"');
            line.add(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        }
        rows.add(new Stored(
                new Line(number, line.toString().getBytes(StandardCharsets.UTF_8)), Math.max(1, cells.size())));
        width = Math.max(width, cells.size());
        bytes += BYTES_A_LINE + line.length();
        Memory.require(label, 1.5 * bytes);
    }

    /** The file, with the sheet's name if it has several. */
    Path label() {
        return label;
    }

    Remarks remarks() {
        return remarks;
    }

    String rowNoun() {
        return rowNoun;
    }

    /** The lines, all equally wide. */
    Iterator<Line> lines() {
        return rows.stream().map(this::padded).iterator();
    }

    private Line padded(Stored row) {
        int length = row.line().bytes().length;
        byte[] padded = Arrays.copyOf(row.line().bytes(), length + Math.max(0, width - row.cells()));
        Arrays.fill(padded, length, padded.length, (byte) '\t');
        return new Line(row.line().number(), padded);
    }
}
