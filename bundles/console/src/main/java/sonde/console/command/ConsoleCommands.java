package sonde.console.command;

import static sonde.console.command.ConsoleCommand.Operand.KIND;
import static sonde.console.command.ConsoleCommand.Operand.PLUGIN;
import static sonde.console.command.ConsoleCommand.Operand.TOPIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.service.command.Function;
import sonde.api.InputException;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Columns;
import sonde.cli.terminal.Descriptions;
import sonde.cli.terminal.Suggestions;
import sonde.text.Names;

/** All the commands of the scope {@code sonde}. */
public final class ConsoleCommands {
    public static final String SCOPE = "sonde";

    private static final Set<String> WAYS_OUT = Set.of("quit", "q", "bye", "logout", "leave");

    private final Workflow workflow;
    private final List<ConsoleCommand> all = new ArrayList<>();

    public ConsoleCommands(Workflow workflow, List<ConsoleCommand> others) {
        this.workflow = workflow;
        all.add(new ConsoleCommand(
                "list", List.of(KIND), 0, "List the models, criteria and other plug-ins", this::list));
        all.add(new ConsoleCommand("describe", List.of(PLUGIN), 1, "Show a plug-in's settings", this::describe));
        all.addAll(others);
        all.add(new ConsoleCommand(
                "help", List.of(TOPIC), 0, "Show these commands, or one of them or of Felix's", this::help));
    }

    public List<ConsoleCommand> all() {
        return List.copyOf(all);
    }

    /** The command of this name, which may begin with its scope. */
    public Optional<ConsoleCommand> find(String name) {
        return all.stream()
                .filter(command -> name.equals(command.name()) || name.equals(SCOPE + ":" + command.name()))
                .findFirst();
    }

    /** What to type in place of a word that is a command elsewhere, as a sentence that ends in a space. */
    public Optional<String> hint(String word) {
        String name = word.toLowerCase(Locale.ROOT).replaceFirst("^" + SCOPE + ":", "");
        if (WAYS_OUT.contains(name)) {
            return Optional.of("To leave, type 'exit'. ");
        }
        if (name.equals(SCOPE)
                || workflow.commands().stream()
                        .anyMatch(command -> command.name().equals(name))) {
            String command = name.equals(SCOPE) ? " COMMAND" : name.equals("design") ? "" : " " + name;
            return Optional.of("Here, 'load FILE' reads a study and 'run STUDY" + command + "' runs it. ");
        }
        return Optional.empty();
    }

    private String list(Call call) {
        return call.optional(KIND)
                .map(kind -> Descriptions.list(workflow.plugins(), kind))
                .orElseGet(() -> Descriptions.list(workflow.plugins()));
    }

    private String describe(Call call) {
        return Descriptions.describe(workflow, call.get(PLUGIN));
    }

    private String help(Call call) throws Exception {
        if (!call.has(TOPIC)) {
            Columns columns = new Columns();
            all.forEach(command -> columns.add(command.usage(), command.description()));
            return "Commands, each of which may also be typed as sonde:NAME:\n" + columns
                    + "RUN is a run's number or a study's name; without it, the latest run is meant.\n"
                    + "Felix's lb, install, update, start, stop and scr:list work too, and 'felix:help' lists the rest.";
        }
        String topic = call.get(TOPIC);
        Optional<ConsoleCommand> own = find(topic);
        if (own.isPresent()) {
            return own.get().usage() + "\n  " + own.get().description() + ".";
        }
        if (call.session().get(topic.contains(":") ? topic : "*:" + topic) != null
                && call.session().get("felix:help") instanceof Function felix) {
            return String.valueOf(felix.execute(call.session(), new ArrayList<>(List.of(topic))));
        }
        Optional<String> hint = hint(topic);
        if (hint.isPresent()) {
            throw new InputException("There is no command " + Names.quoted(topic) + ". "
                    + hint.get().strip());
        }
        throw Suggestions.unknown(
                "command", topic, all.stream().map(ConsoleCommand::name).toList());
    }
}
