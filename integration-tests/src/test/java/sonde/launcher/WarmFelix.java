package sonde.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import sonde.it.Await;
import sonde.it.Finished;
import sonde.it.Folders;

/**
 * The built Sonde, started once in the tests' own process, where a command takes a small part of a process's time. It
 * is in the launcher's package so that Felix is set up by the launcher's own code. Tests reach it through
 * {@link sonde.it.Sonde}.
 */
public final class WarmFelix {
    /** One for each process, since the working folder and the standard streams are the process's. */
    public static final WarmFelix OF_THIS_PROCESS = new WarmFelix();

    private static final String OWN_COMMAND = "sonde.command";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Felix felix;
    private BundleContext context;

    private WarmFelix() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (felix != null) {
                felix.deleteCache();
            }
        }));
    }

    /** Runs a command line as a process in this folder would. */
    public synchronized Finished run(Path folder, List<String> arguments) {
        FutureTask<Integer> command = new FutureTask<>(() -> status(arguments));
        Thread thread = new Thread(command, "sonde");
        // No bundle may find the tests' libraries.
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        thread.setDaemon(true);
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        out.reset();
        err.reset();
        try (WorkingFolder unused = WorkingFolder.enter(folder)) {
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            thread.start();
            Await.until("the end of sonde " + arguments, command::isDone);
            return new Finished(command.get(), out.toString(UTF_8), err.toString(UTF_8));
        } catch (Exception e) {
            throw new AssertionError("sonde " + arguments + " broke down after printing: " + err.toString(UTF_8), e);
        } finally {
            thread.interrupt();
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    private int status(List<String> arguments) throws Exception {
        if (felix == null) {
            if (VectorApi.isWanted()) {
                VectorApi.load();
            }
            felix = Felix.create(new Installation(Folders.installation()), List.of());
            context = felix.start();
        }
        List<Bundle> shipped = List.of(context.getBundles());
        String ownCommand = System.getProperty(OWN_COMMAND);
        try {
            return Main.commandLine(context).applyAsInt(arguments);
        } finally {
            System.setProperty(OWN_COMMAND, ownCommand);
            removePlugIns(shipped);
        }
    }

    /** They must not stay for the next test. A new Felix would lose all compiled code, so it is the last resort. */
    private void removePlugIns(List<Bundle> shipped) throws BundleException {
        for (Bundle bundle : context.getBundles()) {
            if (!shipped.contains(bundle)) {
                bundle.uninstall();
            }
        }
        if (shipped.stream().anyMatch(bundle -> bundle.getState() != Bundle.ACTIVE)) {
            felix.close();
            felix = null;
        }
    }
}
