package sonde.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import sonde.api.SondeException;
import sonde.cli.terminal.Console;

/** Gogo, JLine, Configuration Admin and the console itself, which no other command should wait for. */
final class ConsoleBundles {
    private ConsoleBundles() {}

    static Console start(BundleContext context) {
        File folder = new File(context.getProperty("sonde.home"), "bundles/console");
        File[] found = folder.listFiles((parent, name) -> name.endsWith(".jar") && !name.startsWith("."));
        File[] jars = found == null ? new File[0] : found;
        Arrays.sort(jars);
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (File jar : jars) {
                bundles.add(context.installBundle("reference:" + jar.toURI()));
            }
            for (Bundle bundle : bundles) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException e) {
            throw new SondeException("The console's bundles in " + folder + " do not start: " + e.getMessage(), e);
        }
        ServiceReference<Console> reference = context.getServiceReference(Console.class);
        Console console = reference == null ? null : context.getService(reference);
        if (console == null) {
            throw new SondeException("The console is missing from " + folder + ". --verbose may show why.");
        }
        return console;
    }
}
