package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sonde.priors.Fixtures.covariance;
import static sonde.priors.Fixtures.named;
import static sonde.priors.Fixtures.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;

class GaussianPriorTest {
    private static final List<String> NONE = List.of();

    @TempDir
    Path folder;

    private record Parts(Map<String, NumericTable> tables) implements TableFormat {
        @Override
        public boolean recognizes(Path file, byte[] head) {
            return true;
        }

        @Override
        public NumericTable read(Path file, String part, Monitor monitor) {
            return tables.get(part);
        }
    }

    private static NumericTable table(List<String> rows, List<String> columns, double[]... values) {
        return new NumericTable(rows, columns, Matrix.of(values));
    }

    private Distribution create(NumericTable mean, NumericTable covariance, ModelContext context) throws IOException {
        Path file = Files.writeString(folder.resolve("prior.bin"), "");
        return new GaussianPrior(List.of(
                        Map.entry(Map.of("service.ranking", -1), new Parts(Map.of())),
                        Map.entry(Map.of(), new Parts(Map.of("mean", mean, "c", covariance))),
                        Map.entry(Map.of("service.ranking", -2), new Parts(Map.of()))))
                .create(settings("mean=" + file, "covariance=" + file + "#c"), context);
    }

    private Distribution create(double[][] covariance) throws IOException {
        return create(table(NONE, NONE, new double[covariance.length]), table(NONE, NONE, covariance), named());
    }

    @Test
    void matchesByNameAndLeavesOutOtherParameters() throws IOException {
        Distribution prior = create(
                table(List.of("C", "b", "a"), List.of("value"), new double[][] {{3}, {2}, {1}}),
                table(List.of("b", "a", "c"), List.of("a", "b", "c"), new double[][] {{1, 5, 2}, {4, 1, -1}, {-1, 2, 6}
                }),
                named("c", "a"));
        assertThat(prior.mean()).containsExactly(3, 1);
        assertThat(covariance(prior)[0]).containsExactly(new double[] {6, -1}, within(1e-12));
        assertThat(covariance(prior)[1]).containsExactly(new double[] {-1, 4}, within(1e-12));
    }

    @Test
    void takesSingularMatricesAndAnyUnits() throws IOException {
        Distribution prior = create(new double[][] {{1e20, 1, 0}, {1, 1e-20, 0}, {0, 0, 0}});
        assertThat(prior.names()).containsExactly("p0", "p1", "p2");
        double[][] covariance = covariance(prior);
        assertThat(new double[] {covariance[0][0] / 1e20, covariance[0][1], covariance[1][1] / 1e-20, covariance[2][2]})
                .containsExactly(new double[] {1, 1, 1, 0}, within(1e-12));
    }

    @Test
    void forgivesASingularMatrixPrintedWithSixDigits() throws IOException {
        double[][] rounded = new double[60][60];
        for (int i = 0; i < 60; i++) {
            for (int j = 0; j < 60; j++) {
                rounded[i][j] = Math.rint(1e6 * Math.exp(-Math.pow((i - j) / 15.0, 2))) / 1e6;
            }
        }
        assertThat(covariance(create(rounded))[20]).containsExactly(rounded[20], within(1.1e-4));
    }

    @Test
    void refusesWhatIsNoCovariance() {
        Map.of(
                        "must be square", new double[][] {{1, 0, 0}, {0, 1, 0}},
                        "not symmetric", new double[][] {{1, 0}, {0.5, 1}},
                        "'p1' a negative variance", new double[][] {{1, 0}, {0, -1}},
                        "beyond 1", new double[][] {{1, 2}, {2, 1}},
                        "parameter 2 and parameter 1", new double[][] {{1, 0}, {Double.NaN, 1}},
                        "some combination", new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}})
                .forEach((message, matrix) -> assertThatThrownBy(() -> create(matrix))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("prior.bin", message));
    }

    @Test
    void refusesFilesForOtherParameters() {
        NumericTable mean = table(NONE, NONE, new double[] {0, 0});
        double[][] identity = {{1, 0}, {0, 1}};
        assertThatThrownBy(() -> create(mean, table(NONE, NONE, identity), named("a", "b", "c")))
                .hasMessageContaining("is for 2 parameters, but the prior has 3");
        assertThatThrownBy(() -> create(mean, table(NONE, List.of("a", "b"), identity), named("a", "c")))
                .hasMessageContaining("nothing for 'c'");
    }
}
