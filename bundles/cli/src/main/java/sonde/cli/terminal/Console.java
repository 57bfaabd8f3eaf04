package sonde.cli.terminal;

import java.nio.file.Path;
import sonde.plugins.PluginFolders;

/** What the command line asks of the console's bundles, which it starts only for {@code sonde console}. */
public interface Console {
    /** Reads commands from standard input until the user leaves, and returns the exit status. */
    int converse(PluginFolders plugins, Failures.Detail detail);

    /** Runs the file's commands up to the first that fails, and returns the exit status. */
    int run(Path script, PluginFolders plugins, Failures.Detail detail);
}
