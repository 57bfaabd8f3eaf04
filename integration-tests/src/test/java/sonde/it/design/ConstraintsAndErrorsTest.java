package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Sonde;

class ConstraintsAndErrorsTest {
    @TempDir
    Path folder;

    private Study study() {
        return Study.ofFiles(folder, Study.SMALL);
    }

    @Test
    void constraintsReachTheSearch() {
        Tree result =
                study().result("design", "--budget", 7, "--min-distance", 25, "--existing", "w01", "--exclude", "w09");
        List<Tree> sensors = result.get("sensors").items();
        assertThat(result.get("sensors").each("name").texts())
                .startsWith("w01")
                .doesNotContain("w09")
                .hasSizeGreaterThan(2);
        assertThat(sensors.get(0).get("existing").value()).isEqualTo(true);
        assertThat(sensors.stream()
                        .skip(1)
                        .mapToDouble(sensor -> sensor.number("cost"))
                        .sum())
                .isLessThanOrEqualTo(7);
        for (int i = 0; i < sensors.size(); i++) {
            for (Tree other : sensors.subList(0, i)) {
                Tree one = sensors.get(i);
                assertThat(Math.hypot(one.number("x") - other.number("x"), one.number("y") - other.number("y")))
                        .isGreaterThanOrEqualTo(25);
            }
        }
    }

    @Test
    void badInputLeavesEarlierResultsAsTheyWere() throws IOException {
        Study study = study();
        study.run("design", "--plain", "--sensors", 2).succeeded();
        String before = Files.readString(study.out("result.json"));
        Files.writeString(
                folder.resolve("word.csv"),
                Files.readString(Study.SMALL.resolve("parameters.csv")).replace("0.451011284", "abc"));
        Files.writeString(folder.resolve("bare.csv"), "observation,sensor\nw01_t1,w01\n");
        Files.writeString(folder.resolve("data.csv"), "observation,value\nw01_t9,1\n");

        study.with("--parameters", "gone.csv").run("design", "--sensors", 2).failed(2, "gone.csv");
        study.with("--parameters", "word.csv").run("design", "--sensors", 2).failed(2, "word.csv", "abc", "m_2");
        study.with("--candidates", "bare.csv").run("design", "--sensors", 1).failed(2, "--noise");
        study.with("--candidates", "bare.csv")
                .run("design", "--sensors", 1, "--noise", 0)
                .failed(2, "noise");
        study.run("design", "--sensors", 13).failed(2, "13 sensors", "12");
        study.run("design", "--sensors", 4, "--budget", 2).failed(2, "--budget");
        study.run("design", "--sensors", 4, "--min-distance", 500).failed(2, "--min-distance 500");
        study.run("design", "--sensors", 2, "--criterion", "a-optimla").failed(2, "a-optimal");
        study.run("design", "--set", "sensor=2").failed(2, "sensors");
        study.run("design", "--sensors", 2, "--estimator", "regression").failed(2, "Gaussian prior");
        study.run("evaluate", "--design", "w01,w99").failed(2, "w99");
        study.run("infer", "--data", "data.csv").failed(2, "line 2", "w01_t9");
        assertThat(study.out("result.json")).hasContent(before);
    }

    @Test
    void anotherCodePageIsNoticedAndCanBeNamed() throws IOException {
        Files.writeString(
                folder.resolve("o.csv"), "скважина,f\n1.5,2\n2.5,4.5\n0.5,0.7\n", Charset.forName("windows-1251"));
        Object[] words = {"design", "--observations", "o.csv", "--primary", "f", "--noise", 1, "--sensors", 1, "--plain"
        };
        assertThat(Sonde.in(folder).run(words).succeeded().err()).contains("garbled", "sonde.encoding");
        Finished named = Sonde.in(folder)
                .with("SONDE_JAVA_OPTS", "-Dsonde.encoding=windows-1251")
                .run(words)
                .succeeded();
        assertThat(named.err()).doesNotContain("garbled");
        assertThat(study().out("design.csv")).content(StandardCharsets.UTF_8).contains("скважина");
    }

    @Test
    void whatCannotBeDoneIsRefusedBeforeAnyModelRuns() {
        Study darcy = Study.ofExample(folder, "darcy");
        assertThat(darcy.run("design", "--search", "exhaustive")
                        .failed(2, "4.41e+45")
                        .err())
                .doesNotContain("Running");
    }

    @Test
    void moreSensorsThanRealizationsGiveADesignAndAWarning() {
        Tree result = Study.ofExample(folder, "darcy")
                .result("design", "--samples", 6, "--set", "model.nodes=8", "--min-distance", 0.15, "--sensors", 9);
        assertThat(result.get("sensors").each("name").texts()).hasSize(9).doesNotHaveDuplicates();
        assertThat(result.get("warnings").texts()).anyMatch(text -> text.contains("too many: these 6 runs"));
    }
}
