package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DarcyTest {
    @TempDir
    Path folder;

    @Test
    void thePapersSizeGivesThePapersTraces() {
        Study darcy = Study.ofExample(folder, "darcy");
        Tree joint = darcy.result("design", "--plain", "--ensemble", "runs");
        assertThat(joint.get("realizations").number("used")).isEqualTo(10_000);
        assertThat(joint.number("prior_trace")).isCloseTo(1.19, withinPercentage(2));
        assertThat(joint.number("posterior_trace")).isCloseTo(0.80, withinPercentage(2));

        Tree marginal = darcy.result("design", "--plain", "--ensemble", "runs", "--primary", "m_*");
        assertThat(marginal.number("prior_trace")).isCloseTo(0.187, withinPercentage(4));
        assertThat(marginal.number("posterior_trace")).isCloseTo(0.046, withinPercentage(4));

        Tree exchange = darcy.result("design", "--plain", "--ensemble", "runs", "--search", "exchange");
        assertThat(exchange.number("posterior_trace")).isLessThan(0.99 * joint.number("posterior_trace"));
    }

    @Test
    void oneThreadAndTwoWriteTheSameBytes() {
        Study darcy = Study.ofExample(folder, "darcy");
        for (int threads = 1; threads <= 2; threads++) {
            darcy.run(
                            "design",
                            "--samples",
                            200,
                            "--set",
                            "model.nodes=20",
                            "--threads",
                            threads,
                            "--out",
                            "out" + threads)
                    .succeeded();
        }
        for (String file : List.of("design.csv", "posterior.csv")) {
            assertThat(folder.resolve("out1").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("out2").resolve(file));
        }
    }
}
