package sonde.console.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.SondeException;
import sonde.api.workflow.Outcome;
import sonde.cli.terminal.Failures;

/** One command on one study. It remembers what it has said, so that watching can begin at any time. */
public final class ConsoleRun implements Monitor {
    private final int number;
    private final String study;
    private final String command;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final List<Consumer<Monitor>> said = new ArrayList<>();
    private @Nullable Thread thread;
    private Monitor watcher = Monitor.SILENT;
    private String task = "";
    private long done;
    private long total;
    private @Nullable Outcome outcome;
    private @Nullable RuntimeException failure;

    ConsoleRun(int number, String study, String command) {
        this.number = number;
        this.study = study;
        this.command = command;
    }

    public int number() {
        return number;
    }

    public String study() {
        return study;
    }

    public String command() {
        return command;
    }

    /** The consumer hears of the end, if nobody is watching then. */
    synchronized void start(
            Function<Monitor, Outcome> work, Failures.Detail detail, Consumer<ConsoleRun> whenUnwatched) {
        thread = new Thread(
                () -> {
                    try {
                        end(work.apply(this), null, whenUnwatched);
                    } catch (RuntimeException | Error e) {
                        end(null, keepable(e, detail), whenUnwatched);
                    }
                },
                "sonde-run-" + number);
        thread.setDaemon(true);
        thread.start();
    }

    /** A stack trace holds on to the classes in it, and so would keep a replaced plug-in in memory. */
    private static RuntimeException keepable(Throwable thrown, Failures.Detail detail) {
        String sentence = Failures.sentence(thrown);
        RuntimeException kept = thrown instanceof CancellationException
                ? new CancellationException(sentence)
                : thrown instanceof InputException ? new InputException(sentence) : new SondeException(sentence);
        if (detail == Failures.Detail.STACK_TRACE) {
            kept.addSuppressed(thrown);
        }
        return kept;
    }

    private void end(@Nullable Outcome result, @Nullable RuntimeException thrown, Consumer<ConsoleRun> whenUnwatched) {
        boolean isWatched;
        synchronized (this) {
            outcome = result;
            failure = thrown;
            thread = null;
            isWatched = !watcher.equals(Monitor.SILENT);
        }
        try {
            if (!isWatched) {
                Thread.interrupted();
                whenUnwatched.accept(this);
            }
        } finally {
            ended.countDown();
        }
    }

    /** Repeats the notes and warnings so far to the monitor, and passes on all that follows. */
    synchronized void attach(Monitor monitor) {
        said.forEach(message -> message.accept(monitor));
        watcher = monitor;
    }

    synchronized void detach() {
        watcher = Monitor.SILENT;
    }

    synchronized void cancel() {
        if (thread != null) {
            thread.interrupt();
        }
    }

    boolean awaitEnd(long millis) throws InterruptedException {
        return ended.await(millis, TimeUnit.MILLISECONDS);
    }

    public synchronized boolean hasEnded() {
        return outcome != null || failure != null;
    }

    /** What it gave; or else throws what ended it. */
    public synchronized Outcome outcome() {
        if (failure != null) {
            throw failure;
        }
        if (outcome == null) {
            throw new InputException("Run " + number + " has not ended. 'watch " + number + "' waits for it.");
        }
        return outcome;
    }

    public synchronized Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** A few words on where it stands. */
    public synchronized String state() {
        if (failure != null) {
            return failure instanceof CancellationException ? "cancelled" : "failed";
        }
        if (outcome != null) {
            return "done";
        }
        return done < total
                ? "running (" + task + (task.contains(": ") ? " " : ": ") + done + " of " + total + ")"
                : "running";
    }

    @Override
    public synchronized void progress(String name, long stepsDone, long steps) {
        task = name;
        done = stepsDone;
        total = steps;
        watcher.progress(name, stepsDone, steps);
    }

    @Override
    public void note(String message) {
        say(monitor -> monitor.note(message));
    }

    @Override
    public void warn(String message) {
        say(monitor -> monitor.warn(message));
    }

    @Override
    public void detail(String text) {
        say(monitor -> monitor.detail(text));
    }

    private synchronized void say(Consumer<Monitor> message) {
        said.add(message);
        message.accept(watcher);
    }
}
