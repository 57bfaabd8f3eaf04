package sonde.pest;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;

class PestBinaryFormatTest {
    private final PestBinaryFormat format = new PestBinaryFormat();

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> forms() {
        return Stream.of(
                Named.of(
                        "classic",
                        bytes(
                                -3,
                                -2,
                                3,
                                6,
                                3.5,
                                1,
                                1.5,
                                4,
                                -2.0,
                                padded(12, "K1", "K2", "K3"),
                                padded(20, "7", "BASE"))),
                Named.of(
                        "extended",
                        bytes(3, 2, 3, 1, 2, 3.5, 0, 0, 1.5, 1, 1, -2.0, padded(200, "k1", "k2", "k3", "7", "base"))),
                Named.of(
                        "dense",
                        bytes(0, -3, -3, 2, 2, 2, "k1k2k3", 1, "7", 1.5, 0.0, 0.0, 4, "base", 0.0, -2.0, 3.5)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theFormsAgree(byte[] content) throws IOException {
        NumericTable table = read(content);
        assertThat(table.rowNames()).containsExactly("7", "base");
        assertThat(table.columnNames()).containsExactly("k1", "k2", "k3");
        assertThat(table.values().toArray()).isDeepEqualTo(new double[][] {{1.5, 0, 0}, {0, -2, 3.5}});
        double[][] used = {{9, 9, 9}, {9, 9, 9}};
        table.values().copyColumns(1, 2, used);
        assertThat(used).isDeepEqualTo(new double[][] {{0, 0, 9}, {-2, 3.5, 9}});
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTruncatedFileIsRefused(byte[] content) {
        assertRefused(Arrays.copyOf(content, content.length - 5), "truncated");
    }

    @Test
    void aLyingHeaderIsRefused() {
        assertRefused(bytes(20, 2_000_000_000, 1, 0, 0, 1.0), "claims 2,000,000,000 rows");
        assertRefused(bytes(-20, -2_000_000_000, 1, 1, 1.0), "claims 2,000,000,000 rows");
        assertRefused(bytes(0, -2_000_000_000, -2_000_000_000, 1), "claims 2000000000 columns");
        assertRefused(bytes(1, 1, 1, 1, 0, 1.0, padded(200, "k", "r")), "lies outside");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void textIsNotTakenForAMatrix(String charset) throws IOException {
        byte[] content = "\uFEFFreal_name,a,b\n0,1,2\n".getBytes(Charset.forName(charset));
        assertThat(format.recognizes(Files.write(folder.resolve("a.bin"), content), content))
                .isFalse();
    }

    private void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("matrix", message);
    }

    private NumericTable read(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("matrix"), content);
        assertThat(format.recognizes(file, content)).isTrue();
        return format.read(file, "parameters", Monitor.SILENT);
    }

    private static String padded(int length, String... names) {
        return String.join(
                "",
                Stream.of(names)
                        .map(name -> name + " ".repeat(length - name.length()))
                        .toList());
    }

    private static byte[] bytes(Object... items) {
        ByteBuffer buffer = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        for (Object item : items) {
            if (item instanceof Integer whole) {
                buffer.putInt(whole);
            } else if (item instanceof Double value) {
                buffer.putDouble(value);
            } else {
                buffer.put(item.toString().getBytes(US_ASCII));
            }
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
