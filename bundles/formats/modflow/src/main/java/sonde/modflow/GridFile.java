package sonde.modflow;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sonde.api.InputException;
import sonde.machine.Memory;
import sonde.text.Names;

/**
 * The variables of a binary grid file, as "MODFLOW 6: Description of Input and Output" lays it out. Its versions have
 * different ones, so each is found by the lines that declare them.
 */
final class GridFile {
    private static final int HEADING = 50;
    private static final int LONGEST_LINE = 10_000;
    private static final Map<String, Integer> BYTES = Map.of("INTEGER", 4, "DOUBLE", 8, "SINGLE", 4, "CHARACTER", 1);

    private record Declared(String type, long start, long count) {}

    private final Path file;
    private final FileChannel channel;
    private final String kind;
    private final Map<String, Declared> variables = new HashMap<>();

    GridFile(Path file, FileChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        List<String> first = channel.size() < HEADING ? List.of() : words(0, HEADING);
        if (first.size() != 2 || !first.get(0).equals("GRID")) {
            throw new InputException(file + " is no binary grid of MODFLOW 6. Give the file that a run writes beside"
                    + " its input, such as model.dis.grb; the option NOGRB keeps it from being written.");
        }
        kind = first.get(1);
        long lines = heading(2, "NTXT");
        long length = heading(3, "LENTXT");
        require(length > 0 && length <= LONGEST_LINE, "its header");
        long end = 4 * HEADING + lines * length;
        for (long i = 0; i < lines; i++) {
            List<String> words = words(4 * HEADING + i * length, (int) length);
            if (!words.get(0).startsWith("#")) {
                end = declare(words, end);
            }
        }
    }

    private long heading(int line, String name) throws IOException {
        List<String> words = words((long) line * HEADING, HEADING);
        require(words.size() == 2 && words.get(0).equals(name), "its header");
        return size(words.get(1));
    }

    private long size(String word) {
        require(word.matches("\\d{1,9}"), "its header");
        return Long.parseLong(word);
    }

    /** Takes a line such as {@code VERTICES DOUBLE NDIM 2 2 14}, and gives where the variable ends. */
    private long declare(List<String> words, long start) throws IOException {
        require(words.size() >= 4 && words.get(2).equals("NDIM"), "its header");
        int bytes = BYTES.getOrDefault(words.get(1), 0);
        long rank = size(words.get(3));
        require(bytes > 0 && words.size() >= 4 + rank, "its header");
        double count = 1;
        for (String size : words.subList(4, 4 + (int) rank)) {
            count *= (double) size(size);
        }
        if (!(start + count * bytes <= channel.size())) {
            throw new EOFException();
        }
        variables.put(words.get(0), new Declared(words.get(1), start, (long) count));
        return start + ((long) count) * bytes;
    }

    private List<String> words(long start, int length) throws IOException {
        String line = new String(bytes(start, length).array(), StandardCharsets.ISO_8859_1);
        return List.of(line.strip().split("\\s+", -1));
    }

    private ByteBuffer bytes(long start, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, start + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    /** Such as {@code DIS}. */
    String kind() {
        return kind;
    }

    int count(String name) throws IOException {
        int count = integers(name, 1)[0];
        require(count > 0, Names.quoted(name));
        return count;
    }

    int[] integers(String name, double count) throws IOException {
        ByteBuffer content = content(name, "INTEGER", count);
        int[] values = new int[(int) count];
        content.asIntBuffer().get(values);
        return values;
    }

    /** Lengths or angles, so none is too large to be added to others. */
    double[] doubles(String name, double count) throws IOException {
        ByteBuffer content = content(name, "DOUBLE", count);
        double[] values = new double[(int) count];
        content.asDoubleBuffer().get(values);
        require(Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e30), Names.quoted(name));
        return values;
    }

    private ByteBuffer content(String name, String type, double count) throws IOException {
        Declared declared = variables.getOrDefault(name, new Declared("", 0, 0));
        double length = count * BYTES.getOrDefault(type, 0);
        require(
                declared.type().equals(type) && (double) declared.count() == count && length < Integer.MAX_VALUE,
                Names.quoted(name));
        Memory.require(file, 4 * length);
        return bytes(declared.start(), (int) length);
    }

    /** @param part what is wrong if not */
    void require(boolean sound, String part) {
        if (!sound) {
            throw new InputException(
                    file + " is a damaged grid file: " + part + " is missing or wrong. Run MODFLOW again to write it.");
        }
    }
}
