package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.InputException;

class OutputFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void leaveAnEarlierResult() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        Files.writeString(folder.resolve("stale"), "old");
    }

    @Test
    void aCommitReplacesAndRemoves() {
        try (OutputFiles files = changes()) {
            assertThat(files.commit()).containsExactly(folder.resolve("a"), folder.resolve("b"));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
        assertThat(folder.resolve("a")).hasContent("new");
    }

    @Test
    void withoutACommitNothingChanges() {
        changes().close();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "stale");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    @Test
    void aCommitThatFailsMidwayIsUndone() throws IOException {
        Files.createDirectory(folder.resolve("b"));
        try (OutputFiles files = changes()) {
            assertThatThrownBy(files::commit).isInstanceOf(InputException.class).hasMessageContaining("is in the way");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "stale");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    private OutputFiles changes() {
        OutputFiles files = new OutputFiles(folder);
        files.text("a", out -> out.write("new"));
        files.text("b", out -> out.write("new"));
        files.remove("stale");
        return files;
    }
}
