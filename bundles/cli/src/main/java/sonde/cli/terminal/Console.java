package sonde.cli.terminal;

import java.nio.file.Path;
import java.util.List;

/** What the command line asks of the console, whose bundles are there only for {@code sonde console}. */
public interface Console {
    /** Reads commands from standard input until the user leaves, and returns the exit status. */
    int converse(List<Path> pluginFolders, Failures.Detail detail);

    /** Runs the file's commands up to the first that fails, and returns the exit status. */
    int run(Path script, List<Path> pluginFolders, Failures.Detail detail);
}
