package sonde.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.text.Npy;

class NpyFormatTest {
    @TempDir
    Path folder;

    @Test
    void aTallArrayIsNotChangedThroughItsCopy() throws IOException {
        Matrix matrix = read(counting(5000, 40, "False"));
        double[][] block = new double[5000][1];
        matrix.copyColumns(3, 1, block);
        matrix.toArray()[4999][3] = -1;
        matrix.copyColumns(3, 1, block);
        assertThat(block[4999][0]).isEqualTo(4999 * 40 + 3);
        assertThat(matrix.toArray()[4999][3]).isEqualTo(4999 * 40 + 3);
    }

    /** The shapes have strips that share a buffer, that lie far apart, and that outgrow it. */
    @ParameterizedTest
    @CsvSource({"5000, 40, False", "40, 5000, False", "3, 70000, False", "5000, 70, True", "40, 5000, True"})
    void anyBlockOfColumnsIsRightFromAnyThread(int rows, int columns, String fortran) throws IOException {
        Matrix matrix = read(counting(rows, columns, fortran));
        int rowStep = fortran.equals("True") ? 1 : columns;
        int columnStep = fortran.equals("True") ? rows : 1;
        IntStream.range(0, 12).parallel().forEach(seed -> {
            Random random = new Random(seed);
            int count = seed == 0 ? columns : 1 + random.nextInt(columns);
            int first = random.nextInt(columns - count + 1);
            double[][] block = new double[rows][count + 1];
            matrix.copyColumns(first, count, block);
            double[][] expected = new double[rows][count + 1];
            for (int i = 0; i < rows; i++) {
                int start = i * rowStep + first * columnStep;
                Arrays.setAll(expected[i], j -> j == count ? 0 : start + j * columnStep);
            }
            assertThat(Arrays.deepEquals(block, expected)).as("seed %d", seed).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"3, 4, truncated", "900000000, 900000000, truncated", "5000000000, 2, limit of a billion"})
    void aHeaderThatClaimsTooMuchIsRefused(long rows, long columns, String message) throws IOException {
        Path file = Files.write(folder.resolve("a.npy"), Arrays.copyOf(Npy.header(rows, columns), 200));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.npy", message);
    }

    @Test
    void aFileThatChangesInUseIsNoticed() throws IOException {
        Path file = counting(2, 2, "False");
        Matrix matrix = read(file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThatThrownBy(matrix::toArray).isInstanceOf(InputException.class).hasMessageContaining("changed");
    }

    /** A file whose values are 0, 1, 2 and so on, in the order in which they lie. */
    private Path counting(int rows, int columns, String fortran) throws IOException {
        String header = new String(Npy.header(rows, columns), ISO_8859_1).replace("False", "%5s".formatted(fortran));
        ByteBuffer bytes = ByteBuffer.allocate(Npy.HEADER_BYTES + 8 * rows * columns)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header.getBytes(ISO_8859_1));
        IntStream.range(0, rows * columns).forEach(bytes::putDouble);
        return Files.write(folder.resolve("a.npy"), bytes.array());
    }

    private static Matrix read(Path file) {
        return new NpyFormat().read(file, "parameters", Monitor.SILENT).values();
    }
}
