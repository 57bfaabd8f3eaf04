package sonde.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;
import sonde.api.format.TableRequest;

class FrameFormatTest {
    private static final int ROWS = 60;

    @TempDir
    Path folder;

    private final double[][] numbers = new double[ROWS][];

    /** A frame of reals whose first column has these values. */
    private NumericTable read(IntToDoubleFunction first, String... names) throws IOException {
        byte[] header = Message.of("")
                .with("rows", ROWS)
                .with("names", List.of(names))
                .with("types", "r".repeat(names.length))
                .line()
                .getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(Frame.MARK.length() + 4 + header.length + 8 * ROWS * names.length);
        bytes.put(Frame.MARK.getBytes(UTF_8)).putInt(header.length).put(header).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        for (int i = 0; i < ROWS; i++) {
            numbers[i] = random.doubles(names.length).toArray();
            numbers[i][0] = first.applyAsDouble(i);
            for (double number : numbers[i]) {
                bytes.putDouble(number);
            }
        }
        Path file = Files.write(folder.resolve("o.frame"), bytes.array());
        TableRequest request = new TableRequest(file, "", "observations", TableRequest.RowKind.REALIZATION, "");
        NumericTable table = new FrameFormat().read(request, Monitor.SILENT).numbers();
        assertThat(folder.toFile().list()).containsExactly("o.frame");
        return table;
    }

    @Test
    void plainNumbersComeWholeUnderCountedRows() throws IOException {
        NumericTable table = read(i -> i == 40 ? Double.NaN : Math.sin(i + 1), "a", "b,\"c", "7", "d");

        assertThat(table.columnNames()).containsExactly("a", "b,\"c", "7", "d");
        assertThat(table.rowNames())
                .isEqualTo(IntStream.range(0, ROWS).mapToObj(Integer::toString).toList());
        assertThat(table.values().toArray()).isEqualTo(numbers);
    }

    @Test
    void aClockNamesTheRows() throws IOException {
        NumericTable table = read(i -> i + 0.5, "time", "a", "b", "c");

        assertThat(table.columnNames()).containsExactly("a", "b", "c");
        assertThat(table.rowNames()).startsWith("0.5", "1.5");
        assertThat(table.values().toArray()[ROWS - 1][2]).isEqualTo(numbers[ROWS - 1][3]);
    }

    @Test
    void aColumnThatRisesOnlyAtTheTopIsData() throws IOException {
        NumericTable table = read(i -> i % 40 + 0.5, "t", "a", "b", "c");

        assertThat(table.columnNames()).containsExactly("t", "a", "b", "c");
        assertThat(table.values().toArray()).isDeepEqualTo(numbers);
    }
}
