package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;

/** The reading s1 lies around 0, 2 or 4 by the class, and has a standard deviation of 1 with its noise. The others tell nothing. */
class ClassesTest {
    private static final List<String> WORDS = List.of("dry", "none", "wet");
    private static final String FILES =
            "--parameters labels.csv --observations obs.csv --noise 0.6 --learning-curve 0 ";

    @TempDir
    Path folder;

    private final double[][] rows = Drawn.normals(1, 450, 4);

    @BeforeEach
    void write() throws IOException {
        IntStream.range(0, rows.length).forEach(i -> rows[i][1] = 2 * (i % 3) + 0.8 * rows[i][1]);
        Drawn.write(folder.resolve("obs.csv"), rows);
        labels("state", i -> WORDS.get(i % 3));
        Files.writeString(folder.resolve("one.csv"), "observation,value\ns1,1.5\n");
    }

    private void labels(String header, IntFunction<String> line) throws IOException {
        Files.write(
                folder.resolve("labels.csv"),
                Stream.concat(Stream.of(header), IntStream.range(0, rows.length).mapToObj(line))
                        .toList());
    }

    private Study study(String options) {
        return new Study(folder, List.<Object>of((Object[]) options.split(" ", -1)));
    }

    @Test
    void aTableOfWordsIsATarget() {
        Path given = Folders.checkout("integration-tests/src/test/resources/choice/class-target");
        Tree result = study("--noise 0.05 --sensors 1 --sensor-pattern ^(s\\d+)_")
                .result(
                        "design",
                        "--parameters",
                        given.resolve("labels.csv"),
                        "--observations",
                        given.resolve("obs.csv"));
        assertThat(result.get("sensors").each("name").texts()).containsExactly("s2");
        assertThat(result.get("answer").get("metric").value()).isEqualTo("share misclassified");
    }

    /** Bayes's rule errs in 4/3 of Phi(-1). */
    @Test
    void theShareMisclassifiedIsTheTrueOneAndNoiseGainsNothing() {
        Tree answer = study(FILES + "--sensors 1").result("design").get("answer");
        assertThat(answer.number("with_design")).isCloseTo(0.2115, within(0.04));
        assertThat(answer.number("today")).isCloseTo(2.0 / 3, within(0.02));
        assertThat(study(FILES + "--sensors 2 --exclude s1")
                        .result("design")
                        .get("answer")
                        .get("confirmed")
                        .value())
                .isEqualTo(false);
        assertThat(study(FILES + "--sensors 1 --metric squared-error")
                        .result("design")
                        .get("answer")
                        .get("metric")
                        .value())
                .isEqualTo("variance");
    }

    @Test
    void inferGivesTheClassAndItsProbabilities() {
        Study study = study(FILES + "--data one.csv --draws 2000");
        Tree result = study.result("infer");
        Tree state = result.get("classes").items().get(0);
        assertThat(state.get("class").value()).isEqualTo("none");
        double[] chances =
                WORDS.stream().mapToDouble(state.get("probabilities")::number).toArray();
        assertThat(chances).containsExactly(new double[] {0.2595, 0.7054, 0.0351}, within(0.07));
        assertThat(study.column("posterior.csv", "mean")).containsExactly(chances, within(1e-9));
        double[] draws = study.column("draws.csv", "state=none");
        assertThat(draws).containsOnly(0, 1);
        assertThat(Arrays.stream(draws).average().orElseThrow()).isCloseTo(chances[1], within(0.03));
        assertThat(result.get("verdict").texts().get(0)).startsWith("The likeliest class of state is 'none', at ");
    }

    @Test
    void eachCaseOfATableGetsItsClassFromTheReadingsThatItHas() throws IOException {
        Files.writeString(folder.resolve("cases.csv"), "case,s0,s1\na,0.1,-1\nb,,5\nc,0.3,\n");
        Study study = study(FILES + "--data cases.csv");
        study.result("infer");
        assertThat(Files.readString(study.out("classes.csv"))).contains("a,state,dry,0.9", "b,state,wet,0.9");
        assertThat(study.column("estimates.csv", "state=wet")[2]).isCloseTo(1.0 / 3, within(0.1));
        study(FILES + "--data one.csv").result("infer");
        assertThat(study.out("classes.csv")).doesNotExist();
    }

    @Test
    void aClassMayStandBesideAQuantity() throws IOException {
        labels("depth,state", i -> rows[i][1] + "," + (i == 7 ? "wte" : WORDS.get(i % 3)));
        Tree both = study(FILES + "--primary depth,state --data one.csv").result("infer");
        assertThat(both.get("verdict").texts().subList(0, 2).toString())
                .contains("The estimate of depth", "The likeliest class of state");
        assertThat(both.get("warnings").texts())
                .anyMatch(line -> line.contains("under 5 runs") && line.contains("wte"));
        assertThat(study(FILES + "--primary depth,state --sensors 1")
                        .result("design")
                        .get("answer")
                        .get("metric")
                        .value())
                .isEqualTo("variance");
    }

    /** One class lies on both sides of the other in s2. */
    @Test
    void theNonlinearCriterionIsJudgedByTheClassesToo() throws IOException {
        labels("state", i -> Math.abs(rows[i][2]) > 0.7 ? "outer" : "inner");
        Tree result = study(FILES + "--sensors 1 --criterion nonlinear")
                .with("--noise", 0.05)
                .result("design");
        assertThat(result.get("sensors").each("name").texts()).containsExactly("s2");
        assertThat(result.get("answer").get("metric").value()).isEqualTo("share misclassified");
        assertThat(result.get("answer").number("with_design")).isLessThan(0.06);
    }
}
