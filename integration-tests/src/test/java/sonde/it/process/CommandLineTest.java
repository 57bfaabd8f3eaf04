package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Running;
import sonde.it.Sonde;
import sonde.it.fixture.ProbeJar;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void listsPlugInsWithoutNoiseAndLeavesNoCache() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Finished list = Sonde.in(folder).with("TMPDIR", temporary).run("list").succeeded();
        assertThat(list.out()).containsPattern("model +darcy-level-set");
        assertThat(list.err()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void describesAPlugInFromItsMetatype() {
        assertThat(Sonde.in(folder)
                        .run("describe", "darcy-level-set")
                        .succeeded()
                        .out())
                .containsPattern("nodes +N +Nodes along each side of the square \\(default: 40\\)");
    }

    @Test
    void helpListsTheWorkflowsOptions() {
        String usual = Sonde.in(folder).run("design", "--help").succeeded().out();
        assertThat(usual.lines().filter(line -> line.startsWith("  --"))).hasSizeBetween(10, 13);
        assertThat(usual).contains("--sensors", "--help-all").doesNotContain("--ridge");
        assertThat(Sonde.in(folder).run("design", "--help-all").succeeded().out())
                .contains("Usage: sonde design [STUDY]", "--set KEY=VALUE")
                .containsSubsequence("The usual options:", "--sensors", "The design:", "--reach", "--plain");
    }

    @Test
    void aStudyMayNameItsPlugInsAndASignalEndsItsRunCleanly() throws IOException {
        new ProbeJar(folder, 1).write(folder.resolve("study/jars/probe.jar"));
        Files.writeString(folder.resolve("study/s.toml"), "plugins = 'jars'\nmodel = 'probe'\nnoise = 0.1\n");
        Files.createFile(folder.resolve("gate"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        try (Running run = Sonde.in(folder).with("TMPDIR", temporary).start("design", "study/s.toml", "--sensors=1")) {
            run.awaitThat("the gate", () -> Files.exists(folder.resolve("waiting")));
            assertThat(run.terminate().await().failed(1, "Cancelled").out()).isEmpty();
        }
        assertThat(folder.resolve("sonde-out")).doesNotExist();
        assertThat(temporary).isEmptyDirectory();
    }

    /** They share a folder, a plug-in, the stored studies and even a study's name. */
    @Test
    void fourProcessesAtOnceDoNotDisturbEachOther() throws IOException {
        new ProbeJar(folder, 1).write(folder.resolve("plugins/probe.jar"));
        Files.writeString(
                folder.resolve("s.toml"), "model = 'probe'\nnoise = 0.1\nsamples = 20\nsensors = 2\nplain = true\n");
        Sonde sonde = Sonde.in(folder).with("SONDE_PLUGINS", folder.resolve("plugins"));
        List<Integer> seeds = List.of(1, 2, 3, 4);
        List<Running> consoles =
                seeds.stream().map(seed -> sonde.start("console")).toList();
        try {
            for (int seed : seeds) {
                consoles.get(seed - 1)
                        .type("load s.toml\nset s seed %d\nset s out out%d\necho ready\n".formatted(seed, seed));
            }
            consoles.forEach(console -> console.awaitText("ready\n"));
            consoles.forEach(console -> console.type("run s\n"));
            consoles.forEach(
                    console -> assertThat(console.await().succeeded().err()).doesNotContain("Error"));
        } finally {
            consoles.forEach(Running::close);
        }
        List<Running> commands = seeds.stream()
                .map(seed -> sonde.start("design", "s.toml", "--seed", seed, "--out", "again" + seed))
                .toList();
        commands.forEach(command -> command.await().succeeded());
        Set<String> designs = new HashSet<>();
        for (int seed : seeds) {
            String design = Files.readString(folder.resolve("out" + seed + "/design.csv"));
            assertThat(folder.resolve("again" + seed + "/design.csv")).hasContent(design);
            designs.add(design);
        }
        assertThat(designs).hasSize(4);
        assertThat(folder.resolve(".state/sonde/studies").toFile().list()).containsExactly("s.json");
    }

    @Test
    void suggestsTheNearestName() {
        Sonde.in(folder).run("describe", "darcy-levelset").failed(2, "Did you mean 'darcy-level-set'?");
    }
}
