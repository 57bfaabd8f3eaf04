package sonde.workflow.command;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sonde.api.Monitor;

/** Passes everything on to the user's monitor, and keeps the warnings and notes for the result. Each is said once. */
public final class Transcript implements Monitor {
    private final Monitor monitor;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Transcript(Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public void progress(String task, long done, long total) {
        monitor.progress(task, done, total);
    }

    @Override
    public synchronized void note(String message) {
        if (notes.add(message)) {
            monitor.note(message);
        }
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            monitor.warn(message);
        }
    }

    @Override
    public void detail(String text) {
        monitor.detail(text);
    }

    /** A monitor whose notes stay out of the result, which must not depend on how its runs happened to be made. */
    Monitor keepingOnlyWarnings() {
        return new Monitor() {
            @Override
            public void progress(String task, long done, long total) {
                monitor.progress(task, done, total);
            }

            @Override
            public void note(String message) {
                monitor.note(message);
            }

            @Override
            public void warn(String message) {
                Transcript.this.warn(message);
            }
        };
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
