package sonde.it.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README's first command and the examples, at full size. It is long, so it runs by name or with -Pexamples. */
class ReleasedExamplesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void copy() throws IOException {
        ReleasedCommand.prepare(folder);
    }

    static Stream<ReleasedCommand> examples() throws IOException {
        return ReleasedCommand.listedIn("examples.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void givesTheSensorsAndFiguresThatItGave(ReleasedCommand command) throws IOException {
        command.assertSameResultsIn(folder);
    }
}
