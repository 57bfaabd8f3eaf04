package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;

/** A control file's measurements count once. The cases are linear, with two parameters of variance 1. */
class CalibratedModelTest {
    @TempDir
    Path folder;

    private Study open(String name, String... source) throws IOException {
        Folders.copy(Folders.checkout("integration-tests/src/test/resources/calibrated/" + name), folder);
        return new Study(
                folder,
                Stream.<Object>concat(
                                Stream.of("--pst", "case.pst", "--candidates", "new.csv", "--report=false"),
                                Stream.of(source))
                        .toList());
    }

    private static void assertDesign(Tree result, String sensor, double today) {
        assertThat(result.get("sensors").each("name").texts()).last().isEqualTo(sensor);
        assertThat(result.get("answer").number("today")).isCloseTo(today, within(0.04 * today));
    }

    private static String verdict(Tree result) {
        return String.join(" ", result.get("verdict").texts());
    }

    @Test
    void inferUsesTheControlFilesValues() throws IOException {
        Study study = open("infer-forgets-calibration", "--observations", "case.0.obs.csv");
        study.result("infer", "--data", "measured.csv", "--plain");
        assertThat(study.column("posterior.csv", "mean")[0]).isCloseTo(2.475, within(0.001));
        assertThat(study.column("posterior.csv", "sd")[0]).isCloseTo(0.111, within(0.001));
        study.result("infer", "--plain");
        assertThat(study.column("posterior.csv", "mean")[0]).isCloseTo(1.980, within(0.001));
        study.result("infer", "--data", "measured.csv", "--calibration", "ignore", "--plain");
        assertThat(study.column("posterior.csv", "mean")[0]).isCloseTo(0.495, within(0.001));
    }

    @Test
    void aPosteriorIsKnownByItsNameOrElseByItsFit() throws IOException {
        Study posterior = open("posterior-counted-twice", "--observations", "case.3.obs.csv", "--sensors=1");
        Tree named = posterior.result("design");
        assertDesign(named, "near_a", 0.9225);
        assertThat(verdict(named)).contains("taken as calibrated", "iteration 3");

        Files.copy(folder.resolve("case.3.obs.csv"), folder.resolve("late.csv"));
        Files.copy(folder.resolve("case.0.obs.csv"), folder.resolve("early.csv"));
        Tree fitting = posterior.with("--observations", "late.csv").result("design");
        assertDesign(fitting, "near_a", 0.9225);
        assertThat(verdict(fitting)).contains("taken as calibrated", "times their noise");
        Tree prior = posterior.with("--observations", "early.csv").result("design");
        assertDesign(prior, "near_a", 0.9225);
        assertThat(verdict(prior)).contains("taken as the prior");
        assertDesign(posterior.result("design", "--calibration", "existing"), "near_b", 0.756);
    }

    @Test
    void aGlobLeavesAMeasuredWellMeasured() throws IOException {
        Tree result = open("glob-forgets-calibration", "--observations", "case.0.obs.csv")
                .result("design", "--sensors=1");
        assertDesign(result, "h_far", 0.260);
        assertThat(result.number("posterior_trace")).isCloseTo(0.012, within(0.001));
    }

    @Test
    void aWeightedForecastIsCalibrationDataToo() throws IOException {
        assertDesign(
                open("weighted-forecast", "--observations", "case.0.obs.csv").result("design", "--sensors=1"),
                "well2",
                0.270);
    }

    private Study jacobian() throws IOException {
        Study study = open("infer-forgets-calibration", "--jacobian", "case.jco");
        Files.writeString(
                folder.resolve("case.jco"),
                "3 2 2\n1 0\n0 1\n1 0.5\n* row names\nold\nnew\nfore\n* column names\na\nb\n");
        return study;
    }

    @Test
    void aJacobianTakesItsBaseRunFromTheResiduals() throws IOException {
        Study study = jacobian();
        assertThat(study.run("infer", "--data", "measured.csv").succeeded().err())
                .contains("needs its .rei or .res file");
        assertThat(study.column("posterior.csv", "mean")[0]).isCloseTo(0.5 / 1.01, within(1e-9));

        String head =
                " MODEL OUTPUTS AT END OF OPTIMISATION ITERATION NO. 0:-\r\n\r\n Name Group Measured Modelled Residual Weight\r\n OLD head 2 1.5 0.5 10\r\n new head 0 3.0E-01 -0.3 0\r\n";
        Files.writeString(folder.resolve("case.rei"), head + " fore head 0 7 -7 0\r\n");
        study.result("infer", "--data", "measured.csv");
        assertThat(study.column("posterior.csv", "mean")[0]).isCloseTo(7 + (0.5 + 0.5 * 0.7) / 1.01, within(1e-9));

        Files.writeString(folder.resolve("cut.res"), head + " fore head 0 7");
        study.run("infer", "--data", "measured.csv", "--residuals", "cut.res")
                .failed(2, "no modelled value for 'fore'");
        study.result("design", "--sensors=1", "--primary=old,fore");
        assertThat(study.column("posterior.csv", "prior_sd"))
                .containsExactly(new double[] {1, Math.sqrt(1.25)}, within(1e-9));
    }

    @Test
    void aTestOfAParameterCompetesWithAWell() throws IOException {
        Study study = jacobian();
        Files.writeString(folder.resolve("new.csv"), "observation,noise\nnew,1\nb,0.2\n");
        Tree linear = study.result("design", "--sensors=1");
        assertThat(linear.get("sensors").each("name").texts()).containsExactly("old", "b");
        assertThat(linear.number("posterior_trace")).isCloseTo(1.0 / 101 + 0.25 / 26, within(1e-9));

        Random random = new Random(1);
        StringBuilder parameters = new StringBuilder("k\n");
        StringBuilder observations = new StringBuilder("well,fore\n");
        for (int i = 0; i < 200; i++) {
            double log = random.nextGaussian();
            parameters.append(Math.pow(10, log)).append('\n');
            observations
                    .append(log + random.nextGaussian())
                    .append(',')
                    .append(log)
                    .append('\n');
        }
        Files.writeString(folder.resolve("p.csv"), parameters);
        Files.writeString(folder.resolve("o.csv"), observations);
        Files.writeString(folder.resolve("c.csv"), "observation,noise,sensor\nwell,0.1,\nk,0.1,test\n");
        Files.writeString(folder.resolve("i.csv"), "parameter,transform\nk,log10\n");
        Tree sampled = new Study(
                        folder,
                        List.of(
                                "--parameters=p.csv",
                                "--observations=o.csv",
                                "--candidates=c.csv",
                                "--parameter-info=i.csv"))
                .result(
                        "design",
                        "--primary=fore",
                        "--sensors=1",
                        "--test-parameters=p.csv",
                        "--test-observations=o.csv");
        assertThat(sampled.get("sensors").each("name").texts()).containsExactly("test");
        assertThat(sampled.number("posterior_trace")).isCloseTo(0.0099, within(0.0002));
    }
}
