package sonde.sampling;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import sonde.api.Monitor;

/** Keeps what it is told. */
final class Heard implements Monitor {
    final List<String> notes = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
