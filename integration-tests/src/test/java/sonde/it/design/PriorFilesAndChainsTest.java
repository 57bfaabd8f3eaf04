package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Darcy flow with one zone and a narrow prior on the inflow, which is linear to a good approximation. */
class PriorFilesAndChainsTest {
    @TempDir
    Path folder;

    private Study study;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(folder.resolve("study.toml"), """
                primary = "m_*"
                [model]
                name = "darcy-level-set"
                nodes = 3
                levels = [0, 0]
                noise = 0.002
                [prior.flux]
                name = "gaussian"
                mean = "mean.csv"
                covariance = "covariance.csv#inflow"
                """);
        Files.writeString(folder.resolve("mean.csv"), "parameter,mean\nm_2,0.01\nm_0,0\nm_1,-0.01\n");
        Files.writeString(
                folder.resolve("covariance.csv"), ",m_1,m_0,m_2\nm_1,4e-4,1e-4,0\nm_0,1e-4,1e-4,0\nm_2,0,0,9e-4\n");
        study = new Study(folder, List.of("study.toml"));
    }

    @Test
    void chainsAgreeWithTheGaussianPosteriorWhereTheModelIsLinear() throws IOException {
        double[] simulated = truth();
        Files.writeString(
                folder.resolve("data.csv"), "observation,value\nu_7," + simulated[0] + "\nu_8," + simulated[1] + "\n");
        study.result("infer", "--data", "data.csv", "--plain", "--samples", 20_000);
        double[] mean = study.column("posterior.csv", "mean");
        double[] sd = study.column("posterior.csv", "sd");

        Tree sampled = study.result("infer", "--data", "data.csv", "--method", "pcn", "--set", "method.steps=100000");
        assertThat(sampled.get("chains").get("converged").value()).isEqualTo(true);
        assertThat(study.column("posterior.csv", "prior_mean")).containsExactly(0, -0.01, 0.01);
        assertThat(study.column("posterior.csv", "prior_sd"))
                .containsExactly(new double[] {0.01, 0.02, 0.03}, within(1e-12));
        for (int i = 0; i < 3; i++) {
            assertThat(study.column("posterior.csv", "mean")[i]).isCloseTo(mean[i], within(0.15 * sd[i]));
            assertThat(study.column("posterior.csv", "sd")[i]).isCloseTo(sd[i], within(0.1 * sd[i]));
        }
    }

    private double[] truth() {
        study.run("sample", "--parameters-only", "--samples", 1, "--seed", 5).succeeded();
        study.run("simulate", "--parameters", study.out("parameters.csv")).succeeded();
        return new double[] {study.column("observations.csv", "u_7")[0], study.column("observations.csv", "u_8")[0]};
    }

    @Test
    void aStoreNoticesAChangeInAFileNamedWithAPart() throws IOException {
        study.run("sample", "--ensemble", "runs", "--samples", 5).succeeded();
        Files.writeString(folder.resolve("covariance.csv"), "1,0,0\n0,1,0\n0,0,1\n");
        study.run("sample", "--ensemble", "runs", "--samples", 6).failed(2, "prior.flux.covariance");
    }
}
