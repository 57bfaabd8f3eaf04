package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.matrix.MatrixR064;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.Footprint;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Problem;
import sonde.engine.validate.Chooser;
import sonde.linalg.Rows;

class FoldSumsTest {
    /** The rows are all of them, all but a part, a part and some more, and some of no whole part. */
    @ParameterizedTest
    @CsvSource({"0,800", "200,800", "150,430", "10,60"})
    void sharedSumsGiveTheCovariancesOfTheRowsThemselves(int from, int to) {
        Toy toy = new Toy(1, 800, 4, 8, 2);
        Problem problem = toy.problem();
        Footprint footprint = Footprint.of(problem, Toy.method(Estimator.SAMPLE, 0, 4), 2);
        List<int[]> parts = IntStream.range(0, 4)
                .mapToObj(part -> IntStream.range(200 * part, 200 * part + 200).toArray())
                .toList();
        CenteredProblem data = CenteredProblem.load(problem, footprint, Toy.TWO).forFolds(parts);
        int[] rows = IntStream.range(from, to).toArray();
        int[] readings = IntStream.range(0, toy.noise.length).toArray();
        double[][] y = Rows.pick(toy.readings, rows);

        FactoredGaussian gaussian = new Chooser(problem, new Lazy<>(() -> data), any -> List.of())
                .gaussian(rows, new GaussianRecipe(Estimator.SAMPLE, 0, 0));

        assertClose(gaussian.crossCovariance(readings), Dense.covariance(y, Rows.pick(toy.parameters, rows)));
        MatrixR064 noisy = Dense.covariance(y, y).add(Dense.diagonal(toy.noise));
        assertClose(gaussian.readingCovariance().rows(readings), noisy);
        int[] sensors = IntStream.range(0, 8).toArray();
        assertThat(gaussian.conditionOnMany(sensors).trace())
                .isCloseTo(gaussian.posteriorTrace(sensors), within(1e-10));
    }

    private static void assertClose(double[][] actual, MatrixR064 expected) {
        assertThat(Dense.of(actual).subtract(expected).norm()).isLessThan(1e-10);
    }
}
