package sonde.study.plugin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import sonde.api.Settings;

/** How a study lays out the tables of its plug-ins. */
public final class PluginTables {
    /** The key that names a table's plug-in. */
    public static final String NAME = "name";

    /** The key that selects the parameters of a block {@code [prior.LABEL]}. */
    public static final String PARAMETERS = "parameters";

    private PluginTables() {}

    /**
     * The labels of the tables within a table, in alphabetical order. Where the table names a plug-in, a key such as
     * {@code max.iter} is that plug-in's, and only what names a plug-in of its own is a block.
     */
    public static List<String> blocks(Settings table) {
        Set<String> labels = new TreeSet<>();
        for (String key : table.values().keySet()) {
            int dot = key.indexOf('.');
            if (dot > 0 && (!table.has(NAME) || table.has(key.substring(0, dot + 1) + NAME))) {
                labels.add(key.substring(0, dot));
            }
        }
        return List.copyOf(labels);
    }

    /** The study, with these keys set in its table at {@code path}. */
    public static Settings put(Settings study, String path, Settings table) {
        Settings changed = study;
        for (Map.Entry<String, Settings.Value> entry : table.values().entrySet()) {
            changed = changed.with(path + "." + entry.getKey(), entry.getValue());
        }
        return changed;
    }

    /** Where the table's plug-in was named; empty if that needs no saying. */
    public static String nameOrigin(Settings table) {
        Settings.Value name = table.values().get(NAME);
        return name == null ? "" : name.origin();
    }
}
