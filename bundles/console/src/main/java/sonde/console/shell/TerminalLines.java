package sonde.console.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Lines typed in a terminal, with editing, history and completion. */
public final class TerminalLines implements LineSource {
    private final Terminal terminal;
    private final LineReader reader;
    private volatile Completer completer = (reader, line, candidates) -> {};

    private TerminalLines(Terminal terminal, Path history) {
        this.terminal = terminal;
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .completer((reader, line, candidates) -> completer.complete(reader, line, candidates))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false);
        if (isWritable(history)) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        this.reader = builder.build();
    }

    /** Takes over the terminal, if there is one that JLine can drive. */
    public static Optional<TerminalLines> open(Path history) {
        if (!LineSource.hasKeyboard() || !Boolean.getBoolean("sonde.terminal")) {
            return Optional.empty();
        }
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .jna(false)
                    .jansi(false)
                    .encoding(StandardCharsets.UTF_8)
                    .nativeSignals(true)
                    .build();
            return Optional.of(new TerminalLines(terminal, history));
        } catch (IOException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static boolean isWritable(Path file) {
        try {
            return Files.isWritable(Files.createDirectories(file.resolveSibling("")));
        } catch (IOException e) {
            return false;
        }
    }

    /** Says what completes words, and what takes Ctrl-C while a command runs. */
    public void serve(Completer words, Runnable interrupt) {
        completer = words;
        terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
    }

    @Override
    public Optional<String> next(String prompt) {
        try {
            return Optional.of(reader.readLine(prompt));
        } catch (UserInterruptException e) {
            throw new CancellationException("Type 'exit' to leave.");
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void note(String message) {
        reader.printAbove(message);
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
