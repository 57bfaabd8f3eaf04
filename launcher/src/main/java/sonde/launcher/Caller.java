package sonde.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The {@code sonde} command that pip installs on Windows. It gives the arguments in a file, out of the reach of
 * shells and code pages, and removes that file to cancel, since Windows has no signal for that.
 */
record Caller(Path file, long process, List<String> arguments) {
    private static final String MARK = "--called";
    private static final String FORMAT = "format 2";
    private static final long PAUSE_MILLIS = 100;

    /** The arguments that count. The variable alone is not enough, because Sonde's own children inherit it. */
    static List<String> arguments(List<String> given) throws IOException {
        String file = System.getenv("SONDE_CALL");
        if (file == null || !given.contains(MARK)) {
            return given;
        }
        Caller caller = read(Path.of(file));
        caller.attend();
        return caller.arguments();
    }

    private static Caller read(Path file) throws IOException {
        List<String> fields = List.of(Files.readString(file).split("\0", -1));
        if (fields.size() < 2 || !fields.get(0).equals(FORMAT)) {
            throw new IOException(file + " is not a call that this version reads.");
        }
        return new Caller(file, Long.parseLong(fields.get(1)), fields.subList(2, fields.size()));
    }

    private void attend() {
        Thread watcher = new Thread(this::exitWhenLeft, "sonde-caller");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** An exit from another thread is what a signal does, so {@link Shutdown} lets the run clean up. */
    private void exitWhenLeft() {
        Optional<ProcessHandle> handle = ProcessHandle.of(process);
        while (handle.isPresent() && handle.get().isAlive() && Files.exists(file)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
        System.exit(1);
    }
}
