package sonde.text;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.SondeException;

/**
 * Files for one folder that appear together and whole, or not at all. They are written to a hidden folder inside it,
 * and renamed by {@link #commit}. Closing without a commit leaves the earlier files as they were.
 */
public final class OutputFiles implements AutoCloseable {
    /** Writes one file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private final Path folder;
    private final Set<String> written = new LinkedHashSet<>();
    private final Set<String> removed = new LinkedHashSet<>();
    private @Nullable Path staging;

    /** Touches nothing yet: the folder is made when the first file is written. */
    public OutputFiles(Path folder) {
        this.folder = folder;
    }

    /** Writes a file in UTF-8. */
    public void text(String name, Content<Writer> content) {
        binary(name, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    public void binary(String name, Content<OutputStream> content) {
        written.remove(name);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged("new", name)), 1 << 16)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw failure(name, requireNonNull(e.getCause()));
        }
        written.add(name);
        removed.remove(name);
    }

    /** Has the commit remove a file that an earlier run may have left, and that would now mislead. */
    public void remove(String name) {
        written.remove(name);
        removed.add(name);
    }

    /** Puts the files in place, and returns them in the order written. */
    public List<Path> commit() {
        Deque<Path[]> undo = new ArrayDeque<>();
        for (String name : Stream.concat(removed.stream(), written.stream()).toList()) {
            Path target = folder.resolve(name);
            try {
                if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                    throw new FileAlreadyExistsException(target.toString());
                }
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    move(target, staged("old", name), undo);
                }
                if (written.contains(name)) {
                    move(staged("new", name), target, undo);
                }
            } catch (IOException e) {
                rollBack(undo, e);
                throw failure(name, e);
            }
        }
        List<Path> files = written.stream().map(folder::resolve).toList();
        close();
        return files;
    }

    private static void move(Path from, Path to, Deque<Path[]> undo) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        undo.push(new Path[] {to, from});
    }

    private void rollBack(Deque<Path[]> undo, IOException failure) {
        for (Path[] step : undo) {
            try {
                Files.move(step[0], step[1], StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                failure.addSuppressed(e);
                // The hidden folder now holds the only copy of an earlier file, so it must outlive this object.
                staging = null;
            }
        }
    }

    private Path staged(String age, String name) throws IOException {
        if (staging == null) {
            // Not createTempDirectory: its secure random numbers take longer to start than a small run takes.
            Path parent = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            staging = Files.createDirectory(parent.resolve(".sonde-" + unique));
        }
        return staging.resolve(age + "-" + name);
    }

    private SondeException failure(String name, IOException cause) {
        Monitor.checkCancelled();
        String start = "Cannot write " + folder.resolve(name) + ": ";
        if (cause instanceof FileAlreadyExistsException clash) {
            return new InputException(
                    start + clash.getFile() + " is in the way. Move it, or choose another folder.", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new InputException(start + "permission is denied. Choose another folder.", cause);
        }
        return new SondeException(
                start + cause.getMessage() + ". Check that the disk has room and no program holds the file open.",
                cause);
    }

    @Override
    public void close() {
        written.clear();
        removed.clear();
        if (staging != null) {
            // A leftover hidden file must not turn a finished run into a failed one, or hide why a run failed.
            File[] files = staging.toFile().listFiles();
            Arrays.stream(files == null ? new File[0] : files).forEach(File::delete);
            staging.toFile().delete();
            staging = null;
        }
    }
}
