package sonde.workflow;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.machine.ThreadLimit;
import sonde.study.MissingOptionException;
import sonde.study.plugin.Catalog;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Pins;
import sonde.study.plugin.Plugin;
import sonde.text.Names;
import sonde.text.OutputFiles;
import sonde.text.Phrases;
import sonde.workflow.command.CommandScope;
import sonde.workflow.keys.OutputFolder;
import sonde.workflow.model.EnsembleCache;

/** Runs commands, and turns whatever ends one early into a sentence. */
final class StudySession implements Session {
    private final StudyKeys keys;
    private final Catalog catalog;
    private final Map<String, String> frameworkBundles;
    private final EnsembleCache cache = new EnsembleCache();

    StudySession(StudyKeys keys, Catalog catalog, Map<String, String> frameworkBundles) {
        this.keys = keys;
        this.catalog = catalog;
        this.frameworkBundles = frameworkBundles;
    }

    @Override
    public Outcome run(String name, Settings study, Monitor monitor) {
        Pins pins = new Pins(catalog);
        try (pins) {
            Chosen<Command> command = command(pins, name);
            Settings checked = new StudyCheck(keys.all(), catalog).check(study);
            OutputFiles.recover(OutputFolder.of(checked), monitor);
            CommandScope scope = new CommandScope(checked, pins, monitor, cache, frameworkBundles, this);
            scope.unused().outside(keys.info(command));
            try {
                return ThreadLimit.within(scope.workers().threads(), () -> command.call(service -> service.run(scope)));
            } catch (MissingOptionException e) {
                throw new InputException(e.getMessage() + " For example: " + StudyKeys.example(command), e);
            }
        } catch (RuntimeException | LinkageError e) {
            Plugin gone = pins.withdrawn().orElse(null);
            if (gone == null) {
                throw e;
            }
            throw new SondeException(
                    "The run has ended, because the bundle " + gone.bundle() + " was stopped while " + gone.title()
                            + " was in use. Start the bundle, and run the study again.",
                    e);
        } catch (OutOfMemoryError e) {
            cache.clear();
            throw outOfMemory(e);
        }
    }

    static Chosen<Command> command(Pins pins, String name) {
        List<String> names =
                pins.installed(Kind.COMMAND).stream().map(Plugin::name).toList();
        return pins.find(Kind.COMMAND, name)
                .orElseThrow(() -> new InputException("There is no command " + Names.quoted(name) + ". "
                        + Phrases.suggestion(name, names) + "The commands are: " + String.join(", ", names) + "."));
    }

    private static SondeException outOfMemory(OutOfMemoryError cause) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new SondeException(
                String.format(
                        Locale.ROOT,
                        "This study needs more memory than the %,d MB that Java has. Grant more, as in"
                                + " SONDE_JAVA_OPTS=-Xmx%dg, or use fewer realizations or candidates.",
                        megabytes,
                        megabytes / 512 + 1),
                cause);
    }

    @Override
    public void close() {
        cache.clear();
    }
}
