package sonde.pipe;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.cli.terminal.ProgressPrinter;
import sonde.text.Display;

/** Passes on what a run says. Progress comes as seldom as in a log of the command line, and in the same words. */
final class Relay implements Monitor {
    private final Consumer<Message> python;
    private final Spelling spelling;
    private final ProgressPrinter progress;
    private final boolean verbose;
    private volatile boolean muted;

    Relay(Consumer<Message> python, Spelling spelling, boolean verbose) {
        this.verbose = verbose;
        this.python = python;
        this.spelling = spelling;
        PrintStream lines = new PrintStream(OutputStream.nullOutputStream()) {
            @Override
            public void println(@Nullable String line) {
                python.accept(Message.of("progress").with("text", String.valueOf(line)));
            }
        };
        progress = new ProgressPrinter(lines, ProgressPrinter.Style.LINES);
    }

    @Override
    public void progress(String task, long done, long total) {
        progress.progress(task, done, total);
    }

    @Override
    public void note(String message) {
        say("note", message);
    }

    @Override
    public void warn(String message) {
        say("warning", message);
    }

    @Override
    public void detail(String text) {
        if (verbose) {
            say("note", text);
        }
    }

    /** Progress still passes. */
    void mute() {
        muted = true;
    }

    void unmute() {
        muted = false;
    }

    private void say(String kind, String message) {
        if (!muted) {
            python.accept(Message.of(kind).with("text", spelling.of(Display.plainLines(message))));
        }
    }
}
