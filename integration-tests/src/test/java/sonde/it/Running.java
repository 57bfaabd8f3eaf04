package sonde.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A process under test. Every wait has a limit, after which the test fails with what the process has printed. */
public final class Running implements AutoCloseable {
    private final Process process;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Thread> readers;

    Running(ProcessBuilder builder) throws IOException {
        process = builder.start();
        readers = List.of(copy(process.getInputStream(), out), copy(process.getErrorStream(), err));
    }

    private static Thread copy(InputStream from, ByteArrayOutputStream to) {
        Thread reader = new Thread(() -> {
            try (from) {
                from.transferTo(to);
            } catch (IOException e) {
                // The process was killed, and what it wrote until then has been kept.
            }
        });
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** Standard output so far. */
    public String out() {
        return out.toString(UTF_8);
    }

    /** Standard error so far. */
    public String err() {
        return err.toString(UTF_8);
    }

    /** Writes to standard input. */
    public Running type(String text) {
        try {
            process.getOutputStream().write(text.getBytes(UTF_8));
            process.getOutputStream().flush();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(printed(), e);
        }
    }

    /** Waits until the text has appeared on either stream. */
    public Running awaitText(String text) {
        return awaitThat("'" + text + "'", () -> out().contains(text) || err().contains(text));
    }

    /** Waits for the condition, and fails at once if the process ends without it. */
    public Running awaitThat(String what, BooleanSupplier condition) {
        Await.until(() -> what + printed(), () -> condition.getAsBoolean() || hasEnded());
        if (!condition.getAsBoolean()) {
            throw new AssertionError("The process ended before " + what + printed());
        }
        return this;
    }

    /** Sends SIGTERM, which Sonde takes as it takes Ctrl-C. */
    public Running terminate() {
        handle().destroy();
        return this;
    }

    /** Sends SIGKILL to the process alone. */
    public Running kill() {
        handle().destroyForcibly();
        return this;
    }

    /** Closes standard input, and waits for the end. */
    public Finished await() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
        Await.until(() -> "the end of the process" + printed(), () -> !process.isAlive());
        // An orphaned child may keep the pipes open.
        Await.atMost(Duration.ofSeconds(5), this::hasEnded);
        return new Finished(process.exitValue(), out(), err());
    }

    private boolean hasEnded() {
        return !process.isAlive() && readers.stream().noneMatch(Thread::isAlive);
    }

    private String printed() {
        return "\n--- standard output\n" + out() + "--- standard error\n" + err();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
