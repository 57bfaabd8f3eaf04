package sonde.study;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import sonde.api.InputException;
import sonde.text.TextFiles;
import sonde.text.table.TableSource;

/** The files that a run has read, and their checksums. It keeps the run from writing over any of them. */
public final class Inputs {
    private static final int BUFFER_BYTES = 1 << 18;

    /** CRC32C keeps up with any disk, and inputs reach gigabytes. It tells of a change, not of a forgery. */
    public record Checksum(long bytes, String crc32c) {}

    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<Path> outputs = new LinkedHashSet<>();
    private final Map<Path, Checksum> checksums = new ConcurrentHashMap<>();

    /**
     * Lists the file in the provenance, without any {@code #NAME}, and returns the path as it was. Throws if the run is
     * going to write it.
     */
    public synchronized Path add(Path path) {
        Path file = TableSource.of(path, "").file();
        if (files.add(file) && isAmong(file, outputs)) {
            throw overwritten(file);
        }
        return path;
    }

    /** Says what the run is going to write. Throws if it has read one of those files, and has {@link #add} throw. */
    public synchronized void keepApartFrom(Collection<Path> written) {
        outputs.addAll(written);
        for (Path file : files) {
            if (isAmong(file, written)) {
                throw overwritten(file);
            }
        }
    }

    /** Whether the run has read this file, by whatever path. */
    public synchronized boolean includes(Path file) {
        return isAmong(file, files);
    }

    private static boolean isAmong(Path file, Collection<Path> others) {
        try {
            for (Path other : others) {
                if (Files.exists(other) && Files.exists(file) && Files.isSameFile(file, other)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static InputException overwritten(Path file) {
        return new InputException("This command reads " + file + ", and would write its own results over it. Choose"
                + " another folder for them, or give it a copy of that file.");
    }

    /** Those that can be read again, which a pipe cannot. */
    public synchronized List<Path> regularFiles() {
        return files.stream().filter(Files::isRegularFile).toList();
    }

    /** Reads the file once a run at most. */
    public Checksum checksum(Path file) {
        Checksum checksum = checksums.get(file);
        if (checksum == null) {
            checksum = compute(file);
            checksums.put(file, checksum);
        }
        return checksum;
    }

    private static Checksum compute(Path file) {
        CRC32C crc = new CRC32C();
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
            while (channel.read(buffer.clear()) >= 0) {
                crc.update(buffer.flip());
            }
            return new Checksum(channel.position(), HexFormat.of().toHexDigits((int) crc.getValue()));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
