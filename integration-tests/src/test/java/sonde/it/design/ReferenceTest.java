package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
    private static final Tree EXPECTED = Tree.read(Study.SMALL.resolve("expected.json"));

    private Study study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = Study.ofFiles(folder, Study.SMALL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a-optimal, greedy | --seed | 1",
                "marginal-a-optimal, primary m_*, greedy | --primary | m_*",
                "a-optimal, greedy, shrinkage 0.1 | --shrinkage | 0.1"
            })
    void greedyTraces(String name, String option, String value) {
        Tree result = study.result("design", "--plain", "--sensors", 4, option, value);
        Tree expected = EXPECTED.get(name);
        assertThat(name).startsWith((String) result.get("criterion").value());
        assertThat(result.get("sensors").each("name")).isEqualTo(expected.get("sensors"));
        assertThat(result.number("prior_trace")).isCloseTo(expected.number("prior_trace"), within(1e-9));
        assertThat(result.get("sensors").each("trace").numbers())
                .containsExactly(expected.get("traces").numbers(), within(1e-9));
        assertThat(study.column("design.csv", "trace"))
                .containsExactly(expected.get("traces").numbers(), within(1e-9));
        assertThat(result.get("validation").value()).isNull();
        assertThat(result.get("random_designs").value()).isNull();
        assertThat(study.out("report.html")).doesNotExist();
    }

    @Test
    void exhaustive() {
        Tree result = study.result("design", "--plain", "--sensors", 4, "--search", "exhaustive");
        Tree expected = EXPECTED.get("a-optimal, exhaustive");
        assertThat(result.get("sensors").each("name").texts())
                .hasSameElementsAs(expected.get("sensors").texts());
        assertThat(result.number("posterior_trace")).isCloseTo(expected.number("trace"), within(1e-9));
    }

    @Test
    void informationGain() {
        Tree sensors = study.result("design", "--plain", "--sensors", 4, "--criterion", "d-optimal")
                .get("sensors");
        Tree expected = EXPECTED.get("d-optimal, greedy");
        assertThat(sensors.each("name")).isEqualTo(expected.get("sensors"));
        assertThat(sensors.each("score").numbers())
                .containsExactly(expected.get("nats").numbers(), within(1e-9));
    }

    @Test
    void posterior() {
        study.run("infer", "--plain", "--data", Study.SMALL.resolve("measurements.csv"), "--draws", 7)
                .succeeded();
        Tree expected = EXPECTED.get("posterior given measurements.csv");
        for (String column : List.of("mean", "sd")) {
            assertThat(study.column("posterior.csv", column))
                    .containsExactly(expected.get(column).numbers(), within(1e-9));
        }
        assertThat(study.column("draws.csv", "xi_3")).hasSize(7).doesNotHaveDuplicates();
    }

    @Test
    void givenDesignsScoreAsChosenOnesDo() {
        study.run("design", "--plain", "--sensors", 4, "--out", "greedy").succeeded();
        double greedy = EXPECTED.get("a-optimal, greedy").get("traces").numbers()[3];
        Tree evaluated = study.result("evaluate", "--plain", "--design", "greedy/design.csv");
        assertThat(evaluated.number("posterior_trace")).isCloseTo(greedy, within(1e-9));

        Tree designs = study.result("compare", "--shrinkage", 0, "--design", "greedy", "--design", "W02,w07,w08,w09")
                .get("designs");
        assertThat(designs.each("name").texts()).containsExactly("greedy", "W02,w07,w08,w09");
        double[] traces = {greedy, EXPECTED.get("a-optimal, exhaustive").number("trace")};
        assertThat(designs.each("posterior_trace").numbers()).containsExactly(traces, within(1e-9));
        assertThat(study.column("comparison.csv", "trace")).containsExactly(traces, within(1e-9));
        assertThat(study.out("report.html")).exists();
    }

    @Test
    void onItsOwnEnsembleAsATestTheErrorIsTheTraceButForTheDivisor() {
        Tree result = study.result(
                "evaluate",
                "--plain",
                "--design",
                "w09,w08",
                "--test-parameters",
                Study.SMALL.resolve("parameters.csv"),
                "--test-observations",
                Study.SMALL.resolve("observations.csv"));
        double trace = result.number("posterior_trace");
        assertThat(result.get("validation").number("error")).isBetween(trace * 59 / 60, trace);
        assertThat(result.get("validation").number("prior_error"))
                .isCloseTo(result.number("prior_trace") * 59 / 60, within(1e-9));
    }
}
