package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sonde.priors.Fixtures.named;
import static sonde.priors.Fixtures.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;

class IndependentPriorTest {
    @TempDir
    Path folder;

    private Distribution read(String rows, ModelContext context) throws IOException {
        Path table =
                Files.writeString(folder.resolve("prior.csv"), "parameter,distribution,mean,sd,lower,upper\n" + rows);
        return new IndependentPrior().create(settings("table=" + table), context);
    }

    @Test
    void eachFamilyHasItsQuantilesAndMean() throws IOException {
        Distribution prior = read(
                "a,,3,2,,\nb,LogNormal,1,0.5,,\nc,uniform,,,2,6\nd,log-uniform,,,1,100\ne,log-normal,,,1,100\n",
                named());
        assertThat(prior.names()).containsExactly("a", "b", "c", "d", "e");
        assertThat(prior.isGaussian()).isFalse();
        assertThat(prior.transform(new double[] {-1, 2, 0, 0, 2}))
                .containsExactly(new double[] {1, Math.exp(2), 4, 10, 100}, within(1e-12));
        assertThat(Arrays.copyOf(prior.mean(), 4))
                .containsExactly(new double[] {3, Math.exp(1.125), 4, 99 / Math.log(100)}, within(1e-12));
    }

    /** The expected values are from scipy.stats.norm. */
    @ParameterizedTest
    @CsvSource({
        "-7, 1.279812543885835e-12",
        "-3, 0.0013498980316300933",
        "-0.5, 0.3085375387259869",
        "0, 0.5",
        "1, 0.8413447460685429",
        "2.5, 0.9937903346742238",
        "9, 1.0"
    })
    void uniformFollowsTheNormalDistributionFunction(double z, double expected) {
        Distribution prior =
                new IndependentPrior().create(settings("distribution=uniform", "lower=0", "upper=1"), named("a"));
        assertThat(prior.transform(new double[] {z})[0]).isCloseTo(expected, within(1e-14));
    }

    @Test
    void theLastMatchWinsInTheModelsOrder() throws IOException {
        Distribution prior = read("k*,normal,1,1,,\nK2,normal,5,1,,\n", named("k2", "k1"));
        assertThat(prior.isGaussian()).isTrue();
        assertThat(prior.mean()).containsExactly(5, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "rate,normal,1,-1,,|line 2, column 'sd'",
                "rate,normal,1,,,|'rate' is missing",
                "rate,normal,1,1,0,2|one too many",
                "rate,uniform,,,2,1|column 'upper'",
                "rate,log-uniform,,,0,1|must be positive",
                "rate,beta,1,1,,|log-uniform",
                "rtae,normal,1,1,,|Did you mean 'rate'?",
                "rate,normal,1,1,,|no row for 'depth'"
            })
    void badRowsAreNamed(String row, String message) {
        assertThatThrownBy(() -> read(row, named("rate", "depth")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
