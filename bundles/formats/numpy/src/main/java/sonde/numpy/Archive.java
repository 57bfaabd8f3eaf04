package sonde.numpy;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.arrays.Attributes;
import sonde.arrays.ByteSource;
import sonde.arrays.Scratch;
import sonde.arrays.StoredArray;
import sonde.arrays.Variable;
import sonde.machine.Memory;
import sonde.text.Names;

/** The arrays of a zip archive. A stored one stays in the file; a compressed one is inflated onto the heap. */
final class Archive implements AutoCloseable {
    private static final String SUFFIX = ".npy";
    private static final int LOCAL_HEADER = 30;
    private static final int LOCAL_SIGNATURE = 0x04034b50;
    private static final int PIECE = 1 << 13;

    private final Path file;
    private final ZipFile zip;
    private final List<? extends ZipEntry> entries;

    Archive(Path file) throws IOException {
        this.file = file;
        zip = new ZipFile(file.toFile());
        try {
            entries = zip.stream().toList();
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new ZipException("a member's name or comment is not text");
        }
    }

    List<String> arrays() {
        return entries.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(SUFFIX))
                .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                .toList();
    }

    private ZipEntry entry(String array) {
        return requireNonNull(zip.getEntry(array + SUFFIX));
    }

    private String source(String array) {
        return "The array " + Names.quoted(array) + " in " + file;
    }

    ArrayHeader header(String array) throws IOException {
        try (InputStream in = zip.getInputStream(entry(array))) {
            return ArrayHeader.read(source(array), in);
        }
    }

    List<Variable> variables(Monitor monitor) throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (String array : arrays()) {
            try {
                ArrayHeader header = header(array);
                variables.add(header.variable(array, () -> stored(array, header, monitor)));
            } catch (InputException e) {
                variables.add(new Variable(array, List.of(), Attributes.NONE, new Variable.Unreadable("no numbers")));
            }
        }
        return variables;
    }

    private StoredArray stored(String array, ArrayHeader header, Monitor monitor) throws IOException {
        ZipEntry entry = entry(array);
        header.checkSize(source(array), entry.getSize(), monitor);
        OptionalLong offset = offsetOf(entry);
        if (offset.isPresent()) {
            return header.stored(ByteSource.of(file), offset.getAsLong());
        }
        requireModestInflation(entry);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Scratch inflated = Scratch.of(file, in, entry.getSize());
            verify(entry, in);
            return header.stored(inflated, 0);
        }
    }

    private void requireModestInflation(ZipEntry entry) {
        // The archive's own word for the compressed size may be as false as the rest.
        long packed = Math.min(entry.getCompressedSize(), file.toFile().length());
        Memory.requireModestInflation(file, packed, entry.getSize());
    }

    private static void verify(ZipEntry entry, CheckedInputStream in) throws IOException {
        if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("the checksum of " + Names.quoted(entry.getName()) + " is wrong");
        }
    }

    /** An array of at most two dimensions. */
    Matrix read(String array, Monitor monitor) throws IOException {
        ZipEntry entry = entry(array);
        String source = source(array);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            ArrayHeader header = ArrayHeader.read(source, in);
            header.checkSize(source, entry.getSize(), monitor);
            OptionalLong offset = offsetOf(entry);
            if (offset.isPresent()) {
                return new FileMatrix(file, offset.getAsLong(), header);
            }
            requireModestInflation(entry);
            Memory.requireMatrix(file, header.rows(), header.columns());
            double[][] values = inflate(header, in);
            verify(entry, in);
            return Matrix.of(values);
        }
    }

    /** Where a stored member's content starts, which ZipFile keeps to itself, if the members lie end to end. */
    private OptionalLong offsetOf(ZipEntry wanted) throws IOException {
        if (wanted.getMethod() != ZipEntry.STORED) {
            return OptionalLong.empty();
        }
        try (FileChannel channel = FileChannel.open(file)) {
            long position = 0;
            for (ZipEntry entry : entries) {
                byte[] name = entry.getName().getBytes(StandardCharsets.UTF_8);
                ByteBuffer local =
                        ByteBuffer.allocate(LOCAL_HEADER + name.length).order(ByteOrder.LITTLE_ENDIAN);
                if (position < 0
                        || channel.read(local, position) < local.capacity()
                        || local.getInt(0) != LOCAL_SIGNATURE
                        || !local.slice(LOCAL_HEADER, name.length).equals(ByteBuffer.wrap(name))) {
                    break;
                }
                position += LOCAL_HEADER + local.getChar(26) + local.getChar(28);
                if (entry.getName().equals(wanted.getName())) {
                    if (wanted.getSize() != wanted.getCompressedSize()
                            || wanted.getSize() > channel.size() - position) {
                        throw new ZipException("a member is shorter than it claims");
                    }
                    return OptionalLong.of(position);
                }
                position += entry.getCompressedSize();
            }
            return OptionalLong.empty();
        }
    }

    private static double[][] inflate(ArrayHeader header, InputStream in) throws IOException {
        DataInputStream data = new DataInputStream(in);
        double[][] values = new double[header.rows()][header.columns()];
        ByteBuffer buffer = ByteBuffer.allocate(PIECE * header.type().bytes).order(header.order());
        double[] piece = new double[PIECE];
        int strip = 0;
        int place = 0;
        for (long left = (long) header.rows() * header.columns(); left > 0; left -= PIECE) {
            Monitor.checkCancelled();
            int count = (int) Math.min(left, PIECE);
            data.readFully(buffer.array(), 0, count * header.type().bytes);
            header.type().decode(buffer, 0, piece, 0, count);
            for (int i = 0; i < count; i++) {
                if (header.layout() == ArrayHeader.Layout.BY_ROWS) {
                    values[strip][place] = piece[i];
                } else {
                    values[place][strip] = piece[i];
                }
                if (++place == header.strip()) {
                    place = 0;
                    strip++;
                }
            }
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
