package sonde.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.felix.service.command.CommandProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import sonde.api.SondeException;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Console;
import sonde.cli.terminal.Failures;
import sonde.cli.terminal.OwnCommand;
import sonde.cli.terminal.ProgressPrinter;
import sonde.console.command.Completions;
import sonde.console.command.ConsoleCommand;
import sonde.console.command.ConsoleCommands;
import sonde.console.command.RunCommands;
import sonde.console.command.StudyCommands;
import sonde.console.run.ConsoleRuns;
import sonde.console.shell.Gogo;
import sonde.console.shell.LineSource;
import sonde.console.shell.PlainLines;
import sonde.console.shell.ScriptLines;
import sonde.console.shell.Shell;
import sonde.console.shell.TerminalLines;
import sonde.console.shell.WordCompleter;
import sonde.console.study.Studies;
import sonde.console.study.StudyEditor;
import sonde.console.study.StudyFolder;
import sonde.plugins.PluginFolders;

/** Puts the console's parts together. */
@Component
public final class GogoConsole implements Console {
    // Gogo routes System.out by thread, so a session must be given the streams beneath it.
    private final PrintStream out = direct(FileDescriptor.out);
    private final PrintStream err = direct(FileDescriptor.err);
    private final BundleContext context;
    private final Workflow workflow;
    private final CommandProcessor processor;
    private final ConfigurationAdmin admin;
    private volatile @Nullable Shell current;

    @Activate
    public GogoConsole(
            BundleContext context,
            @Reference Workflow workflow,
            @Reference CommandProcessor processor,
            @Reference ConfigurationAdmin admin) {
        this.context = context;
        this.workflow = workflow;
        this.processor = processor;
        this.admin = admin;
    }

    /** Gogo closes its stream when a command is interrupted while printing, and these must outlive that. */
    private static PrintStream direct(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8) {
            @Override
            public void close() {}
        };
    }

    @Deactivate
    void deactivate() {
        Shell shell = current;
        if (shell != null) {
            shell.abandon();
        }
    }

    @Override
    public int converse(List<Path> pluginFolders, Failures.Detail detail) {
        LineSource lines = TerminalLines.open(StudyFolder.stateFolder().resolve("history"))
                .<LineSource>map(terminal -> terminal)
                .orElseGet(() -> new PlainLines(err));
        if (lines.isInteractive()) {
            lines.note("Sonde " + context.getBundle().getVersion() + ". 'help' lists the commands, and 'exit' leaves.");
        }
        return serve(lines, pluginFolders, detail);
    }

    @Override
    public int run(Path script, List<Path> pluginFolders, Failures.Detail detail) {
        return serve(new ScriptLines(script, err), pluginFolders, detail);
    }

    private int serve(LineSource lines, List<Path> pluginFolders, Failures.Detail detail) {
        ProgressPrinter.Style style = ProgressPrinter.Style.ofStandardError();
        try (lines;
                PluginFolders plugins = new PluginFolders(context, lines);
                ConsoleRuns runs =
                        new ConsoleRuns(workflow, () -> new ProgressPrinter(err, style).with(detail), lines, detail)) {
            Consumer<Path> install = folder -> {
                plugins.add(folder);
                OwnCommand.addPlugins(folder);
            };
            pluginFolders.forEach(install);
            plugins.watch();
            Shell shell = new Shell(lines, runs, new Failures(err, detail));
            current = shell;
            return serve(shell, lines, runs, new StudyEditor(workflow, install));
        } catch (InterruptedException | ClosedByInterruptException e) {
            throw new CancellationException("The console was told to end.");
        } catch (IOException e) {
            throw new SondeException("The console cannot read its input: " + e.getMessage() + ".", e);
        }
    }

    private int serve(Shell shell, LineSource lines, ConsoleRuns runs, StudyEditor editor)
            throws IOException, InterruptedException {
        Studies studies = new Studies(admin, StudyFolder.ofUser(), lines);
        studies.restore();
        context.registerService(SynchronousConfigurationListener.class, studies, null);

        List<ConsoleCommand> own = new ArrayList<>(new StudyCommands(studies, editor, runs).all());
        own.addAll(new RunCommands(workflow, studies, editor, runs).all());
        own.add(shell.exit());
        ConsoleCommands commands = new ConsoleCommands(workflow, own);
        try (Gogo gogo = new Gogo(context, processor, commands, out, err)) {
            if (lines instanceof TerminalLines terminal) {
                Completions completions = new Completions(commands, workflow, studies, editor, runs);
                terminal.serve(new WordCompleter(gogo, completions, context), () -> {
                    if (!runs.interrupt()) {
                        gogo.interrupt();
                    }
                });
            }
            return shell.run(gogo);
        }
    }
}
