package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Folders;
import sonde.it.Release;

/** Shared costs, biases and events, on tables so small that the answers can be worked out on paper. */
class SitesAndImpactsTest {
    private static final Path CASES = Folders.checkout("integration-tests/src/test/resources/cases");

    /** The four columns of signs are uncorrelated, each of variance 8/7, and the target is 3 a1 + 2 b1 + a2 + b2 / 2. */
    private static final String RUNS = """
            a1,a2,b1,b2,target
            1,1,1,1,6.5
            1,1,-1,-1,1.5
            1,-1,1,-1,3.5
            1,-1,-1,1,0.5
            -1,1,1,-1,-0.5
            -1,1,-1,1,-3.5
            -1,-1,1,1,-1.5
            -1,-1,-1,-1,-6.5
            """;

    private static final String IMPACTS = """
            Scenario,Sensor,Impact,Probability
            s1,J1,10,0.1
            s2,J1,20,0.1
            s2,J2,5,0.1
            s3,J3,30,0.7
            s4,J3,,0.1
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Study study(Object... options) {
        return new Study(folder, List.of(options));
    }

    private Study withCandidates(String table) throws IOException {
        return study(
                "--observations",
                write("runs.csv", RUNS),
                "--candidates",
                write("candidates.csv", table),
                "--primary",
                "target",
                "--noise",
                0.1,
                "--folds",
                0);
    }

    private static List<String> names(Tree result) {
        return result.get("sensors").each("name").texts();
    }

    @Test
    void aSiteIsPaidForOnceAndNotAtAllWhereASensorStands() throws IOException {
        Study study = withCandidates("""
                observation,site,site-cost,cost,time
                *,,10,1,
                a*,A,,,
                b*,B,,,
                ?1,,,,2030-01-01
                """);
        Tree both = study.result("design", "--budget", 21);
        assertThat(names(both)).containsExactly("a1", "a2");
        assertThat(both.number("cost")).isEqualTo(12);
        Tree first = both.get("sensors").items().get(0);
        assertThat(first.get("site").value()).isEqualTo("A");
        assertThat(first.get("times").texts()).containsExactly("2030-01-01");
        assertThat(first.number("site_cost")).isEqualTo(10);
        assertThat(both.get("stand_ins").each("substitute").texts()).isEmpty();

        Tree beside = study.result("design", "--budget", 12, "--existing", "b2");
        assertThat(names(beside)).containsExactly("b2", "a1", "b1");
        assertThat(beside.number("cost")).isEqualTo(12);
        study.run("design", "--budget", 22, "--sensors", 3).failed(2, "the cheapest choice costs 23");
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 12, 21, 22, 23})
    void aReleasedSearchKeepsToABudgetWithSites(int budget) throws IOException {
        Tree result = withCandidates("observation,site,site-cost,cost,group\n*,,10,1,\na*,A,,,\nb*,B,,,east\n")
                .result(
                        "design",
                        "--budget",
                        budget,
                        "--plugins",
                        Release.V1_1_0.file("plugins/kinds"),
                        "--search",
                        "quotas-first",
                        "--at-least",
                        "east=1");

        long sites =
                names(result).stream().map(name -> name.charAt(0)).distinct().count();
        assertThat(result.number("cost"))
                .isEqualTo(10.0 * sites + names(result).size())
                .isBetween(11.0, (double) budget);
    }

    @Test
    void aBiasThatDetectionCannotUseIsNamed() throws IOException {
        Tree result = withCandidates("observation,bias\na*,0.3\n")
                .result("design", "--sensors", 1, "--criterion", "detection", "--set", "criterion.threshold=1");

        assertThat(result.get("notes").texts()).anyMatch(note -> note.contains("bias are not used"));
    }

    @Test
    void costsOfSitesThatAreInDoubtAreRefused() throws IOException {
        withCandidates("observation,site,site_cost\na1,A,10\na2,a,12\n")
                .run("design", "--sensors", 1)
                .failed(2, "'A' has another cost on line 2");
        withCandidates("observation,site-cost\na1,10\n")
                .run("design", "--sensors", 1)
                .failed(2, "but no site");
        withCandidates("observation,sensor,site,site-cost\na1,s,A,1\nb1,s,B,1\n")
                .run("design", "--sensors", 1)
                .failed(2, "'s' has another site");
    }

    @Test
    void aColumnOfSitesAloneStillNamesTheSensors() throws IOException {
        Tree result = withCandidates("site,size,site_code\na2,1,x\nb1,2,y\n").result("design", "--sensors", 1);
        assertThat(names(result)).containsExactly("b1");
        assertThat(result.get("sensors").items().get(0).get("site").value()).isNull();
    }

    @Test
    void aBiasIsSharedByTheReadingsOfASensor() throws IOException {
        Tree result = withCandidates("observation,sensor,bias\na*,a,2\nb*,b,\n").result("evaluate", "--design", "a");
        // The readings' sum has the bias twice over, and their difference has none.
        double v = 8.0 / 7;
        double explained = v * v * (8 / (v + 0.01 + 2 * 4) + 2 / (v + 0.01));
        assertThat(result.number("posterior_trace")).isCloseTo(14.25 * v - explained, within(1e-9));
    }

    @Test
    void aReadingThatLeavesItsSensorIsNamed() {
        Path source = CASES.resolve("two-schedules");
        Tree result = study("--observations", source.resolve("obs.csv"), "--candidates", source.resolve("cand.csv"))
                .result("evaluate", "--primary", "fore", "--design", "w_quarterly", "--plain");
        assertThat(result.get("warnings").texts())
                .anyMatch(text -> text.contains("'w_q4' from 'w_quarterly' to 'w_yearly'") && text.contains("'site'"));
    }

    @Test
    void aLongTableOfImpactsIsWeightedAndSolved() throws IOException {
        Study study = study(
                "--observations",
                write("impacts.csv", IMPACTS),
                "--criterion",
                "impact",
                "--run-weights",
                "probability",
                "--sensors",
                2,
                "--folds",
                0);
        study.run("design").failed(2, "criterion.undetected");
        study.run("design", "--set", "criterion.undetected=25").failed(2, "a miss would beat");

        Tree result = study.result("design", "--set", "criterion.undetected=100", "--search", "exact");
        assertThat(names(result)).containsExactly("J3", "J1");
        assertThat(result.get("sensors").each("score").numbers()).containsExactly(new double[] {51, 34}, within(1e-9));
        assertThat(result.get("realizations").number("used")).isEqualTo(4);
        assertThat(result.get("warnings").texts())
                .anyMatch(text -> text.contains("'s4'") && text.contains("no sensor detects"));
    }

    @Test
    void aTableOfEventsIsLongEvenIfEachHasOneLine() throws IOException {
        Tree result = study(
                        "--observations",
                        write("events.csv", "event,node,harm\ne1,a,3\ne2,b,4\ne3,a,0\n"),
                        "--criterion",
                        "impact")
                .result("design", "--set", "criterion.undetected=9", "--sensors", 1, "--folds", 0);
        assertThat(result.get("sensors").each("score").numbers()).containsExactly(4);
    }

    @Test
    void aWeightedEventThatTheTableLacksIsNamed() throws IOException {
        Tree result = study(
                        "--observations",
                        write("full.csv", "run,a,b\ne1,1,4\ne2,8,2\n"),
                        "--run-weights",
                        write("w.csv", "run,weight\ne1,3\ne2,1\ne3,1\n"))
                .result("design", "--criterion", "impact", "--sensors", 1, "--folds", 0);
        assertThat(result.get("measure").number("with_none")).isCloseTo(5, within(1e-9));
        assertThat(result.get("sensors").each("score").numbers()[0]).isCloseTo(2.75, within(1e-9));
        assertThat(result.get("warnings").texts()).anyMatch(text -> text.contains("do not count: 'e3'"));
    }

    @Test
    void anEmptyCellIsAnEventThatGoesUndetected() throws IOException {
        Path events = write("events.csv", "run,a,b\ne0,5,\ne1,6,\ne2,7,\ne3,,3\ne4,,4\nfailed,1e30,1e30\n");
        Tree result = study("--observations", events, "--criterion", "detection", "--set", "criterion.threshold=1")
                .result("design", "--sensors", 1, "--folds", 0);
        assertThat(result.get("sensors").each("score").numbers()).containsExactly(0.4);
        assertThat(result.get("realizations").get("dropped").each("name").texts())
                .containsExactly("failed");
    }

    @Test
    void scenariosCountByTheirProbability() {
        Study study = study(
                "--observations",
                CASES.resolve("scenario-weights/obs.csv"),
                "--criterion",
                "detection",
                "--set",
                "criterion.threshold=1",
                "--sensors",
                1);
        assertThat(study.result("design").get("warnings").texts())
                .anyMatch(text -> text.contains("--run-weights probability"));
        Tree result = study.result("design", "--run-weights", "probability");
        assertThat(names(result)).containsExactly("J3");
        assertThat(result.get("sensors").each("score").numbers()[0]).isCloseTo(0.3, within(1e-3));
    }

    @Test
    void aTinyProblemGetsItsBestDesignWhetherOrNotASearchIsNamed() throws IOException {
        Path copy = Folders.copy(CASES.resolve("worst-failure"), folder.resolve("case"));
        Path unnamed = Files.writeString(
                copy.resolve("unnamed.toml"),
                Files.readString(copy.resolve("s.toml")).replace("search = \"exchange\"", ""));
        for (Path file : List.of(copy.resolve("s.toml"), unnamed)) {
            Tree result = study(file, "--out", folder.resolve("sonde-out")).result("design");
            assertThat(result.get("sensors").each("score").numbers()[4]).isCloseTo(8.74, within(0.005));
        }
    }
}
