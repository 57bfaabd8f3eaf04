package sonde.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Choices;
import sonde.cli.terminal.Columns;
import sonde.cli.terminal.Descriptions;

/** Help texts, made from what the workflow declares. */
final class Help {
    private record Entry(String name, String operands, String description, List<SettingInfo> options) {}

    private final List<Entry> commands = new ArrayList<>();

    Help(Workflow workflow) {
        List<SettingInfo> keys = workflow.studyKeys();
        for (CommandInfo command : workflow.commands()) {
            Stream<SettingInfo> options = command.keys().stream()
                    .flatMap(name -> keys.stream().filter(key -> key.key().equals(name)));
            commands.add(new Entry(
                    command.name(),
                    keys.stream()
                            .filter(key -> command.operandKey().equals(Optional.of(key.key())))
                            .map(key -> key.label() + "...")
                            .findFirst()
                            .orElse("[STUDY]"),
                    command.description(),
                    Stream.concat(options, Stream.of(Options.SET)).toList()));
        }
        commands.add(new Entry("list", "[KIND]", "List the models, criteria and other plug-ins", List.of()));
        commands.add(new Entry("describe", "NAME", "Show a plug-in's settings", List.of()));
        commands.add(new Entry("console", "", "Work on studies in the Felix console", List.of(Options.SCRIPT)));
    }

    String overview() {
        Columns columns = new Columns();
        commands.forEach(command -> columns.add(command.name() + " " + command.operands(), command.description()));
        return """
                Sonde chooses where to put sensors.

                Usage: sonde COMMAND [STUDY] [options]

                %s
                A study is a TOML file. Every option is also a key in it, and options win.
                'sonde COMMAND --help' lists a command's options, and 'sonde --version' shows the version.

                Examples:
                  sonde design examples/darcy.toml
                  sonde design --parameters p.csv --observations o.csv --noise 0.05 --sensors 5
                """.formatted(columns);
    }

    String of(String name) {
        Entry command = commands.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
        Columns columns = new Columns();
        Stream.concat(command.options().stream(), Stream.of(Options.PLUGINS, Options.VERBOSE, Options.HELP))
                .forEach(option ->
                        columns.add("--" + option.key() + " " + option.label(), Descriptions.explain(option)));
        return command.description() + ".\n\nUsage: sonde " + (name + " " + command.operands()).strip()
                + " [options]\n\n" + columns;
    }

    RuntimeException unknown(String name) {
        return Choices.unknown(
                "command", name, commands.stream().map(Entry::name).toList());
    }
}
