package sonde.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An unpacked Sonde: the folder that holds {@code bin}, {@code lib} and {@code bundles}. */
record Installation(Path home) {
    static Installation ofThisJar() throws URISyntaxException {
        Path jar = Path.of(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return new Installation(jar.resolveSibling("..").normalize());
    }

    /**
     * The bundles to start, in a fixed order. The console's cannot be added later, since Declarative Services must be
     * wired to Gogo. Where the word is not the command, they start in vain but do no harm.
     */
    List<File> bundles(List<String> arguments) throws IOException {
        List<File> jars = jarsIn(home.resolve("bundles").toFile());
        if (arguments.contains("console")) {
            jars.addAll(jarsIn(home.resolve("bundles/console").toFile()));
        }
        return jars;
    }

    private static List<File> jarsIn(File folder) throws IOException {
        File[] files = folder.listFiles();
        if (files == null) {
            throw new IOException("it cannot read " + folder + ".");
        }
        Arrays.sort(files);
        List<File> jars = new ArrayList<>();
        for (File file : files) {
            if (file.getName().endsWith(".jar") && !file.getName().startsWith(".")) {
                jars.add(file);
            }
        }
        return jars;
    }

    /** Where plug-ins are looked for when no option says. */
    Path defaultPlugins() {
        String given = System.getenv("SONDE_PLUGINS");
        return given == null || given.isEmpty()
                ? home.resolve("plugins")
                : Path.of(given).toAbsolutePath();
    }

    /** The words that start this Sonde again, on the same Java. The command line adds its --plugins. */
    List<String> command() {
        List<String> command = new ArrayList<>();
        if (File.separatorChar == '/') {
            command.add("/usr/bin/env");
            command.add("JAVA_HOME=" + System.getProperty("java.home"));
            command.add("SONDE_PLUGINS=" + defaultPlugins());
            // Through the shell, because env would take a path with an equals sign for a variable.
            command.add("/bin/sh");
            command.add(home.resolve("bin/sonde").toString());
        } else {
            command.add(home.resolve("bin/sonde.cmd").toString());
        }
        return command;
    }
}
