package sonde.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sonde.api.workflow.CommandHelp;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Columns;
import sonde.cli.terminal.Descriptions;
import sonde.cli.terminal.Suggestions;

/** Help texts, made from what the workflow declares. */
final class Help {
    private static final String STUDY = "[STUDY]";
    private static final int FEW = 8;

    private record Entry(String name, String operands, String description, CommandHelp help) {}

    private final List<Entry> commands = new ArrayList<>();

    Help(Workflow workflow) {
        for (CommandInfo command : workflow.commands()) {
            String operands = workflow.studyKeys().stream()
                    .filter(key -> command.operandKey().equals(Optional.of(key.key())))
                    .map(key -> key.label().contains(" ") ? key.label() : key.label() + "...")
                    .findFirst()
                    .orElse(STUDY);
            commands.add(new Entry(command.name(), operands, command.description(), workflow.help(command)));
        }
        commands.add(new Entry(
                "list",
                "[KIND]",
                "List the models, criteria and other plug-ins",
                new CommandHelp("sonde list model", List.of())));
        commands.add(new Entry(
                "describe", "NAME", "Show a plug-in's settings", new CommandHelp("sonde describe matern", List.of())));
        commands.add(new Entry(
                "console",
                "",
                "Work on studies in the Felix console",
                new CommandHelp(
                        "sonde console", List.of(new CommandHelp.Section("The console", List.of(Options.SCRIPT))))));
    }

    String overview() {
        Columns columns = new Columns();
        commands.forEach(command -> columns.add(command.name() + " " + command.operands(), command.description()));
        return """
                Sonde chooses where to put sensors.

                Usage: sonde COMMAND [STUDY] [options]

                %s
                A study is a TOML file. Every option is also a key in it, and options win.
                'sonde COMMAND --help' lists a command's usual options, and 'sonde --version' shows the version.

                Examples:
                  sonde design examples/darcy.toml
                  sonde design --parameters p.csv --observations o.csv --noise 0.05 --sensors 5
                """.formatted(columns);
    }

    /** The usual options, and how to see the others. A command that has few shows them all. */
    String usual(String name) {
        Entry command = find(name);
        List<CommandHelp.Section> sections = command.help().sections();
        int others = sections.stream()
                .skip(1)
                .mapToInt(section -> section.keys().size())
                .sum();
        return others <= FEW
                ? all(name)
                : head(command)
                        + section(sections.get(0).heading(), sections.get(0).keys()) + "\n'sonde " + name
                        + " --help-all' shows " + others + " more, by subject.\n";
    }

    String all(String name) {
        Entry command = find(name);
        StringBuilder text = new StringBuilder(head(command));
        command.help().sections().forEach(section -> text.append(section(section.heading(), section.keys())));
        List<SettingInfo> own = List.of(Options.SET, Options.PLUGINS, Options.VERBOSE, Options.HELP, Options.HELP_ALL);
        return text + section("Plug-ins and help", command.operands().equals(STUDY) ? own : own.subList(1, own.size()));
    }

    private Entry find(String name) {
        return commands.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    private static String head(Entry command) {
        return command.description() + ".\n\nUsage: sonde " + (command.name() + " " + command.operands()).strip()
                + " [options]\nExample: " + command.help().example() + "\n";
    }

    private static String section(String heading, List<SettingInfo> options) {
        Columns columns = new Columns();
        options.forEach(
                option -> columns.add("--" + option.key() + " " + option.label(), Descriptions.explain(option)));
        return "\n" + heading + ":\n" + columns;
    }

    RuntimeException unknown(String name) {
        return Suggestions.unknown(
                "command", name, commands.stream().map(Entry::name).toList());
    }
}
