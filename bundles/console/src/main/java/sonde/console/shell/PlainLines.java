package sonde.console.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The lines of standard input, where it is a pipe or a terminal that cannot be driven. */
public final class PlainLines implements LineSource {
    private final PrintStream err;
    private final boolean isInteractive = LineSource.hasKeyboard();

    /** Through a channel, so that a signal can interrupt the wait for a line. */
    private final BufferedReader in = new BufferedReader(new InputStreamReader(
            Channels.newInputStream(new FileInputStream(FileDescriptor.in).getChannel()), StandardCharsets.UTF_8));

    public PlainLines(PrintStream err) {
        this.err = err;
    }

    @Override
    public Optional<String> next(String prompt) throws IOException {
        if (isInteractive) {
            err.print(prompt);
            err.flush();
        }
        return Optional.ofNullable(in.readLine());
    }

    @Override
    public boolean isInteractive() {
        return isInteractive;
    }

    @Override
    public void note(String message) {
        err.println(message);
    }
}
