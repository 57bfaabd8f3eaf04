package sonde.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.study.Declaration;
import sonde.study.plugin.Kind;
import sonde.workflow.command.CommandScope;

class StudySessionTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = new Bench(folder);
    }

    private String run(Function<CommandScope, String> body) {
        bench.install(Kind.COMMAND, "try", new Command() {
            @Override
            public String example() {
                return "";
            }

            @Override
            public Outcome run(Context context) {
                return new Outcome(body.apply((CommandScope) context), List.of());
            }
        });
        try (Session session = new StudySession(
                new StudyKeys(bench.catalog, List.of(), type -> Declaration.NONE), bench.catalog, Map.of())) {
            return session.run("try", Settings.EMPTY, bench).summary();
        }
    }

    private PlainPlugin install(int ranking, String code) {
        return bench.install(Kind.SEARCH, "s", (objective, constraints, settings) -> new int[0], ranking, code);
    }

    private static String code(CommandScope run) {
        return run.plugins().choose(Kind.SEARCH, Settings.EMPTY, "s").plugin().code();
    }

    @Test
    void theHigherRankingWinsAndThenTheLaterBundle() {
        install(0, "old");
        install(0, "new");
        assertThat(run(StudySessionTest::code)).isEqualTo("new");
        install(1, "ranked");
        install(0, "newest");
        assertThat(run(StudySessionTest::code)).isEqualTo("ranked");
    }

    @Test
    void aRunKeepsItsPluginUntilItEndsAndNoLonger() {
        PlainPlugin old = install(0, "old");
        String codes = run(run -> {
            String before = code(run);
            install(0, "new");
            return before + " " + code(run) + " " + old.users();
        });

        assertThat(codes).isEqualTo("old old 1");
        assertThat(old.users()).hasValue(0);
    }

    @Test
    void stoppingABundleInUseEndsTheRunWithASentence() {
        PlainPlugin used = install(0, "used");
        PlainPlugin idle = bench.install(Kind.MODEL, "idle", settings -> null);

        assertThatThrownBy(() -> run(run -> {
                    code(run);
                    bench.catalog.remove(idle.serial());
                    assertThat(Thread.currentThread().isInterrupted()).isFalse();
                    bench.catalog.remove(used.serial());
                    Monitor.checkCancelled();
                    return "finished";
                }))
                .isExactlyInstanceOf(SondeException.class)
                .hasMessageContaining("test.s was stopped while the search 's' was in use");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aFaultNamesThePluginButItsOwnComplaintsPass() {
        install(0, "code");
        Function<Supplier<String>, String> guarded = body -> run(
                run -> run.plugins().choose(Kind.SEARCH, Settings.EMPTY, "s").guard(body));

        assertThatThrownBy(() -> guarded.apply(() -> "abc".substring(7)))
                .isExactlyInstanceOf(SondeException.class)
                .hasMessageStartingWith("The search 's' failed: ");
        assertThatThrownBy(() -> guarded.apply(() -> {
                    throw new NoClassDefFoundError("org/example/Gone");
                }))
                .hasMessageContaining("The search 's' cannot load or link its code: org/example/Gone");
        assertThatThrownBy(() -> guarded.apply(() -> {
                    throw new InputException("Too many.");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage("Too many.");
    }

    @Test
    void runningOutOfMemorySaysHowToGrantMore() {
        assertThatThrownBy(() -> run(run -> {
                    throw new OutOfMemoryError("Java heap space");
                }))
                .isExactlyInstanceOf(SondeException.class)
                .hasMessageContaining("SONDE_JAVA_OPTS=-Xmx");
    }

    @Test
    void provenanceHoldsChecksumsAndVersions() throws IOException {
        PlainPlugin search = install(0, "code");
        Path file = Files.writeString(folder.resolve("digits"), "123456789");
        CommandScope run = bench.run("candidates=digits", "seed=7");
        run.files().path("candidates");
        code(run);

        // e3069283 is the published check value of CRC-32C.
        assertThat(run.provenance().tree())
                .containsEntry("seed", 7L)
                .containsEntry("inputs", List.of(Map.of("file", file.toString(), "bytes", 9L, "crc32c", "e3069283")))
                .containsEntry("bundles", Map.of("test.s", search.version()));
    }
}
