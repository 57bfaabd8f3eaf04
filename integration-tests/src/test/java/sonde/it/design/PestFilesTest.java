package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;
import sonde.text.table.TextTable;

/** Real files of PEST++, unedited. The expected figures are pyEMU's, to the digits that were published. */
class PestFilesTest {
    @TempDir
    Path folder;

    @Test
    void theHenryEnsembleMatchesPyEmuForAllParameters() {
        Tree result = henry("parameters.csv", "observations.csv").result("design", "--sensors", 5, "--plain");
        assertDesign(result, "c_obs15_1 h_obs01_1 c_obs10_1 h_obs11_1 h_obs12_1", 137.9056228, 136.4668703, 1e-8);
    }

    @Test
    void theHenryEnsembleMatchesPyEmuForTheForecast() {
        Tree result = henry("parameters.csv", "observations.csv")
                .result("design", "--sensors", 5, "--plain", "--primary", "pd_ten");
        assertDesign(result, "c_obs15_1 h_obs13_1 c_obs10_1 h_obs08_1 h_obs03_1", 0.05921444641, 0.03828030464, 1e-8);
    }

    @Test
    void theHenryJacobianMatchesPyEmu() {
        Path source = Folders.shared("data/henry-jacobian");
        Tree result = new Study(
                        folder, List.of("--jacobian", source.resolve("pest.jcb"), "--pst", source.resolve("pest.pst")))
                .result("design", "--sensors", 5, "--plain", "--primary", "pd_ten");
        assertDesign(result, "c_obs15_1 h_obs13_1 h_obs19_1 h_obs08_1 h_obs15_1", 4.6659151, 1.9269012, 5e-8);
    }

    @Test
    void theHenrySweepPairsWithItsInputAndHasNoPhiAmongItsCandidates() throws IOException {
        Path source = Folders.shared("data/henry");
        Study sweep = ensemble(source.resolve("sweep_in.csv"), source.resolve("sweep_out.csv"));
        assertThat(sweep.run("design", "--noise", 0.01, "--sensors", 3, "--plain", "--verbose")
                        .succeeded()
                        .err())
                .contains(" 75 candidates");
        Tree result = henry("sweep_in.csv", "sweep_out.csv").result("design", "--sensors", 3, "--primary", "pd_ten");
        assertThat(result.get("realizations").number("used"))
                .isEqualTo(Files.readAllLines(source.resolve("sweep_out.csv")).size() - 1);
        assertThat(result.get("sensors").each("name").texts())
                .hasSize(3)
                .allMatch(name -> name.matches("[hc]_obs\\d+_1"));
    }

    @Test
    void theCrossSectionLosesItsFixedParametersAndGroupsBySite() {
        Path source = Folders.shared("data/xsec");
        Study xsec = ensemble(source.resolve("pest.0.par.csv"), source.resolve("pest.0.obs.csv"));
        Tree result = xsec.result(
                "design", "--pst", source.resolve("pest.pst"), "--sensor-pattern", "_(\\d+)$", "--sensors", 2);
        assertThat(result.get("sensors").each("name").texts()).containsExactlyInAnyOrder("04", "06");
        assertThat(TextTable.read(xsec.out("posterior.csv"), List.of("parameter"))
                        .rows())
                .extracting(row -> row.text("parameter"))
                .contains("k_02", "k_10")
                .doesNotContain("stage", "k_01");
    }

    @Test
    void noisyTargetsAreWarnedOf() {
        Path source = Folders.shared("data/xsec");
        assertThat(ensemble(source.resolve("pest.0.par.csv"), source.resolve("pest.obs+noise.csv"))
                        .run("design", "--noise", 1, "--sensors", 1, "--plain")
                        .succeeded()
                        .err())
                .containsOnlyOnce("not simulations");
    }

    @Test
    void theTwoBinaryFormsGiveTheSameDesign() {
        Path source = Folders.shared("data/pest-binary");
        Object[] options = {"--noise", 0.1, "--sensors", 4};
        Tree dense = ensemble(source.resolve("test.0.par.bin"), source.resolve("test.0.obs.bin"))
                .result("design", options);
        Tree sparse = ensemble(source.resolve("test2.0.par.jcb"), source.resolve("test2.0.obs.jcb"))
                .result("design", options);
        assertThat(dense.get("realizations").number("used")).isEqualTo(40);
        String order = String.join(" ", dense.get("sensors").each("name").texts());
        assertDesign(sparse, order, dense.number("prior_trace"), dense.number("posterior_trace"), 1e-12);
    }

    private Study henry(String parameters, String observations) {
        Path source = Folders.shared("data/henry");
        return new Study(
                folder,
                List.of(
                        "--parameters",
                        source.resolve(parameters),
                        "--observations",
                        source.resolve(observations),
                        "--pst",
                        source.resolve("henry.pst")));
    }

    private Study ensemble(Path parameters, Path observations) {
        return new Study(folder, List.of("--parameters", parameters, "--observations", observations));
    }

    private static void assertDesign(Tree result, String order, double before, double after, double relative) {
        assertThat(String.join(" ", result.get("sensors").each("name").texts())).isEqualTo(order);
        assertThat(result.number("prior_trace")).isCloseTo(before, withinPercentage(100 * relative));
        assertThat(result.number("posterior_trace")).isCloseTo(after, withinPercentage(100 * relative));
    }
}
