package sonde.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import sonde.launcher.WarmFelix;

/**
 * Runs the built Sonde as a user would.
 *
 * <pre>{@code
 * Sonde.in(folder).run("design", Folders.checkout("examples/darcy.toml"), "--samples", 50).succeeded();
 * }</pre>
 *
 * <p>{@link #run} uses a Felix that stays warm in the tests' process, unless the call needs a process of its own: one
 * with a variable set, another start script, the console or {@code --verbose}. {@link #start} always starts
 * a process.
 */
public record Sonde(List<String> command, Path folder, Map<String, String> environment) {
    /** Most tests end before the optimizing compiler has paid for itself, and vector code is useless without it. */
    private static final String FOR_SHORT_RUNS = "-XX:TieredStopAtLevel=1 -Dsonde.vector=false";

    /** What the launcher acts on before Felix starts, or reads standard input. */
    private static final Pattern NEEDS_A_PROCESS = Pattern.compile("console|pipe|--verbose");

    static {
        Python.shortenItsStart();
    }

    /** With the given working folder, and on the Java that runs the tests. */
    public static Sonde in(Path folder) {
        Path scratch = Folders.checkout("integration-tests/target/processes");
        try {
            Files.createDirectories(scratch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Sonde(
                List.of(Folders.installation().resolve("bin/sonde").toString()),
                folder,
                Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "SONDE_JAVA_OPTS", FOR_SHORT_RUNS,
                        "SONDE_PLUGINS", "",
                        "TMPDIR", scratch.toString(),
                        "XDG_CACHE_HOME", scratch.toString(),
                        "XDG_STATE_HOME", folder.resolve(".state").toString()));
    }

    /** With no Java options but the start script's own. */
    public Sonde atFullSpeed() {
        return with("SONDE_JAVA_OPTS", "");
    }

    /** Never in the warm Felix: for tests of the start script, the launcher, or what a process leaves behind. */
    public Sonde asProcess() {
        return with("SONDE_TEST", "process");
    }

    /** With an environment variable set, such as {@code SONDE_JAVA_OPTS}. */
    public Sonde with(String variable, Object value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value.toString());
        return new Sonde(command, folder, changed);
    }

    /** With another program, or a wrapper and its arguments, in place of {@code bin/sonde}. */
    public Sonde startedBy(Object... words) {
        return new Sonde(Arrays.stream(words).map(Object::toString).toList(), folder, environment);
    }

    /** A copy of Sonde that lacks these bundles, such as {@code sonde.slurm}. */
    public Sonde without(String... bundles) throws IOException {
        Path home = Folders.copy(Folders.installation(), Files.createTempDirectory(folder, "sonde"));
        for (String bundle : bundles) {
            Files.delete(home.resolve("bundles/" + bundle + ".jar"));
        }
        // An archive of classes takes longer to make than a few starts would gain.
        return startedBy(home.resolve("bin/sonde")).with("XDG_CACHE_HOME", "/dev/null");
    }

    /** Runs to the end, with nothing on standard input. An argument may be a path or a number. */
    public Finished run(Object... arguments) {
        List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
        boolean isUsual = equals(in(folder)) || equals(in(folder).atFullSpeed());
        if (isUsual && words.stream().noneMatch(NEEDS_A_PROCESS.asMatchPredicate())) {
            return WarmFelix.OF_THIS_PROCESS.run(folder, words);
        }
        try (Running running = start(arguments)) {
            return running.await();
        }
    }

    /** Starts the process. Closing the result kills it and its children, if they still run. */
    public Running start(Object... arguments) {
        List<String> words = new ArrayList<>(command);
        Arrays.stream(arguments).map(Object::toString).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().putAll(environment);
        try {
            return new Running(builder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
