package sonde.text.table;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sonde.api.Monitor;
import sonde.text.Line;
import sonde.text.Names;

/** The lines of one run's list of names and values that have a word for a value, as in ERT's parameters.txt. */
final class WordLines {
    /** Their names, by the number of the line. */
    private final Map<Integer, String> names = new LinkedHashMap<>();

    private WordLines() {}

    /** Nothing unless the sheet is such a list, with words in more than a header. */
    static Optional<WordLines> find(Sheet sheet, CellReader reader) {
        WordLines found = new WordLines();
        boolean numbers = false;
        Iterator<Line> sampled = sheet.sample().iterator();
        for (Line line = sheet.next(sampled); line != null; line = sheet.next(sampled)) {
            List<String> cells = sheet.separator().split(line, 4);
            if (cells.size() < 2 || !startsWithLetter(cells.get(0))) {
                return Optional.empty();
            }
            // 16o3 is a slip, and stays an error.
            String value = cells.get(1);
            if (startsWithLetter(value)
                    && !reader.isGap(value)
                    && cells.stream().allMatch(IndexColumn::isWord)) {
                found.names.put(line.number(), cells.get(0));
            } else if (cells.size() == 2) {
                numbers = true;
            } else {
                return Optional.empty();
            }
        }
        int header = sheet.sample().get(0).number();
        return numbers && found.names.keySet().stream().anyMatch(line -> line != header)
                ? Optional.of(found)
                : Optional.empty();
    }

    private static boolean startsWithLetter(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.codePointAt(0));
    }

    /** The other lines of the same sheet, opened anew. */
    Sheet leaveOut(Sheet sheet, Monitor monitor) {
        monitor.note("In " + sheet.file() + ", these have a word and no number, and are left out: "
                + Names.some(List.copyOf(names.values())) + ".");
        Iterator<Line> sampled = sheet.sample().iterator();
        return new Sheet(sheet, () -> {
            Line line = sheet.next(sampled);
            while (line != null && names.containsKey(line.number())) {
                line = sheet.next(sampled);
            }
            return line == null
                    ? null
                    : new Line(
                            line.number(),
                            String.join("\t", sheet.separator().split(line)).getBytes(StandardCharsets.UTF_8));
        });
    }
}
