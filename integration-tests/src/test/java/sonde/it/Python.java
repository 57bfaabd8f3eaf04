package sonde.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The Python of the tests, and of the examples' models. */
public final class Python {
    private Python() {}

    /** The one that {@code -Dsonde.python} names, or else that on the PATH. */
    public static String command() {
        String given = System.getProperty("sonde.python", "");
        return given.isEmpty() ? "python3" : given;
    }

    /**
     * A version manager's {@code python3} takes ten times as long to find Python as Python takes to run a model. So the
     * build puts an empty folder first on the tests' PATH, and this fills it with a script that goes straight there.
     */
    static void shortenItsStart() {
        Path folder = Folders.checkout("integration-tests/target/path");
        try {
            ProcessBuilder ask = new ProcessBuilder(
                    "env", command(), "-c", "import shlex, sys; print('exec', shlex.quote(sys.executable), '\"$@\"')");
            ask.environment().computeIfPresent("PATH", (name, path) -> path.replace(folder + ":", ""));
            String line = new String(ask.start().getInputStream().readAllBytes(), UTF_8);
            if (line.startsWith("exec ")) {
                Path script = Files.createTempFile(Files.createDirectories(folder), "python", "");
                Files.writeString(script, "#!/bin/sh\n" + line);
                Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
                Files.move(script, folder.resolve("python3"), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // The tests then start Python in the slow way, or say that there is none.
        }
    }
}
