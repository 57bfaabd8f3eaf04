package sonde.console.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sonde.cli.terminal.Outcomes;
import sonde.text.TextFiles;

/** The lines of a file. */
public final class ScriptLines implements LineSource {
    private final Path file;
    private final List<String> lines;
    private final PrintStream err;
    private int read;

    public ScriptLines(Path file, PrintStream err) {
        this.file = file;
        this.lines = TextFiles.read(file).lines().toList();
        this.err = err;
    }

    @Override
    public Optional<String> next(String prompt) {
        return read < lines.size() ? Optional.of(lines.get(read++)) : Optional.empty();
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public Optional<String> placeInScript() {
        return Optional.of(Outcomes.shown(file) + ", line " + read);
    }

    @Override
    public void note(String message) {
        err.println(message);
    }
}
