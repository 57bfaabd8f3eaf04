package sonde.cli.terminal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;

/** The one study key that the workflow never sees, since it must take effect before the others can be checked. */
public final class PluginKey {
    public static final String KEY = "plugins";

    public static final SettingInfo INFO = new SettingInfo(
            KEY, Settings.FOLDER, "Folder of plug-in jars, in place of Sonde's own", true, false, List.of(), List.of());

    private PluginKey() {}

    /** The folders that the key names; none if it was not given. */
    public static List<Path> folders(Settings settings) {
        Settings.Value value = settings.values().get(KEY);
        if (value == null) {
            return List.of();
        }
        List<Path> folders = new ArrayList<>();
        for (String item : value.items()) {
            Path folder = value.folder().resolve(item).toAbsolutePath().normalize();
            if (!Files.isDirectory(folder)) {
                throw settings.invalid(KEY, "must name a folder that holds jars, and there is no folder " + folder);
            }
            folders.add(folder);
        }
        return folders;
    }
}
