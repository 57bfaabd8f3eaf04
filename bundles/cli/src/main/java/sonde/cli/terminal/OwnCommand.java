package sonde.cli.terminal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sonde.text.Json;

/**
 * The framework property {@code sonde.command}: the words that start this Sonde again, for a runner's tasks. The
 * launcher sets it as a system property, because a study may name a folder of plug-ins after the framework has started.
 */
public final class OwnCommand {
    private static final String PROPERTY = "sonde.command";

    private OwnCommand() {}

    /** Has the command load this folder too. */
    public static synchronized void addPlugins(Path folder) {
        if (Json.parse(System.getProperty(PROPERTY, "null")) instanceof List<?> words
                && !words.contains(folder.toString())
                && Files.isDirectory(folder)) {
            List<Object> longer = new ArrayList<>(words);
            longer.addAll(List.of("--" + PluginKey.KEY, folder.toString()));
            System.setProperty(PROPERTY, Json.write(longer));
        }
    }
}
