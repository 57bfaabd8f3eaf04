package sonde.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.FileSystems;
import java.nio.file.Path;

/** Moves this process's working folder until it is closed. Java has no call for that, and keeps two copies of it. */
final class WorkingFolder implements AutoCloseable {
    private final Path before = Path.of("").toAbsolutePath();

    private WorkingFolder() {}

    static WorkingFolder enter(Path folder) throws IOException, ReflectiveOperationException {
        WorkingFolder entered = new WorkingFolder();
        moveTo(folder.toRealPath().toString());
        return entered;
    }

    @Override
    public void close() throws IOException, ReflectiveOperationException {
        moveTo(before.toString());
    }

    private static void moveTo(String folder) throws IOException, ReflectiveOperationException {
        if (Function.getFunction(Platform.C_LIBRARY_NAME, "chdir").invokeInt(new Object[] {folder}) != 0) {
            throw new IOException("Cannot enter " + folder);
        }
        field(Class.forName("sun.nio.fs.UnixFileSystem"), "defaultDirectory")
                .set(FileSystems.getDefault(), folder.getBytes(UTF_8));
        Object files = field(File.class, Runtime.version().feature() < 21 ? "fs" : "FS")
                .get(null);
        field(files.getClass(), "userDir").set(files, folder);
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
