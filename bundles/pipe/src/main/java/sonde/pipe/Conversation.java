package sonde.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import sonde.api.InputException;

/**
 * Takes one request at a time, and stays ready to hear {@code cancel} while it runs.
 *
 * <p>A request is answered by {@code accepted}, any number of {@code note}, {@code warning}, {@code progress} and
 * {@code run}, and then {@code result} or {@code failure}. If the process ends before {@code accepted}, nothing was
 * done, and Python asks a new one. That one rule covers a process that is idle, spent, stale or dead.
 */
final class Conversation {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Message END = Message.of("end");

    /** What does the work. */
    interface Worker {
        /** Answers the request, and says whether this process is fit for another. */
        boolean answer(Message request);

        /** Takes Python's reply to a {@code run}. */
        void hear(Message reply);
    }

    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    private final Worker worker;
    private final Consumer<Message> python;
    private final Duration idle;

    /** Each request has a thread of its own, so that a late interrupt cannot fall on the next. */
    private Thread running = new Thread(() -> {});

    private volatile boolean fit = true;
    private volatile long lastActive = System.nanoTime();

    Conversation(Worker worker, Consumer<Message> python, Duration idle) {
        this.worker = worker;
        this.python = python;
        this.idle = idle;
    }

    /** Returns once Python has gone or has long been silent, or this thread is interrupted. */
    void hold(InputStream in) {
        start("sonde-pipe-reader", () -> read(in));
        try {
            for (Message message = next(); !message.equals(END); message = next()) {
                switch (message.kind()) {
                    case "ran" -> worker.hear(message);
                    case "cancel" -> cancel();
                    default -> begin(message);
                }
            }
        } catch (InterruptedException e) {
            // SIGTERM, which ends the run as the end of the input does.
        }
        stopRunning();
    }

    private Message next() throws InterruptedException {
        while (fit) {
            long left = running.isAlive() ? idle.toNanos() : lastActive + idle.toNanos() - System.nanoTime();
            Message message = inbox.poll(left, TimeUnit.NANOSECONDS);
            if (message != null || left <= 0) {
                return message == null ? END : message;
            }
        }
        return END;
    }

    private void begin(Message request) throws InterruptedException {
        running.join();
        if (fit) {
            running = start("sonde-pipe-request", () -> answer(request));
        }
    }

    private void answer(Message request) {
        boolean fitForMore = false;
        try {
            fitForMore = worker.answer(request);
        } finally {
            lastActive = System.nanoTime();
            if (!fitForMore) {
                fit = false;
                inbox.add(END);
            }
        }
    }

    /** The reply comes even if the request had ended, so Python always knows where the next one's messages start. */
    private void cancel() {
        if (stopRunning()) {
            python.accept(Message.of("cancelled"));
        } else {
            System.err.println("The run did not stop within " + PATIENCE.toSeconds() + " seconds, and was abandoned.");
            running = new Thread(() -> {});
            fit = false;
        }
    }

    private boolean stopRunning() {
        running.interrupt();
        try {
            running.join(PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !running.isAlive();
    }

    private void read(InputStream in) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                inbox.add(Message.parse(line));
            }
        } catch (IOException | InputException e) {
            System.err.println("'sonde pipe' cannot read its input. " + e.getMessage());
        } finally {
            inbox.add(END);
        }
    }

    private static Thread start(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
