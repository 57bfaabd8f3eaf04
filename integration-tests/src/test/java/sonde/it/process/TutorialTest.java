package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.it.Sonde;

/** The commands that the tutorial and the error messages show, run on the tutorial's files. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        Folders.copy(Folders.checkout("examples/wells"), folder);
    }

    private Finished run(String line) {
        return Sonde.in(folder)
                .run(Arrays.stream(line.strip().split(" ")).skip(1).toArray());
    }

    @Test
    void eachCommandPrintsWhatTheTutorialShowsAfterIt() throws IOException {
        String printed = "";
        int excerpts = 0;
        for (MatchResult block : BLOCK.matcher(Files.readString(Folders.checkout("docs/tutorial.md")))
                .results()
                .toList()) {
            if (block.group(1).equals("text")) {
                assertThat(printed).containsIgnoringWhitespaces(block.group(2));
                excerpts++;
            } else if (block.group(2).startsWith("sonde ")) {
                printed = run(block.group(2)).succeeded().out();
            }
        }
        assertThat(excerpts).isGreaterThan(2);
    }

    @Test
    void theReadmeShowsARealAnswer() throws IOException {
        String shown = BLOCK.matcher(Files.readString(Folders.checkout("README.md")))
                .results()
                .filter(block -> block.group(1).equals("text"))
                .findFirst()
                .orElseThrow()
                .group(2);

        assertThat(run("sonde design wells.toml --sensors 3").succeeded().out().lines())
                .containsSubsequence(shown.lines().toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sonde design --observations observations.csv --primary drawdown --sensors 2",
                "sonde evaluate wells.toml",
                "sonde compare wells.toml",
                "sonde infer wells.toml"
            })
    void anErrorAboutAMissingOptionEndsWithACommandThatWorks(String incomplete) {
        String said = run(incomplete)
                .failed(2, "For example: sonde " + incomplete.split(" ", -1)[1])
                .err();

        run(said.substring(said.indexOf("sonde ", said.indexOf("For example:"))).strip() + " --plain")
                .succeeded();
    }
}
