package sonde.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.format.ControlFile;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Problem;
import sonde.study.plugin.Kind;

class ControlTest extends ControlStudy {
    private static final String PST = "pst=case.pst";

    private void control(double firstWeight, double secondWeight, String... forecasts) {
        ControlFile file = new ControlFile(
                List.of(
                        new ControlFile.Unknown("K1", ControlFile.Role.LOG10, 10, 0.01, 1e6),
                        new ControlFile.Unknown("k2", ControlFile.Role.HELD, 1, 0, 2),
                        new ControlFile.Unknown("s", ControlFile.Role.LINEAR, 5, 1, 13)),
                List.of(
                        new ControlFile.Output("w1_t1", firstWeight),
                        new ControlFile.Output("w2_t1", secondWeight),
                        new ControlFile.Output("flux", 0)),
                List.of(forecasts));
        bench.install(Kind.CONTROL, "pst", path -> file);
    }

    @Test
    void itGivesNoiseCandidatesTransformsAndFixedParameters() {
        control(4, 0);
        Problem problem = problem(PST, "noise=");

        assertThat(problem.sensors().readingNames()).containsExactly("w1_t1");
        assertThat(problem.noise().variances()).containsExactly(1 / 16.0);
        assertThat(problem.targets().names()).containsExactly("k1", "s");
        assertThat(problem.ensemble().targets().toArray()[0]).containsExactly(Math.log10(value(0, 1)), value(0, 3));
    }

    @Test
    void optionsWinOverIt() {
        control(4, 2, "FLUX");
        assertThat(problem(PST).targets().names()).containsExactly("flux");
        bench.write("info.csv", "parameter,transform", "k1,none");
        bench.write("c.csv", "observation", "w1_*");
        Problem problem =
                problem(PST, "primary=k*", "parameter-info=info.csv", "candidates=c.csv", "calibration=ignore");

        assertThat(problem.ensemble().targets().toArray()[0]).containsExactly(value(0, 1));
        assertThat(problem.sensors().readingNames()).containsExactly("w1_t1", "w1_t2");
        assertThat(problem.noise().variances()).containsExactly(0.25, 0.25);
    }

    @Test
    void refusesWeightsAndNamesThatGiveNoProblem() {
        control(0, 0);
        assertRefused("All weights in", PST);
        control(1, -2);
        assertRefused("The noise of 'w2_t1' is -0.5", PST, "noise=");
        control(1, 1, "gone");
        assertRefused("has forecasts that", PST);
        control(1, 1);
        observations.get(0).set(2, "other");
        assertRefused("lacks: 'w2_t1'", PST);
        parameters.get(0).set(3, "other");
        assertRefused("lacks: 's'", PST);
    }

    @Test
    void aJacobianTakesItsPriorFromTheBounds() {
        control(1, 2, "flux");
        bench.write("j.csv", "name,s,k1", "w2_t1,1,2", "prior_info,9,9", "w1_t1,3,4", "flux,5,6");
        Problem problem = problem(PST, "jacobian=j.csv", "parameters=", "observations=", "noise=", "primary=k1,flux");
        LinearModel linear = problem.linear().model().get();

        assertThat(problem.ensemble()).isNull();
        assertThat(problem.sensors().readingNames()).containsExactly("w2_t1", "w1_t1");
        assertThat(linear.readings().slopes()).isDeepEqualTo(new double[][] {{3, 9}, {4, 8}});
        assertThat(linear.targets().slopes()).isDeepEqualTo(new double[][] {{0, 15}, {2, 12}});
        assertThat(linear.targets().offset()).containsExactly(1, 0);
        assertRefused("needs a prior", "jacobian=j.csv", "parameters=", "observations=");
    }
}
