package sonde.workflow.command;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.workflow.CommandInfo;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Pins;
import sonde.study.plugin.Plugin;
import sonde.study.table.Lists;

/** Warns of what was typed and has no effect. A study file serves many commands, so its keys pass. */
public record UnusedOptions(Settings study, Pins pins, Monitor monitor) {
    /** Those that the command never reads. */
    public void outside(CommandInfo command) {
        warn(
                key -> !command.keys().contains(key),
                "'" + command.name() + "' does not read it. 'sonde " + command.name()
                        + " --help-all' lists what it does");
    }

    /** Those of plug-ins that have had no part in the run so far. */
    void ofIdlePlugins() {
        List<Plugin> used = pins.plugins();
        Set<String> kinds = used.stream().map(plugin -> plugin.kind().name()).collect(Collectors.toSet());
        for (Kind<?> kind : Kind.withTables()) {
            warn(key -> key.equals(kind.name()) && !kinds.contains(key), "this study needs no " + kind.name());
        }
        Set<String> read = used.stream()
                .flatMap(plugin -> plugin.declaration().names().stream())
                .collect(Collectors.toSet());
        for (Plugin plugin : Lists.joined(pins.installed(Kind.WRITER), pins.installed(Kind.FORMAT))) {
            warn(
                    key -> plugin.declaration().names().contains(key) && !read.contains(key),
                    "it is for " + plugin.title() + ", which has no part here");
        }
    }

    /** Those that pass the test, for a reason that is a clause. A table counts as the key of its name. */
    void warn(Predicate<String> unused, String reason) {
        study.values().entrySet().stream()
                .filter(key -> key.getValue().origin().isEmpty())
                .map(key -> key.getKey().replaceFirst("\\..*", ""))
                .distinct()
                .filter(unused)
                .forEach(key -> monitor.warn("--" + key + " is not used: " + reason + "."));
    }
}
