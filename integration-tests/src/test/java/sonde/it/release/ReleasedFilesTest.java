package sonde.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Release;
import sonde.it.Sonde;

/** What release 1.0.0 stored, or was built against it, gives that release's answers. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    private Sonde sonde;

    @BeforeEach
    void copy() throws IOException {
        Release.V1_0_0.copyTo(folder);
        sonde = Sonde.in(folder);
    }

    @Test
    void aSavedStudyRunsOnItsStore() throws IOException {
        sonde.run("design", "inflow.toml").succeeded();

        assertSameResult("sonde-out", "darcy-result");
        assertUnchanged("darcy-store/runs.bin");
    }

    @Test
    void theConsoleRunsItsStudyAndReadsAResultFolder() throws IOException {
        Files.write(
                folder.resolve("script"),
                List.of("run inflow", "set inflow design darcy-result", "set inflow out again", "run inflow evaluate"));

        sonde.with("XDG_STATE_HOME", folder.resolve("state"))
                .run("console", "--script", "script")
                .succeeded();

        assertSameResult("sonde-out/inflow", "darcy-result");
        Figures.assertHolds(
                "sensors",
                result("again").get("sensors"),
                result("darcy-result").get("sensors"));
    }

    @Test
    void aStoreOfAProgramOpensWithItsFailedRun() throws IOException {
        sonde.run("design", "command.toml", "--ensemble", "command-store").succeeded();

        assertSameResult("sonde-out", "command-result");
        assertUnchanged("command-store/runs.bin");
    }

    @Test
    void aWaitingTaskRunsAndItsJobIsTakenUp() throws IOException {
        Path job = folder.resolve("job-store/jobs").toFile().listFiles()[0].toPath();
        Sonde.in(job)
                .with("SLURM_ARRAY_TASK_ID", 1)
                .startedBy("/bin/sh", "job.sh")
                .run()
                .succeeded();
        // The queue is empty, and nothing more can be submitted, so every run must come from the job's files.
        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (Map.Entry<String, Integer> tool : Map.of("squeue", 0, "sbatch", 1).entrySet()) {
            Path script = Files.writeString(tools.resolve(tool.getKey()), "#!/bin/sh\nexit " + tool.getValue() + "\n");
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }

        sonde.with("PATH", tools + File.pathSeparator + System.getenv("PATH"))
                .run("sample", "command.toml", "--ensemble", "job-store", "--runner", "slurm")
                .succeeded();

        for (String array : List.of("parameters.npy", "observations.npy")) {
            assertThat(folder.resolve("job-store/" + array))
                    .hasSameBinaryContentAs(Release.V1_0_0.file("command-store/" + array));
        }
    }

    @Test
    void aModelACriterionAndASearchRunWithoutBeingRebuilt() throws IOException {
        sonde.run(
                        "design",
                        "river.toml",
                        "--plugins=plugins",
                        "--criterion=worst-case",
                        "--set=criterion.relative=true",
                        "--search=one-by-one",
                        "--samples=100",
                        "--min-distance=3",
                        "--plain")
                .succeeded();

        assertSameResult("sonde-out", "river-result");
    }

    private void assertUnchanged(String file) {
        assertThat(folder.resolve(file)).hasSameBinaryContentAs(Release.V1_0_0.file(file));
    }

    private void assertSameResult(String now, String released) throws IOException {
        Figures.assertSame(folder.resolve(now), folder.resolve(released));
    }

    private Map<?, ?> result(String name) throws IOException {
        return (Map<?, ?>) Figures.content(folder.resolve(name).resolve("result.json"));
    }
}
