package sonde.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Sonde;

/** {@code sonde new}, and then what it tells the user to do. */
class NewProjectTest {
    /** In Java the last two would be a keyword, and a type that the template uses. */
    private static final Map<String, String> NAMES =
            Map.of("criterion", "mean-sd", "predictor", "pulled-2", "metric", "int", "model", "simulator");

    @TempDir
    Path folder;

    @Test
    void eachKindBuildsPassesItsTestsAndRunsEvenAfterAMove() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        NAMES.forEach((kind, name) -> assertThat(
                        Sonde.in(first).run("new", kind, name).succeeded().out())
                .contains("cd " + name, "mvn package", "sonde design study.toml"));
        Path moved = Files.move(first, folder.resolve("my plug-ins"));

        String built = Maven.packageAll(moved, List.copyOf(NAMES.values()));

        // Not forking is this test's own choice.
        assertThat(built.lines()).noneMatch(line -> line.startsWith("[WARNING]") && !line.contains("fork"));
        assertThat(built.lines().filter(line -> line.matches(".*Tests run: [5-9], Failures: 0, Errors: 0, Skipped: 0")))
                .hasSize(NAMES.size());
        NAMES.forEach((kind, name) -> {
            Path project = moved.resolve(name);
            Sonde.in(project).run("design", "study.toml").succeeded();
            assertThat(project.resolve("sonde-out/design.csv")).isNotEmptyFile();
            assertThat(project.resolve("sonde-out/result.json")).content().contains('"' + name + '"');
        });
    }

    @Test
    void itOverwritesNothing() throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("pom.xml"), "mine");
        Files.writeString(folder.resolve("file"), "mine");
        Files.createDirectory(folder.resolve("empty"));

        Sonde.in(folder).run("new", "model", "mine").failed(2, "mine is there already");
        Sonde.in(folder).run("new", "model", "file").failed(2, "file is there already");
        Sonde.in(folder).run("new", "model", "empty").succeeded();

        assertThat(mine).hasContent("mine");
        assertThat(mine.getParent().toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "MeanSd", "two words", "2nd", "end-", "é"})
    void aNameThatCannotServeIsRefused(String name) {
        Sonde.in(folder).run("new", "criterion", name).failed(2, name, "cannot name a plug-in");

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMissingOrUnknownKindIsAnsweredWithTheKinds() {
        String kinds = "criterion, metric, predictor, model";

        Sonde.in(folder).run("new").failed(2, kinds);
        Sonde.in(folder).run("new", "mean-sd").failed(2, kinds);
        Sonde.in(folder).run("new", "search", "mine").failed(2, "'search'", kinds);
    }

    @Test
    void theNameOfAnInstalledPlugInGetsAWarning() {
        assertThat(Sonde.in(folder)
                        .run("new", "criterion", "d-optimal")
                        .succeeded()
                        .err())
                .contains("d-optimal is installed already");
        assertThat(Sonde.in(folder)
                        .run("new", "metric", "a-optimal")
                        .succeeded()
                        .err())
                .doesNotContain("installed already");
    }
}
