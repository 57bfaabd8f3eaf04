package sonde.cli.terminal;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import sonde.api.Monitor;
import sonde.text.Display;

/** Shows notes, warnings and progress. A task that ends quickly shows no progress at all. */
public final class ProgressPrinter implements Monitor, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final int LONGEST_BAR_LINE = 79;
    private static final int STEPS_FOR_A_PACE = 3;
    private static final String ERASE_LINE = "\r\033[K";

    /** How progress looks. */
    public enum Style {
        /** One line, redrawn in place. */
        BAR(200, 100),
        /** Whole lines for a log, ever further apart. */
        LINES(500, 2_000);

        private final long delay;
        private final long interval;

        Style(long delayMillis, long intervalMillis) {
            delay = TimeUnit.MILLISECONDS.toNanos(delayMillis);
            interval = TimeUnit.MILLISECONDS.toNanos(intervalMillis);
        }

        /** The start script says whether standard error is a terminal, which Java cannot tell. */
        public static Style ofStandardError() {
            return Boolean.getBoolean("sonde.terminal") ? BAR : LINES;
        }
    }

    private static final class Task {
        final long start;
        final long doneAtStart;
        long due;
        boolean shown;

        Task(long start, long doneAtStart, long due) {
            this.start = start;
            this.doneAtStart = doneAtStart;
            this.due = due;
        }
    }

    private final PrintStream err;
    private final Style style;
    private final LongSupplier clock;
    private final Map<String, Task> tasks = new HashMap<>();
    private boolean barIsShown;
    private boolean showsDetail;

    public ProgressPrinter(PrintStream err, Style style) {
        this(err, style, System::nanoTime);
    }

    ProgressPrinter(PrintStream err, Style style, LongSupplier clock) {
        this.err = err;
        this.style = style;
        this.clock = clock;
    }

    /** Has it show how an answer was reached, too. */
    public synchronized ProgressPrinter with(Failures.Detail detail) {
        showsDetail = detail == Failures.Detail.STACK_TRACE;
        return this;
    }

    @Override
    public synchronized void detail(String text) {
        if (showsDetail) {
            line(text);
        }
    }

    @Override
    public synchronized void progress(String name, long done, long total) {
        long now = clock.getAsLong();
        if (done >= total) {
            Task ended = tasks.remove(name);
            if (ended != null && ended.shown) {
                line(heading(name) + total + " of " + total + " in " + duration(now - ended.start));
            }
            return;
        }
        Task task = tasks.get(name);
        if (task == null) {
            tasks.put(name, new Task(now, done, now + style.delay));
        } else if (now - task.due >= 0) {
            show(name, task, done, total, now);
        }
    }

    private void show(String name, Task task, long done, long total, long now) {
        long elapsed = now - task.start;
        // A resumed task starts part done, and that part says nothing of the pace.
        long steps = done - task.doneAtStart;
        // Or its start went unreported, and the steps that other threads end a moment later only seem quick.
        boolean hasPace = steps >= (task.doneAtStart == 0 ? 1 : STEPS_FOR_A_PACE);
        String left = hasPace ? ", " + duration((long) ((double) elapsed / steps * (total - done))) + " left" : "";
        String count = done + " of " + total + left;
        task.shown = true;
        if (style == Style.BAR) {
            int full = (int) (BAR_WIDTH * Math.max(0, done) / Math.max(1, total));
            int colon = name.indexOf(": ");
            String title = colon < 0 ? name : name.substring(0, colon);
            String noun = colon < 0 ? "" : name.substring(colon + 2) + " ";
            String bar = " [" + "#".repeat(full) + "-".repeat(BAR_WIDTH - full) + "] " + noun + count;
            // A line that wraps could not be erased.
            int room = Math.max(0, LONGEST_BAR_LINE - bar.length());
            err.print(ERASE_LINE + title.substring(0, Math.min(title.length(), room)) + bar);
            err.flush();
            barIsShown = true;
            task.due = now + style.interval;
        } else {
            line(heading(name) + count);
            task.due = now + Math.max(style.interval, elapsed / 10);
        }
    }

    /** A name such as {@code Searching: sensor} runs on into its count. */
    private static String heading(String name) {
        return name + (name.contains(": ") ? " " : ": ");
    }

    /** A time, as coarsely as people say it. */
    public static String duration(long nanos) {
        long seconds = Math.max(1, Math.round(nanos / 1e9));
        if (seconds < 120) {
            return seconds + " s";
        }
        long minutes = (seconds + 30) / 60;
        return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    @Override
    public void note(String message) {
        line(message);
    }

    @Override
    public void warn(String message) {
        line("Warning: " + message);
    }

    private synchronized void line(String text) {
        close();
        err.println(Display.plainLines(text));
    }

    /** Takes the bar off the screen. */
    @Override
    public synchronized void close() {
        if (barIsShown) {
            err.print(ERASE_LINE);
            err.flush();
            barIsShown = false;
        }
    }
}
