package sonde.cli;

import java.util.List;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.cli.terminal.PluginKey;

/** The options that are the command line's own. All others are the workflow's study keys. */
final class Options {
    static final SettingInfo SET = of("set", "KEY=VALUE", "Set any key, as in model.nodes=20 or 'model.levels=[0, 2]'");
    static final SettingInfo PLUGINS = PluginKey.INFO;
    static final SettingInfo VERBOSE =
            of("verbose", "", "Show how the answer was reached, stack traces, and the framework's log");
    static final SettingInfo HELP = of("help", "", "Show the usual options");
    static final SettingInfo HELP_ALL = of("help-all", "", "Show all options");
    static final SettingInfo VERSION = of("version", "", "Show the version");
    static final SettingInfo SCRIPT =
            of("script", Settings.FILE, "Run the file's commands, and stop at the first that fails");

    static final List<SettingInfo> ALL = List.of(SET, PLUGINS, VERBOSE, HELP, HELP_ALL, VERSION, SCRIPT);

    private Options() {}

    static boolean has(String key) {
        return ALL.stream().anyMatch(option -> option.key().equals(key));
    }

    private static SettingInfo of(String key, String label, String description) {
        return new SettingInfo(key, label, description, false, false, List.of(), List.of());
    }
}
