package sonde.tsunami.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.tsunami.Fixtures;

class SlipRakePriorTest {
    private record Context(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
            implements ModelContext {}

    private static Distribution prior(Settings settings, String... parameters) {
        Settings model =
                Settings.EMPTY.with("fault", Fixtures.example("fault.csv").toString());
        return new SlipRakePrior()
                .create(
                        settings,
                        new Context(Stream.of(parameters).map(Parameter::named).toList(), List.of(), model));
    }

    private static double covariance(Distribution prior, int a, int b) {
        double[] mean = prior.mean();
        double sum = 0;
        for (int k = 0; k < prior.dimension(); k++) {
            double[] unit = new double[prior.dimension()];
            unit[k] = 1;
            double[] values = prior.transform(unit);
            sum += (values[a] - mean[a]) * (values[b] - mean[b]);
        }
        return sum;
    }

    private static double correlation(Distribution prior, int a, int b) {
        return covariance(prior, a, b) / Math.sqrt(covariance(prior, a, a) * covariance(prior, b, b));
    }

    @Test
    void theMeanSlipHasTheMomentOfItsMagnitudeAndTapersAtDepth() {
        double[] mean = prior(Settings.EMPTY).mean();
        assertThat(Arrays.stream(mean, 0, 44).sum() * 25e3 * 25e3 * 4e10 / Math.pow(10, 21.8))
                .isCloseTo(1, within(1e-12));
        assertThat(mean[43] / mean[0]).isCloseTo(1 - Math.exp(20 * (33.27 - 36.3) / 36.3), within(1e-3));
        assertThat(prior(Settings.EMPTY.with("magnitude", "9")).mean()[0] / mean[0])
                .isCloseTo(Math.pow(10, 0.75), within(1e-9));
    }

    @Test
    void slipsAreCorrelatedAlongStrikeAndDownDipAndRakesAreIndependent() {
        Distribution prior = prior(Settings.EMPTY);
        assertThat(Math.sqrt(covariance(prior, 40, 40))).isCloseTo(prior.mean()[40] / 2, within(1e-12));
        assertThat(correlation(prior, 2, 3)).isCloseTo(Math.exp(-25 / 80.0), within(0.005));
        assertThat(correlation(prior, 2, 10)).isCloseTo(Math.exp(-25 / 60.0), within(0.005));
        assertThat(correlation(prior, 0, 18)).isCloseTo(Math.exp(-Math.hypot(50 / 80.0, 50 / 60.0)), within(0.005));
        assertThat(prior.mean()[50]).isEqualTo(90);
        assertThat(covariance(prior, 50, 50)).isEqualTo(100);
        assertThat(covariance(prior, 50, 51)).isZero();
        assertThat(covariance(prior, 50, 6)).isZero();
    }

    @Test
    void coversJustTheParametersThatItIsGiven() {
        double[] normals = new Random(1).doubles(88).toArray();
        double[] all = prior(Settings.EMPTY).transform(normals);
        assertThat(prior(Settings.EMPTY, "RAKE_2", "slip_9").transform(normals)).containsExactly(all[45], all[8]);
        assertThatThrownBy(() -> prior(Settings.EMPTY, "slip_45"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'slip_45'");
    }

    @Test
    void takesACurvedFaultButNoPatchTwice(@TempDir Path folder) {
        List<String> arc = IntStream.range(0, 60)
                .mapToObj(i -> (150 + Math.cos(i / 12.0)) + "," + Math.sin(i / 12.0) + ",2,9,9," + (-i * 4.8) + ",30\n")
                .toList();
        String table = Fixtures.FAULT_HEADER.substring("id,".length()) + String.join("", arc);
        Path file = Fixtures.write(folder.resolve("arc.csv"), table);
        Settings settings = Settings.EMPTY.with("fault", file.toString());
        assertThat(correlation(prior(settings), 30, 31)).isBetween(0.8, 0.95);
        Fixtures.write(file, table + arc.get(7));
        assertThatThrownBy(() -> prior(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 62: this patch is also on line 9");
    }
}
