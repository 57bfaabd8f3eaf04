package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Sonde;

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
    void suggestsTheNearestName() {
        Sonde.in(folder).run("describe", "darcy-levelset").failed(2, "Did you mean 'darcy-level-set'?");
    }
}
