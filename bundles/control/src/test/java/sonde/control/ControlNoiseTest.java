package sonde.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.model.Site;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.pest.PestTextFormat;
import sonde.study.plugin.Kind;
import sonde.workflow.problem.LoadedProblem;

/** The noise and the calibration data of a real control file, beside the options. */
class ControlNoiseTest extends ControlStudy {
    private static final String PST = "pst=case.pst";

    private void control(String... more) {
        bench.write("case.pst", """
                pcf
                * parameter data
                k1 none relative 1 0 9 g
                k2 none relative 1 0 9 g
                s  none relative 1 0 9 g
                * observation data
                w1_t1 0 2 head
                w2_t1 0 4 head
                w1_t2 0 0 head
                flux  0 1 less_than
                """ + String.join("\n", more));
    }

    @Test
    void obscovWinsOverTheWeightsAndOptionsOverBoth() {
        control("++obscov(noise.cov)");
        bench.write(
                "noise.cov", "3 3 1", "4 1 2", "1 9 3", "2 3 16", "* row and column names", "w2_t1", "w1_t1", "w1_t2");
        LoadedProblem loaded = load(PST, "noise=");
        assertThat(loaded.problem().noise().covariance()).isDeepEqualTo(new double[][] {{9, 1}, {1, 4}});
        assertThat(loaded.remarks())
                .containsExactly("The noise comes from noise.cov. The prior comes from the ensemble.");

        bench.write("c.csv", "observation,noise", "w*,", "w1_t1,", "w2_t1,5");
        loaded = load(PST, "noise=", "candidates=c.csv");
        assertThat(loaded.problem().noise().covariance())
                .isDeepEqualTo(new double[][] {{9, 0, 3}, {0, 25, 0}, {3, 0, 16}});
        assertThat(loaded.remarks().get(0)).contains("from noise.cov and the candidates.");
    }

    @Test
    void aCovarianceThatTheOptionsReplaceNeedNotBeThere() {
        control("++obscov(gone.unc)");
        assertThat(problem(PST).noise().variances()).containsExactly(0.25, 0.25);
        bench.install(Kind.FORMAT, "pest-text", new PestTextFormat());
        bench.write("n.unc", "START STANDARD_DEVIATION", "w2_t1 3", "w1_t1 2", "END STANDARD_DEVIATION");
        Noise noise = problem(PST, "noise=", "noise-covariance=n.unc").noise();
        assertThat(noise.variances()).containsExactly(4, 9);
        assertThat(noise.covariance()).isNull();
        assertRefused("'gone.unc' is not there", PST, "noise=");
    }

    @Test
    void calibrationDataKeepTheirNoiseAndAWellMayHaveBothKindsOfReading() {
        control();
        bench.write("c.csv", "observation", "w1_t2");
        Problem problem = problem(PST, "noise=3", "candidates=c.csv", "sensor-pattern=^(w.)");
        assertThat(problem.sensors().sites())
                .extracting(site -> site.name() + " " + site.status())
                .containsExactly("w1 so far EXISTING", "w2 EXISTING", "w1 CANDIDATE");
        assertThat(problem.noise().variances()).containsExactly(0.25, 0.0625, 9);

        problem(PST, "candidates=c.csv", "min-distance=5");
        assertThat(bench.warnings).singleElement().asString().contains("no place: 'w1_t1', 'w2_t1'");
    }

    @Test
    void aConstraintIsACandidateOnlyByItsFullName() {
        control();
        bench.write("c.csv", "observation", "*");
        assertThat(problem(PST, "candidates=c.csv").sensors().readingNames()).doesNotContain("flux");
        assertThat(bench.notes).anyMatch(note -> note.contains("left out: 'flux'"));
        bench.write("c.csv", "observation", "flux");
        assertThat(problem(PST, "candidates=c.csv").sensors().readingNames()).contains("flux");
    }

    @Test
    void muchCalibrationDataIsOneSensorAndWhatIsLackingIsWarnedOf() {
        List<String> names = IntStream.range(0, 60).mapToObj(i -> "old" + i).toList();
        control(names.stream().map(name -> name + " 0 1 head").collect(Collectors.joining("\n")), "gone 0 1 head");
        observations.get(0).addAll(names);
        observations.stream().skip(1).forEach(row -> row.addAll(Collections.nCopies(names.size(), row.get(1))));
        bench.write("c.csv", "observation", "w1_t1", "w2_t1", "w1_t2");
        Sensors sensors = problem(PST, "candidates=c.csv").sensors();
        assertThat(sensors.sites()).extracting(Site::name).containsExactly("w1_t1", "w2_t1", "w1_t2", "calibration");
        assertThat(sensors.readingNames()).hasSize(63);
        assertThat(bench.warnings).singleElement().asString().contains("lacks calibration data", "'gone'");
    }
}
