package sonde.it.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static sonde.it.sampling.ShellStudy.assertSameArrays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Running;
import sonde.it.Sonde;

/** Whatever stops {@code sample}, the same command finishes the same ensemble. */
class CrashTest {
    private static final int KILLS = 20;
    private static final int KILLED = 137;

    @TempDir
    static Path folder;

    private static Sonde sonde;
    private static Path whole;

    @BeforeAll
    static void sampleUndisturbed() throws IOException {
        Files.writeString(
                folder.resolve("study.toml"), "samples = 6000\n[model]\nname = 'darcy-level-set'\nnodes = 16\n");
        sonde = Sonde.in(folder);
        whole = folder.resolve("whole");
        sonde.run("sample", "study.toml", "--out", whole, "--threads", 1).succeeded();
    }

    private static long stored(Path store) {
        return store.resolve("runs.bin").toFile().length();
    }

    @Test
    void killedTwentyTimesItEndsTheSame() throws IOException {
        Path store = folder.resolve("killed");
        Random random = new Random(1);
        int kills = 0;
        for (int round = 0; kills < KILLS; round++) {
            assertThat(round)
                    .as("rounds in which the process ended before it could be killed")
                    .isLessThan(3 * KILLS);
            // By progress and not by the clock: while the store is made, all through the runs, and while it is
            // finished.
            long mark = stored(store) + 1 + random.nextLong(stored(whole) / 14);
            BooleanSupplier moment = kills == 0
                    ? () -> Files.exists(store)
                    : kills < KILLS - 1 && mark < stored(whole)
                            ? () -> stored(store) >= mark
                            : () -> stored(store) >= stored(whole);
            try (Running running = sonde.start("sample", "study.toml", "--out", store, "--threads", 1 + round % 3)) {
                kills += running.awaitThat("the moment", moment).kill().await().status() == KILLED ? 1 : 0;
            }
        }
        sonde.run("sample", "study.toml", "--out", store).succeeded();
        assertSameArrays(store, whole);
    }

    @Test
    void aDiskThatTakesNoMoreLosesNothing() throws IOException {
        Path store = folder.resolve("full");
        // A limit on the size of files fails a write part of the way, as a full disk does, and needs no privileges.
        sonde.startedBy(
                        "sh",
                        "-c",
                        "ulimit -f 8000 && exec \"$@\"",
                        "sh",
                        sonde.command().get(0))
                .run("sample", "study.toml", "--out", store)
                .failed(1, "The runs stored so far are safe", "resume");
        long kept = stored(store) / (stored(whole) / 6000);
        assertThat(kept).isBetween(100L, 5000L);
        assertThat(sonde.run("sample", "study.toml", "--out", store).succeeded().err())
                .contains("holds " + kept + " of the 6000");
        assertSameArrays(store, whole);
    }
}
