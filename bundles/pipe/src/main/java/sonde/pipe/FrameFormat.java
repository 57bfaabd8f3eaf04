package sonde.pipe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.text.TextFiles;
import sonde.text.table.SheetTables;

/**
 * Reads a DataFrame to the same table as its CSV file would give. Only the reader of text knows what each column
 * means, so it is shown the top and the left edge. If it takes the rest for plain numbers, they never become text.
 */
final class FrameFormat implements TableFormat {
    /** Enough for the reader to tell a counter or a clock from a station. */
    private static final int TOP_ROWS = 32;

    /** The reader takes a lone column for data, whatever it holds. */
    private static final int LEFT_COLUMNS = 2;

    /** What the reader made of a part, and what it would say of it. */
    private record Reading(LocatedTable table, List<Consumer<Monitor>> messages) {
        NumericTable numbers() {
            return table.numbers();
        }
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        return new String(head, ISO_8859_1).startsWith(Frame.MARK);
    }

    @Override
    public NumericTable read(Path file, String part, Monitor monitor) {
        return read(TableRequest.matrix(file, part), monitor).numbers();
    }

    @Override
    public LocatedTable read(TableRequest request, Monitor monitor) {
        return read(request, Settings.EMPTY, monitor);
    }

    @Override
    public LocatedTable read(TableRequest request, Settings study, Monitor monitor) {
        try {
            Frame frame = Frame.read(request.file());
            Optional<Reading> plain = byItsEdges(frame, request, study);
            Reading reading = plain.isPresent()
                    ? plain.get()
                    : asText(frame, frame.rows(), frame.columns().size(), request, study);
            reading.messages().forEach(message -> message.accept(monitor));
            return withCountedRows(reading.table(), frame);
        } catch (IOException e) {
            throw TextFiles.unreadable(request.file(), e);
        }
    }

    private static Optional<Reading> byItsEdges(Frame frame, TableRequest request, Settings study) throws IOException {
        int width = frame.columns().size();
        int topRows = Math.min(TOP_ROWS, frame.rows());
        try {
            Reading top = asText(frame, topRows, width, request, study);
            int first = width - top.numbers().values().columns();
            if (first < 0 || !holds(top, frame, topRows, first, width)) {
                return Optional.empty();
            }
            int end = Math.min(width, first + LEFT_COLUMNS);
            Reading left = asText(frame, frame.rows(), end, request, study);
            if (!holds(left, frame, frame.rows(), first, end)
                    || left.messages().size() != top.messages().size()) {
                return Optional.empty();
            }
            NumericTable whole = new NumericTable(
                    left.numbers().rowNames(),
                    top.numbers().columnNames(),
                    Matrix.of(block(frame, frame.rows(), first, width)));
            return Optional.of(new Reading(LocatedTable.of(whole), left.messages()));
        } catch (InputException e) {
            // The whole may be sound where a part is not, and otherwise it has the better message.
            return Optional.empty();
        }
    }

    /** Whether the reader has found just these numbers of the frame. */
    private static boolean holds(Reading reading, Frame frame, int rows, int first, int end) {
        return reading.table().columns().isEmpty()
                && frame.columns().subList(first, end).stream().noneMatch(column -> column.type() == Frame.Type.TEXT)
                && Arrays.deepEquals(reading.numbers().values().toArray(), block(frame, rows, first, end));
    }

    private static double[][] block(Frame frame, int rows, int first, int end) {
        int start = frame.columns().get(first).position();
        return Arrays.stream(frame.numbers(), 0, rows)
                .map(row -> row.length == end - first ? row : Arrays.copyOfRange(row, start, start + end - first))
                .toArray(double[][]::new);
    }

    /** Python leaves out an index that only counts the rows. It names them if no column does. */
    private static LocatedTable withCountedRows(LocatedTable table, Frame frame) {
        NumericTable numbers = table.numbers();
        if (!numbers.rowNames().isEmpty() || numbers.values().rows() != frame.rows()) {
            return table;
        }
        List<String> names =
                IntStream.range(0, frame.rows()).mapToObj(Integer::toString).toList();
        return new LocatedTable(
                new NumericTable(names, numbers.columnNames(), numbers.values()), table.columns(), table.geographic());
    }

    private static Reading asText(Frame frame, int rows, int width, TableRequest request, Settings study)
            throws IOException {
        String name = request.file().toString();
        String text = name + ".csv";
        List<Consumer<Monitor>> messages = new ArrayList<>();
        Monitor listener = new Monitor() {
            @Override
            public void note(String message) {
                messages.add(monitor -> monitor.note(message.replace(text, name)));
            }

            @Override
            public void warn(String message) {
                messages.add(monitor -> monitor.warn(message.replace(text, name)));
            }
        };
        try {
            frame.writeText(Path.of(text), rows, width);
            TableRequest ofText = new TableRequest(
                    Path.of(text), request.name(), request.key(), request.rowKind(), request.rowsName());
            return new Reading(SheetTables.read(ofText, study, listener), messages);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(text, name), e);
        } finally {
            Files.deleteIfExists(Path.of(text));
        }
    }
}
