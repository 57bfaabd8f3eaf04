package sonde.cli.terminal;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import sonde.api.workflow.PluginInfo;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.text.Names;

/** Plug-ins and their keys, in words. */
public final class Descriptions {
    private Descriptions() {}

    /** A line for each plug-in. */
    public static String list(List<PluginInfo> plugins) {
        Columns columns = new Columns().add("KIND", "NAME", "DESCRIPTION");
        plugins.forEach(plugin -> columns.add(plugin.kind(), plugin.name(), plugin.description()));
        return columns.toString();
    }

    /** A line for each plug-in of one kind. */
    public static String list(List<PluginInfo> plugins, String kind) {
        List<String> kinds = plugins.stream().map(PluginInfo::kind).distinct().toList();
        if (!kinds.contains(kind)) {
            throw Suggestions.unknown("kind of plug-in", kind, kinds);
        }
        return list(plugins.stream().filter(each -> each.kind().equals(kind)).toList());
    }

    /** Every plug-in of this name, whatever its kind, with its settings. */
    public static String describe(Workflow workflow, String name) {
        List<PluginInfo> plugins = workflow.plugins();
        // A kind has a table where a key of the study chooses its plug-in.
        List<String> studyKeys = workflow.studyKeys().stream()
                .filter(key -> key.label().equals("NAME"))
                .map(SettingInfo::key)
                .toList();
        List<PluginInfo> named = plugins.stream()
                .filter(plugin -> Names.key(plugin.name()).equals(Names.key(name)))
                .toList();
        if (named.isEmpty()) {
            throw Suggestions.unknown(
                    "plug-in",
                    name,
                    plugins.stream().map(PluginInfo::name).distinct().sorted().toList());
        }
        return named.stream()
                .map(plugin -> describe(plugin, studyKeys.contains(plugin.kind())))
                .collect(Collectors.joining("\n"));
    }

    private static String describe(PluginInfo plugin, boolean hasTable) {
        Columns settings = new Columns();
        plugin.settings().forEach(key -> settings.add(key.key(), key.label(), explain(key)));
        return plugin.name() + ": " + plugin.description() + "\n"
                + "Kind: " + plugin.kind() + "\n"
                + "Bundle: " + plugin.bundle() + "\n"
                + (plugin.settings().isEmpty()
                        ? "It has no settings.\n"
                        : (hasTable
                                        ? "Settings, in [" + plugin.kind() + "] or as " + plugin.kind() + ".KEY:\n"
                                        : "Options:\n")
                                + settings);
    }

    /** A key's description, with its choices and its default. */
    public static String explain(SettingInfo key) {
        StringJoiner facts = new StringJoiner("; ", " (", ")").setEmptyValue("");
        if (!key.options().isEmpty()) {
            facts.add("one of " + String.join(", ", key.options()));
        }
        if (key.isList()) {
            facts.add("one or more");
        }
        if (key.isRequired()) {
            facts.add("required");
        }
        String fallback = String.join(", ", key.defaults());
        if (!fallback.isEmpty() && !(key.label().isEmpty() && fallback.equals("false"))) {
            facts.add("default: " + fallback);
        }
        return key.description() + facts;
    }
}
