package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.it.Finished;
import sonde.it.Folders;

/** Ensembles on which a careless validation claims what is not so. */
class AnswersTest {
    private static final Path CASES = Folders.checkout("integration-tests/src/test/resources/answers");

    @TempDir
    Path folder;

    private Study study(String name) {
        return new Study(
                folder,
                List.of(
                        "--parameters",
                        CASES.resolve(name + "/par.csv"),
                        "--observations",
                        CASES.resolve(name + "/obs.csv"),
                        "--noise",
                        0.1,
                        "--learning-curve",
                        0,
                        "--report=false"));
    }

    /** The first column is the forecast. */
    private Study forecast(double[]... rows) throws IOException {
        return new Study(
                folder,
                List.of(
                        "--observations",
                        Drawn.write(folder.resolve("o.csv"), rows),
                        "--primary",
                        "s0",
                        "--noise",
                        0.1,
                        "--learning-curve",
                        0,
                        "--report=false"));
    }

    @ParameterizedTest
    @CsvSource({
        "twice, notes, 100 of the 200 runs repeat another",
        "duplicates, notes, 240 of the 300 runs repeat another",
        "chain, warnings, as in a chain"
    })
    void noiseInRowsThatAreAlikeGainsNothing(String name, String kind, String message) {
        Tree result = study(name).result("design", "--sensors", 5);
        assertThat(result.get("answer").get("confirmed").value()).isEqualTo(false);
        assertThat(result.get("answer").number("low")).isZero();
        assertThat(result.get(kind).texts()).anyMatch(text -> text.contains(message));
    }

    /** On fresh runs, one estimate from this chain gained 21%, and the best linear one from its sensors gains 39.5%. */
    @Test
    void theIntervalOfAChainHoldsWhatFreshRunsGive() {
        Tree answer = study("metropolis").result("design", "--sensors", 4).get("answer");
        assertThat(answer.number("low")).isLessThan(0.21);
        assertThat(answer.number("high")).isBetween(0.395, 0.7);
    }

    @Test
    void rowsThatAreMerelySortedLoseNothing() throws IOException {
        double[][] rows = Drawn.echoes(1, 200, 12, 1);
        double drawn =
                forecast(rows).result("design", "--sensors", 3).get("answer").number("gain");
        for (ToDoubleFunction<double[]> key : List.<ToDoubleFunction<double[]>>of(
                row -> row[0], row -> Arrays.stream(row).sum())) {
            Arrays.sort(rows, Comparator.comparingDouble(key));
            Tree sorted = forecast(rows).result("design", "--sensors", 3);
            assertThat(sorted.get("warnings").texts()).isEmpty();
            assertThat(sorted.get("answer").number("gain")).isCloseTo(drawn, within(0.03));
        }
    }

    @Test
    void aWildRunIsNamed() throws IOException {
        Tree result = study("wild-run").result("design", "--sensors", 5);
        assertThat(result.get("warnings").texts()).singleElement().asString().contains("'r17' alone makes most");
        assertThat(String.join(" ", result.get("verdict").texts())).doesNotContain("More runs");
        List<String> lines = Files.readAllLines(CASES.resolve("wild-run/obs.csv"));
        Files.write(
                folder.resolve("tame.csv"),
                lines.stream().filter(line -> !line.startsWith("r17,")).toList());
        assertThat(study("wild-run")
                        .with("--observations", "tame.csv")
                        .result("design", "--sensors", 5)
                        .get("answer")
                        .number("gain"))
                .isCloseTo(0.98, within(0.01));
    }

    @Test
    void aStandInKeepsEveryLimit() {
        Tree result = study("stand-in")
                .result(
                        "design",
                        "--candidates",
                        CASES.resolve("stand-in/cand.csv"),
                        "--budget",
                        10,
                        "--at-least",
                        "north=1");
        assertThat(result.get("stand_ins").each("substitute").texts()).containsExactly("n2");
    }

    @Test
    void fewRunsCannotTellAndManyShowThatNothingIsAdded() throws IOException {
        assertThat(forecast(Drawn.normals(2, 30, 20))
                        .run("design", "--sensors", 2)
                        .succeeded()
                        .out())
                .contains("cannot tell")
                .doesNotContain("add nothing", "Add ");
        assertThat(forecast(Drawn.normals(2, 1500, 20))
                        .run("design", "--sensors", 2)
                        .succeeded()
                        .out())
                .contains("would add nothing");
    }

    @Test
    void aDesignThatTheseRunsChoseIsNotFlattered() throws IOException {
        Study study = forecast(Drawn.echoes(3, 30, 120, 1.5));
        study.run("design", "--sensors", 4, "--out", "own").succeeded();
        Tree own = Tree.read(folder.resolve("own/result.json"));
        String names = String.join(",", own.get("sensors").each("name").texts());

        Tree bare = study.result("evaluate", "--design", names);
        assertThat(bare.get("answer").number("gain"))
                .isGreaterThan(own.get("answer").number("gain") + 0.05);
        assertThat(bare.get("verdict").texts()).anyMatch(text -> text.contains("cannot know"));
        assertThat(study.result("evaluate", "--design", "own").get("answer")).isEqualTo(own.get("answer"));
        Tree compared = study.result("compare", "--design", "s1,s2,s3,s4", "--design", "own/design.csv");
        assertThat(compared.get("designs").items().get(1).get("answer")).isEqualTo(own.get("answer"));
        assertThat(compared.get("verdict").texts()).allMatch(text -> text.contains("'"));

        Files.writeString(folder.resolve("d.csv"), names + "\n0,0,0,0\n");
        study.run("infer", "--data", "d.csv").succeeded();
        double flattered = study.column("posterior.csv", "sd")[0];
        assertThat(study.result("infer", "--data", "d.csv", "--design", "own").get("answer"))
                .isEqualTo(own.get("answer"));
        assertThat(study.column("posterior.csv", "sd")[0]).isGreaterThan(1.1 * flattered);

        Study fresh = forecast(Drawn.echoes(4, 30, 120, 1.5));
        assertThat(fresh.result("evaluate", "--design", "own").get("answer"))
                .isEqualTo(fresh.result("evaluate", "--design", names).get("answer"));
    }

    /** With n echoes of variance v each, 1 / (1 + n / v) of the forecast's variance is left. */
    @Test
    void theAnswerCountsFromTheExistingSensorsInTheUsersUnits() throws IOException {
        Study study = forecast(Drawn.echoes(5, 1500, 4, 1));
        Files.writeString(folder.resolve("info.csv"), "parameter,unit\ns0,m3/d\n");
        Finished run = study.run("design", "--sensors", 1, "--existing", "s1,s2", "--parameter-info", "info.csv")
                .succeeded();
        Tree answer = Tree.read(study.out("result.json")).get("answer");

        assertThat(answer.number("today")).isCloseTo(0.342, within(0.03));
        assertThat(0.243).isBetween(answer.number("low"), answer.number("high"));
        assertThat(answer.number("gain"))
                .isCloseTo(1 - answer.number("with_design") / answer.number("today"), within(1e-12));
        assertThat(answer.get("unit").value()).isEqualTo("(m3/d)^2");
        assertThat(study.column("posterior.csv", "today_sd")[0]).isCloseTo(Math.sqrt(0.342), within(0.03));
        assertThat(run.out()).startsWith("Add s3.").contains("s0 (m3/d)").doesNotContain("trace", "worth", "estimator");
        assertThat(study.run("design", "--sensors", 1, "--verbose").succeeded().err())
                .contains("trace", "estimator");
    }

    @Test
    void aCriterionWithNoMetricIsNotCalledAFailure() throws IOException {
        Tree result = forecast(Drawn.normals(2, 30, 20)).result("design", "--sensors", 2, "--criterion", "d-optimal");
        assertThat(result.get("verdict").texts()).anyMatch(text -> text.contains("names no metric"));
        assertThat(result.get("warnings").texts()).isEmpty();
    }

    @Test
    void anOptionThatIsTypedAndNotUsedIsNamed() throws IOException {
        Study study = forecast(Drawn.echoes(1, 200, 4, 1));
        assertThat(study.result(
                                "design",
                                "--sensors",
                                1,
                                "--draws",
                                3,
                                "--crs",
                                "EPSG:32633",
                                "--samples",
                                9,
                                "--runner",
                                "slurm")
                        .get("warnings")
                        .texts())
                .filteredOn(text -> text.startsWith("--"))
                .map(text -> text.split(" ", 2)[0])
                .containsExactlyInAnyOrder("--draws", "--crs", "--samples", "--runner");
        Files.writeString(folder.resolve("s.toml"), "draws = 3\nsamples = 9\n");
        assertThat(study.result("design", "s.toml", "--sensors", 1)
                        .get("warnings")
                        .texts())
                .isEmpty();
    }
}
