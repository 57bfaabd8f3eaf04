package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;
import sonde.text.table.TextTable;

/** The shipped leak, against a plain count of the readings that its runs gave. */
class LeakExampleTest {
    private static final double THRESHOLD = 2;
    private static final int RUNS = 40;
    private static final int[] YEARS = {1, 2, 4, 8};

    @TempDir
    static Path folder;

    private static Study leak;
    private static Study detection;
    private static List<TextTable.Row> runs;

    @BeforeAll
    static void sample() {
        List<Object> options =
                List.of(Folders.checkout("examples/leak/study.toml"), "--samples", RUNS, "--ensemble", "leaks");
        leak = new Study(folder, options);
        detection = new Study(
                folder,
                Stream.concat(
                                options.stream(),
                                Stream.of("--criterion", "detection", "--set", "criterion.threshold=" + THRESHOLD))
                        .toList());
        Tree located = leak.result("design", "--primary", "source_*", "--plain");
        assertThat(located.number("posterior_trace")).isLessThan(located.number("prior_trace") / 2);
        leak.run("simulate", "--parameters", "leaks/parameters.npy", "--out", "again")
                .succeeded();
        runs = TextTable.read(folder.resolve("again/observations.csv"), List.of())
                .rows();
    }

    /** The year in which these wells first see each leak; 12, a step after the last sample, if they never do. */
    private static IntStream years(List<String> wells) {
        return runs.stream()
                .mapToInt(run -> Arrays.stream(YEARS)
                        .filter(year -> wells.stream().anyMatch(well -> run.number(well + "_year" + year) >= THRESHOLD))
                        .findFirst()
                        .orElse(12));
    }

    @Test
    void theExactSearchProvesTheLeastShareUndetected() throws IOException {
        Tree result = detection.result("design", "--search", "exact", "--sensors", 2, "--folds", 4);

        Tree sensors = result.get("sensors");
        double missed =
                years(sensors.each("name").texts()).filter(year -> year == 12).count() / (double) RUNS;
        assertThat(sensors.each("score").numbers()[1]).isCloseTo(missed, within(1e-12));
        assertThat(result.get("measure").get("name").value()).isEqualTo("share undetected");
        assertThat(result.get("notes").texts()).anyMatch(note -> note.startsWith("The optimum was proved"));
        assertThat(result.get("validation").number("error")).isBetween(missed, 0.9);
        assertThat(result.get("random_designs").number("best")).isGreaterThanOrEqualTo(missed);
        assertThat(result.get("posterior_trace").value()).isNull();
        assertThat(detection.out("posterior.csv")).doesNotExist();
        assertThat(Files.readString(detection.out("report.html")).replaceAll("(?s)<script.*?</script>", ""))
                .contains("Gains are shares of the share undetected")
                .doesNotContain("variance");
    }

    @Test
    void designsAreComparedByTheirMeanTime() {
        Tree result = detection.result(
                "compare",
                "--set",
                "criterion.measure=time",
                "--design",
                "A5,A9",
                "--design",
                "E7",
                "--out",
                "sonde-out");

        assertThat(result.get("designs").each("validation").each("error").numbers())
                .containsExactly(
                        new double[] {
                            years(List.of("A5", "A9")).average().orElseThrow(),
                            years(List.of("E7")).average().orElseThrow()
                        },
                        within(1e-12));
    }

    @Test
    void theExactSearchSendsAnotherCriterionToTheExhaustiveOne() {
        leak.run("design", "--search", "exact").failed(2, "--search exhaustive");
    }
}
