package sonde.console.shell;

import java.io.IOException;
import java.util.Optional;
import sonde.api.Monitor;

/** Where commands come from. As a monitor, it shows what happens between them without spoiling a line being typed. */
public interface LineSource extends Monitor, AutoCloseable {
    /** The prompt for a command's first line, and for its later ones. */
    String PROMPT = "sonde> ";

    String CONTINUATION = "> ";

    /** Whether standard input and output are a terminal. The start script says, as Java's answer varies by version. */
    static boolean hasKeyboard() {
        return Boolean.getBoolean("sonde.keyboard");
    }

    /** The next line, or nothing at the end. */
    Optional<String> next(String prompt) throws IOException;

    /** Whether a person is typing, who can be asked before runs are cancelled. */
    boolean isInteractive();

    /** Where the last line came from, such as {@code study.gosh, line 4}, if a failure there ends the console. */
    default Optional<String> placeInScript() {
        return Optional.empty();
    }

    @Override
    default void warn(String message) {
        note("Warning: " + message);
    }

    @Override
    default void close() throws IOException {}
}
