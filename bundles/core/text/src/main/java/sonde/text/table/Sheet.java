package sonde.text.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.text.Line;
import sonde.text.Lines;
import sonde.text.TextFiles;

/** The lines of a table file that hold something, with a look ahead at the first of them. */
final class Sheet implements AutoCloseable {
    private static final int SAMPLE_LINES = 200;
    private static final int FEWEST_LINES = 12;
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int LINES_IN_A_CELL = 100;

    private final Path file;
    private final Supplier<@Nullable Line> lines;
    private final Runnable closer;
    private final String rowNoun;
    private final Remarks remarks;
    private @Nullable Separator separator;
    private final List<Line> sample = new ArrayList<>();

    /** The last comment before each sampled line, by that line's number. */
    private final Map<Integer, Line> comments = new HashMap<>();

    private @Nullable Line comment;
    private int pendingEmptyRow;
    private int emptyRow;

    Sheet(Path file) {
        this.file = file;
        Lines text = new Lines(file);
        lines = text::next;
        closer = text::close;
        rowNoun = "line";
        remarks = new Remarks();
        try {
            takeSample();
        } catch (RuntimeException e) {
            text.close();
            throw e;
        }
    }

    Sheet(SheetCells cells) {
        file = cells.label();
        Iterator<Line> rows = cells.lines();
        lines = () -> rows.hasNext() ? rows.next() : null;
        closer = () -> {};
        rowNoun = cells.rowNoun();
        remarks = cells.remarks();
        separator = Separator.TAB;
        takeSample();
    }

    /** Other lines, with tabs between their cells, in the place of a sheet's own. */
    Sheet(Sheet sheet, Supplier<@Nullable Line> lines) {
        this(sheet, Separator.TAB, lines);
    }

    Sheet(Sheet sheet, Separator separator, Supplier<@Nullable Line> lines) {
        file = sheet.file;
        this.lines = lines;
        closer = () -> {};
        rowNoun = sheet.rowNoun;
        remarks = sheet.remarks;
        this.separator = separator;
        takeSample();
    }

    /**
     * Opens text, or a file that an installed format of sheets recognizes, as often as it is asked.
     *
     * @param key and {@code known} help to choose a sheet, as {@link SheetCells} says
     */
    static Supplier<Sheet> opener(TableSource source, String key, List<String> known) {
        Optional<SheetCells> cells = SheetFormats.apply(source, format -> new SheetCells(format, source, key, known));
        return () -> cells.isPresent() ? new Sheet(cells.get()) : new Sheet(source.file());
    }

    private void takeSample() {
        long bytes = 0;
        while (sample.size() < SAMPLE_LINES
                && bytes < (sample.size() < FEWEST_LINES ? TextFiles.LONGEST : SAMPLE_BYTES)) {
            Line line = next();
            if (line == null) {
                break;
            }
            // Excel's hint, sep=; says no more than the lines after it show.
            if (sample.isEmpty() && line.bytes().length < 20 && line.text().matches("(?i)\"?sep=.*")) {
                continue;
            }
            if (comment != null) {
                comments.put(line.number(), comment.uncommented());
            }
            sample.add(line);
            bytes += line.bytes().length;
        }
        if (sample.isEmpty()) {
            throw new InputException(file + " is empty: it has no rows. Check that it is the right file.");
        }
    }

    Path file() {
        return file;
    }

    Remarks remarks() {
        return remarks;
    }

    /** What messages call a line. */
    String rowNoun() {
        return rowNoun;
    }

    /** The likeliest separator. */
    Separator separator() {
        if (separator == null) {
            separator = Dialect.separatorOf(sample);
        }
        return separator;
    }

    /** The first lines; never none. */
    List<Line> sample() {
        return sample;
    }

    /** The comment just above a sampled line, without its mark: NumPy writes a header so. */
    Optional<Line> commentAbove(Line line) {
        return Optional.ofNullable(comments.get(line.number()));
    }

    /** The number of a line of bare separators that was passed over between two rows, or 0. */
    int emptyRow() {
        return emptyRow;
    }

    /** The next of these sampled lines, and after them the next in the file. */
    @Nullable
    Line next(Iterator<Line> sampled) {
        return sampled.hasNext() ? sampled.next() : next();
    }

    /** The next line after the sample, or null after the last. */
    @Nullable
    Line next() {
        comment = null;
        for (Line line = lines.get(); line != null; line = lines.get()) {
            if (line.isComment()) {
                comment = line.uncommented().isBlank() ? comment : line;
            } else if (!line.isBlank() && !line.isFence()) {
                emptyRow = emptyRow == 0 ? pendingEmptyRow : emptyRow;
                return completed(line);
            } else if (sample.size() > 1 && !line.isFence() && !line.text().isBlank()) {
                pendingEmptyRow = line.number();
            }
        }
        return null;
    }

    private Line completed(Line first) {
        Line line = first;
        for (int count = 1; line.leavesQuoteOpen(); count++) {
            Line more = lines.get();
            if (more == null || count > LINES_IN_A_CELL || line.bytes().length > SAMPLE_BYTES) {
                throw TextFiles.invalid(
                        file, first.number(), "a quote (\") opens and never closes. Close or remove it");
            }
            line = line.joined(more);
        }
        return line;
    }

    @Override
    public void close() {
        closer.run();
    }
}
