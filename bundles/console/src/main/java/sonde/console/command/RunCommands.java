package sonde.console.command;

import static sonde.console.command.ConsoleCommand.Operand.BACKGROUND;
import static sonde.console.command.ConsoleCommand.Operand.COMMAND;
import static sonde.console.command.ConsoleCommand.Operand.RUN;
import static sonde.console.command.ConsoleCommand.Operand.STUDY;

import java.util.List;
import java.util.Map;
import sonde.api.Settings;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Columns;
import sonde.cli.terminal.Outcomes;
import sonde.cli.terminal.Suggestions;
import sonde.console.run.ConsoleRun;
import sonde.console.run.ConsoleRuns;
import sonde.console.study.Studies;
import sonde.console.study.StudyEditor;

/** The commands that start and follow runs. */
public record RunCommands(Workflow workflow, Studies studies, StudyEditor editor, ConsoleRuns runs) {
    public List<ConsoleCommand> all() {
        return List.of(
                new ConsoleCommand(
                        "run",
                        List.of(STUDY, COMMAND, BACKGROUND),
                        1,
                        "Run design, or another command; Ctrl-C cancels it",
                        this::run),
                new ConsoleCommand("runs", List.of(), 0, "List this console's runs", call -> list()),
                new ConsoleCommand(
                        "watch", List.of(RUN), 0, "Follow a run to its end; Ctrl-C leaves it running", this::watch),
                new ConsoleCommand("cancel", List.of(RUN), 0, "End a run", this::cancel),
                new ConsoleCommand("result", List.of(RUN), 0, "Show a run's warnings and result again", this::result));
    }

    private String run(Call call) throws InterruptedException {
        String name = call.get(STUDY);
        String command = call.optional(COMMAND).orElse("design");
        Settings study = editor.forWorkflow(studies.get(name));
        List<String> commands =
                workflow.commands().stream().map(CommandInfo::name).toList();
        if (!commands.contains(command)) {
            throw Suggestions.unknown("command", command, commands);
        }
        // A folder for each study, or their results would overwrite each other.
        Settings.Value out = new Settings.Value(List.of("sonde-out/" + name), call.folder(), "");
        // A study serves many commands, so its keys are not typed for this one.
        Settings settings = Settings.EMPTY.with("out", out);
        for (Map.Entry<String, Settings.Value> key : study.values().entrySet()) {
            settings = settings.with(
                    key.getKey(),
                    new Settings.Value(key.getValue().items(), key.getValue().folder(), "Study '" + name + "'"));
        }
        if (call.has(BACKGROUND)) {
            return "Started run " + runs.inBackground(name, command, settings).number() + ".";
        }
        return shown(runs.inForeground(name, command, settings).outcome());
    }

    private String list() {
        Columns columns = new Columns().add("RUN", "STUDY", "COMMAND", "STATE");
        runs.all().forEach(run -> columns.add(String.valueOf(run.number()), run.study(), run.command(), run.state()));
        return runs.all().isEmpty() ? "This console has no runs yet." : columns.toString();
    }

    private String watch(Call call) throws InterruptedException {
        ConsoleRun run = runs.find(call.optional(RUN));
        return runs.watch(run) ? shown(run.outcome()) : "Run " + run.number() + " goes on in the background.";
    }

    private String cancel(Call call) throws InterruptedException {
        ConsoleRun run = runs.find(call.optional(RUN));
        if (run.hasEnded()) {
            return "Run " + run.number() + " had ended already.";
        }
        runs.cancel(run);
        return "Run " + run.number() + ": "
                + run.failure().map(Throwable::getMessage).orElse(run.state() + ".");
    }

    private String result(Call call) throws InterruptedException {
        ConsoleRun run = runs.find(call.optional(RUN));
        if (run.hasEnded()) {
            runs.watch(run);
        }
        return shown(run.outcome());
    }

    private static String shown(Outcome outcome) {
        return Outcomes.summary(outcome) + Outcomes.files(outcome);
    }
}
