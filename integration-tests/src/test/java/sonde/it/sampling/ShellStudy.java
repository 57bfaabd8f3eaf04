package sonde.it.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A study whose model is a shell script, in a folder with an awkward name. Each run notes its realization and process,
 * waits while a file {@code hold-N} bears its number, fails if that is 3, and otherwise gives back its parameters.
 */
record ShellStudy(Path folder) {
    static final String AWKWARD = "it's \"a\" $(touch pwned) `x` 5%j";

    static ShellStudy in(Path parent) throws IOException {
        Path folder = Files.createDirectories(parent.resolve(AWKWARD));
        Files.writeString(folder.resolve("study.toml"), """
                noise = 0.1
                [model]
                name = "command"
                command = ["sh", "model.sh", "a 'b' $(touch pwned)"]
                input = "values.txt"
                parameters = ["k", "s"]
                observations = ["near $(well)", "far"]
                [prior]
                name = "independent"
                mean = 0
                sd = 1
                """);
        Files.writeString(folder.resolve("model.sh"), """
                test "$1" = "a 'b' \\$(touch pwned)" || exit 9
                echo "$SONDE_REALIZATION $$" >>"$SONDE_STUDY_FOLDER/started"
                while test -e "$SONDE_STUDY_FOLDER/hold-$SONDE_REALIZATION"; do sleep 0.1; done
                test "$SONDE_REALIZATION" = 3 && { echo diverged; exit 1; }
                cp values.txt observations.csv
                """);
        return new ShellStudy(folder);
    }

    Path file() {
        return folder.resolve("study.toml");
    }

    Path hold(int realization) throws IOException {
        return Files.createFile(folder.resolve("hold-" + realization));
    }

    /** The process of each start of this realization. */
    List<Long> starts(int realization) {
        Path log = folder.resolve("started");
        try {
            return (Files.exists(log) ? Files.readAllLines(log) : List.<String>of())
                    .stream()
                            .filter(line -> line.startsWith(realization + " "))
                            .map(line -> Long.valueOf(line.substring(line.indexOf(' ') + 1)))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertSameArrays(Path actual, Path expected) throws IOException {
        for (String name : List.of("parameters.npy", "observations.npy")) {
            assertThat(Files.mismatch(actual.resolve(name), expected.resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }
}
