package sonde.pipe;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.osgi.framework.BundleContext;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.cli.terminal.OwnCommand;
import sonde.cli.terminal.PluginKey;
import sonde.plugins.PluginFolders;

/**
 * The plug-in jars of this process. They are never swapped: a study that has others gets a new process, where no
 * earlier version can stand in for a broken one.
 */
final class LoadedPlugins implements AutoCloseable {
    private final Path defaultFolder;
    private final PluginFolders folders;
    private final List<String> refusals = new ArrayList<>();
    private List<String> loaded = List.of();

    LoadedPlugins(BundleContext context) {
        defaultFolder = Path.of(context.getProperty("sonde.plugins"));
        folders = new PluginFolders(context, new Monitor() {
            @Override
            public void warn(String message) {
                refusals.add(message);
            }
        });
    }

    boolean canServe(Settings study) {
        return loaded.isEmpty() || loaded.equals(jars(study));
    }

    /** Every run is warned of a jar that was refused. */
    void load(Settings study, Monitor monitor) {
        if (loaded.isEmpty()) {
            loaded = jars(study);
            if (!loaded.isEmpty()) {
                foldersOf(study).forEach(folders::add);
                PluginKey.folders(study).forEach(OwnCommand::addPlugins);
            }
        }
        refusals.forEach(monitor::warn);
    }

    private List<Path> foldersOf(Settings study) {
        return study.has(PluginKey.KEY) ? PluginKey.folders(study) : List.of(defaultFolder);
    }

    private List<String> jars(Settings study) {
        List<String> jars = new ArrayList<>();
        for (Path folder : foldersOf(study)) {
            File[] files = folder.toFile()
                    .listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
            if (files != null) {
                Arrays.stream(files).sorted().map(LoadedPlugins::stamp).forEach(jars::add);
            }
        }
        return jars;
    }

    private static String stamp(File jar) {
        try {
            BasicFileAttributes file = Files.readAttributes(jar.toPath(), BasicFileAttributes.class);
            return jar + " " + file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException e) {
            return jar + " cannot be read";
        }
    }

    @Override
    public void close() {
        folders.close();
    }
}
