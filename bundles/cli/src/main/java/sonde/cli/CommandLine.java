package sonde.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Console;
import sonde.cli.terminal.Descriptions;
import sonde.cli.terminal.Failures;
import sonde.cli.terminal.Outcomes;
import sonde.cli.terminal.OwnCommand;
import sonde.cli.terminal.PluginKey;
import sonde.cli.terminal.ProgressPrinter;
import sonde.plugins.PluginFolders;
import sonde.text.Names;
import sonde.text.StudyFile;

/** What the launcher calls: from arguments to an exit status. */
@Component(property = "sonde.main=true")
public final class CommandLine implements ToIntFunction<List<String>> {
    private final BundleContext context;
    private final Workflow workflow;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    @Activate
    public CommandLine(BundleContext context, @Reference Workflow workflow) {
        this.context = context;
        this.workflow = workflow;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        Failures.Detail detail =
                arguments.contains("--verbose") ? Failures.Detail.STACK_TRACE : Failures.Detail.SENTENCE;
        try (ProgressPrinter progress = new ProgressPrinter(err, ProgressPrinter.Style.ofStandardError()).with(detail);
                PluginFolders plugins = new PluginFolders(context, progress)) {
            return dispatch(parse(arguments, plugins), plugins, progress, detail);
        } catch (RuntimeException | Error e) {
            return new Failures(err, detail).report(e);
        }
    }

    /** A study may name its own folder of plug-ins, so none is loaded before it unless the command or an option needs that. */
    private Invocation parse(List<String> arguments, PluginFolders plugins) {
        Invocation call = Invocation.lenient(arguments, workflow.studyKeys());
        List<String> known = Stream.concat(
                        Stream.of("list", "describe", "console"),
                        workflow.commands().stream().map(CommandInfo::name))
                .toList();
        if (call.hasUnknownOptions()
                || asksForHelp(call)
                || !call.words().stream().limit(1).allMatch(known::contains)) {
            load(call.own(), plugins);
        }
        return Invocation.parse(arguments, workflow.studyKeys());
    }

    private int dispatch(Invocation call, PluginFolders plugins, ProgressPrinter progress, Failures.Detail detail) {
        call.warnings().forEach(progress::warn);
        List<String> words = call.words();
        if (call.isOn(Options.VERSION)) {
            return print("Sonde " + context.getBundle().getVersion() + "\n");
        }
        if (asksForHelp(call) || (!words.isEmpty() && words.get(0).equals("help"))) {
            Help help = new Help(workflow);
            return print(words.stream()
                    .filter(word -> !word.equals("help"))
                    .findFirst()
                    .map(name -> call.isOn(Options.HELP_ALL) ? help.all(name) : help.usual(name))
                    .orElseGet(help::overview));
        }
        if (words.isEmpty()) {
            err.print(new Help(workflow).overview());
            return 2;
        }
        String command = words.get(0);
        if (call.own().has(Options.SCRIPT.key()) && !command.equals("console")) {
            throw new InputException("--script is an option of 'sonde console' alone.");
        }
        return switch (command) {
            case "list" -> list(call, plugins);
            case "describe" -> describe(call, plugins);
            case "console" -> console(call, detail);
            default -> run(command, call, plugins, progress);
        };
    }

    private static boolean asksForHelp(Invocation call) {
        return call.isOn(Options.HELP) || call.isOn(Options.HELP_ALL);
    }

    private int list(Invocation call, PluginFolders plugins) {
        List<String> kind = operandsWithoutStudy(call, 1);
        load(call.own(), plugins);
        return print(
                kind.isEmpty()
                        ? Descriptions.list(workflow.plugins())
                        : Descriptions.list(workflow.plugins(), kind.get(0)));
    }

    private int describe(Invocation call, PluginFolders plugins) {
        List<String> name = operandsWithoutStudy(call, 1);
        if (name.isEmpty()) {
            throw new InputException("'sonde describe' needs the name of a plug-in. 'sonde list' shows them.");
        }
        load(call.own(), plugins);
        return print(Descriptions.describe(workflow, name.get(0)));
    }

    private int console(Invocation call, Failures.Detail detail) {
        operandsWithoutStudy(call, 0);
        List<Path> plugins = pluginFolders(call.own());
        ServiceReference<Console> reference = context.getServiceReference(Console.class);
        Console console = reference == null ? null : context.getService(reference);
        if (console == null) {
            throw new SondeException("The console's bundles are missing or do not start. --verbose may show why.");
        }
        return call.own()
                .path(Options.SCRIPT.key())
                .map(script -> console.run(script, plugins, detail))
                .orElseGet(() -> console.converse(plugins, detail));
    }

    private int run(String command, Invocation call, PluginFolders plugins, ProgressPrinter progress) {
        CommandInfo info = workflow.commands().stream()
                .filter(known -> known.name().equals(command))
                .findFirst()
                .orElseThrow(() -> new Help(workflow).unknown(command));
        Settings study = info.operandKey().map(call::withOperandsUnder).orElseGet(() -> withStudyFile(call));
        load(call.own().orElse(study), plugins);
        try (Session session = workflow.open()) {
            Outcome outcome = session.run(command, study.without(PluginKey.KEY), progress);
            progress.close();
            print(Outcomes.summary(outcome));
            err.print(Outcomes.files(outcome));
            return 0;
        }
    }

    private static Settings withStudyFile(Invocation call) {
        List<String> file = operands(call, 1);
        return file.isEmpty() ? call.study() : call.study().orElse(StudyFile.read(Path.of(file.get(0))));
    }

    private void load(Settings settings, PluginFolders plugins) {
        pluginFolders(settings).forEach(plugins::add);
        PluginKey.folders(settings).forEach(OwnCommand::addPlugins);
    }

    private List<Path> pluginFolders(Settings settings) {
        return settings.has(PluginKey.KEY)
                ? PluginKey.folders(settings)
                : List.of(Path.of(context.getProperty("sonde.plugins")));
    }

    private static List<String> operandsWithoutStudy(Invocation call, int most) {
        if (!call.study().values().isEmpty()) {
            String key = call.study().values().keySet().iterator().next();
            throw new InputException(
                    "'sonde " + call.words().get(0) + "' runs no study, so it takes no --" + key + ".");
        }
        return operands(call, most);
    }

    private static List<String> operands(Invocation call, int most) {
        List<String> operands = call.words().subList(1, call.words().size());
        if (operands.size() > most) {
            throw new InputException(Names.quoted(operands.get(most)) + " is one argument too many for 'sonde "
                    + call.words().get(0) + "'. Join a list's items with commas, and put quotes around a pattern"
                    + " or a name with spaces.");
        }
        return operands;
    }

    private int print(String text) {
        out.print(text);
        out.flush();
        return 0;
    }
}
