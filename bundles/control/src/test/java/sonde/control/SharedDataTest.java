package sonde.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sonde.api.Matrix;
import sonde.engine.problem.Problem;
import sonde.linalg.Rows;
import sonde.study.table.Views;
import sonde.workflow.Bench;
import sonde.workflow.source.ModelUse;

/** Other people's files as they are. The traces are pyEMU's. */
class SharedDataTest {
    private Bench bench;

    @BeforeEach
    void find() {
        Path data = Path.of(System.getProperty("sonde.shared", "absent"), "data");
        assumeTrue(Files.isDirectory(data), "The shared data are not at " + data);
        bench = new Bench(data);
        ControlStudy.installIn(bench);
    }

    private Problem load(String... items) {
        return bench.run(items).load(Bench.demands(ModelUse.AS_NEEDED)).problem();
    }

    private static double trace(Problem problem) {
        double[][] targets = problem.ensemble().targets().toArray();
        double trace = 0;
        for (int j = 0; j < targets[0].length; j++) {
            double[] column = Views.column(Matrix.of(targets), j);
            double mean = Arrays.stream(column).average().orElseThrow();
            trace += Arrays.stream(column)
                            .map(value -> (value - mean) * (value - mean))
                            .sum()
                    / (column.length - 1);
        }
        return trace;
    }

    @Test
    void theHenryControlFileSaysWhatItsTablesDo() {
        String parameters = "parameters=henry/parameters.csv";
        String observations = "observations=henry/observations.csv";
        Problem controlled = load(parameters, observations, "pst=henry/henry.pst");
        Problem tabled = load(
                parameters, observations, "candidates=henry/candidates.csv", "parameter-info=henry/parameter-info.csv");

        assertThat(trace(controlled)).isCloseTo(137.9056228, within(1e-7)).isEqualTo(trace(tabled));
        assertThat(controlled.sensors().readingNames())
                .hasSize(36)
                .isEqualTo(tabled.sensors().readingNames());
        assertThat(controlled.noise().variances())
                .containsExactly(tabled.noise().variances(), within(1e-12));
        assertThat(bench.warnings).isEmpty();
        assertThat(trace(load(observations, "pst=henry/henry.pst", "primary=pd_ten")))
                .isCloseTo(0.05921444641, within(1e-11));
    }

    @Test
    void theHenryJacobianGivesTheForecastsPriorVariance() {
        Problem problem = load("jacobian=henry-jacobian/pest.jcb", "pst=henry-jacobian/pest.pst", "primary=pd_ten");
        assertThat(problem.sensors().count()).isEqualTo(36);
        assertThat(Rows.columnSquares(problem.linear().model().get().targets().slopes(), 1)[0])
                .isCloseTo(4.6659151, within(1e-7));
    }

    @Test
    void theSweepAndTheCrossSectionLoadUnedited() {
        assertThat(load("parameters=henry/sweep_in.csv", "observations=henry/sweep_out.csv", "pst=henry/henry.pst")
                        .ensemble()
                        .size())
                .isEqualTo(210);
        Problem section =
                load("parameters=xsec/pest.0.par.csv", "observations=xsec/pest.0.obs.csv", "pst=xsec/pest.pst");
        assertThat(section.targets().names()).hasSize(9).doesNotContain("stage", "k_01");
        assertThat(section.sensors().readingNames()).containsExactly("h01_04", "h01_06");
    }
}
