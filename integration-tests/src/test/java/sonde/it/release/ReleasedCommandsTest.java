package sonde.it.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.it.Folders;
import sonde.it.Python;
import sonde.it.Release;
import sonde.it.Sonde;
import sonde.text.Json;

/** Release 1.1.0's commands, plug-ins, store and Python calls give that release's answers. */
class ReleasedCommandsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void copy() throws IOException {
        ReleasedCommand.prepare(folder);
    }

    static Stream<ReleasedCommand> commands() throws IOException {
        return ReleasedCommand.listedIn("commands.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void givesTheSensorsAndFiguresThatItGave(ReleasedCommand command) throws IOException {
        command.assertSameResultsIn(folder);
    }

    @Test
    void aChangedFigureAndALostFileAreFound() throws IOException {
        Path changed = Folders.copy(folder.resolve("results/wells-evaluate"), folder.resolve("changed"));
        Path result = changed.resolve("result.json");
        Files.writeString(result, Files.readString(result).replace("\"used\": 200", "\"used\": 200.001"));
        Files.delete(changed.resolve("worth.csv"));

        assertThatThrownBy(() -> Figures.assertSame(changed, folder.resolve("results/wells-evaluate")))
                .hasMessageContainingAll("result.json/realizations/used is 200.001", "worth.csv is missing");
    }

    @Test
    void aSearchAndAWriterMayStillRefuseAStudy() {
        Sonde.in(folder)
                .run("design", "examples/darcy.toml", "--plugins=plugins/kinds", "--search=quotas-first")
                .failed(2, "quotas-first needs a quota.");
        Sonde.in(folder)
                .run(
                        "design",
                        "examples/wells/wells.toml",
                        "--plugins=plugins/kinds",
                        "--budget=20000",
                        "--write=everything")
                .failed(2, "everything takes no budget for 35 candidates.");
    }

    @Test
    void theStoreOfAPestModelIsContinued() throws IOException {
        Path store = Folders.copy(folder.resolve("pest-store"), folder.resolve("continued"));
        for (String ensemble : List.of("continued", "fresh")) {
            Sonde.in(folder)
                    .run("sample", "inputs/pest/study.toml", "--samples=30", "--ensemble", ensemble)
                    .succeeded();
        }

        assertThat(Files.readAllBytes(store.resolve("runs.bin")))
                .startsWith(Files.readAllBytes(Release.V1_1_0.file("pest-store/runs.bin")));
        for (String array : List.of("parameters.npy", "observations.npy")) {
            assertThat(store.resolve(array)).hasSameBinaryContentAs(folder.resolve("fresh/" + array));
        }
    }

    @Test
    void aPythonScriptGivesWhatItGave() throws IOException {
        Sonde python = Sonde.in(folder)
                .with("PYTHONPATH", Folders.checkout("launcher/python"))
                .startedBy("env", Python.command(), "-B");
        assumeTrue(python.run("--version").status() == 0, "This test needs python3.");

        Figures.assertHolds(
                "calls.json",
                Json.parse(python.run("calls.py").succeeded().out()),
                Figures.content(folder.resolve("calls.json")));
    }
}
