package sonde.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The entry point of a Sonde process. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Preloader preloader = new Preloader();
        preloader.start();
        noteKeyboardOnWindows();
        List<String> arguments = Caller.arguments(List.of(args));
        Shutdown shutdown = Shutdown.ofThisThread();
        int status = 1;
        try (Felix felix = Felix.create(Installation.ofThisJar(), arguments)) {
            shutdown.beforeHalt(felix::deleteCache);
            ToIntFunction<List<String>> front = front(felix.start(), arguments);
            // A class that was once missing stays so, and thus no command may look for the Vector API too early.
            preloader.join();
            status = front.applyAsInt(arguments);
        } catch (BundleException | InvalidSyntaxException | IOException | URISyntaxException | RuntimeException e) {
            System.err.println(
                    Thread.currentThread().isInterrupted() ? "Cancelled." : "Sonde cannot start: " + e.getMessage());
            if (arguments.contains("--verbose")) {
                e.printStackTrace(System.err);
            }
        } catch (InterruptedException e) {
            System.err.println("Cancelled.");
        } catch (Error e) {
            e.printStackTrace(System.err);
        }
        shutdown.exit(status);
    }

    /** A Windows script cannot tell whether a person is typing. Java 22 to 24 always say so, which only adds prompts. */
    @SuppressWarnings("SystemConsoleNull")
    private static void noteKeyboardOnWindows() {
        if (File.separatorChar == '\\' && System.console() != null) {
            System.setProperty("sonde.keyboard", "true");
        }
    }

    /** The front that the first word names, or else the command line. */
    @SuppressWarnings("unchecked")
    private static ToIntFunction<List<String>> front(BundleContext context, List<String> arguments)
            throws InvalidSyntaxException {
        for (ServiceReference<?> front : context.getServiceReferences(ToIntFunction.class, "(sonde.front=*)")) {
            if (arguments.indexOf(String.valueOf(front.getProperty("sonde.front"))) == 0
                    && context.getService(front) instanceof ToIntFunction<?> service) {
                return (ToIntFunction<List<String>>) service;
            }
        }
        return commandLine(context);
    }

    /** The service has a type of the JDK, so that the launcher shares no class with any bundle. */
    @SuppressWarnings("unchecked")
    static ToIntFunction<List<String>> commandLine(BundleContext context) throws InvalidSyntaxException {
        Collection<? extends ServiceReference<?>> found =
                context.getServiceReferences(ToIntFunction.class, "(sonde.main=true)");
        Object service =
                found.isEmpty() ? null : context.getService(found.iterator().next());
        if (service == null) {
            throw new IllegalStateException(
                    "the command line or the workflow is missing from its bundles. --verbose may show why.");
        }
        return (ToIntFunction<List<String>>) service;
    }
}
