package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sonde.priors.Fixtures.at;
import static sonde.priors.Fixtures.covariance;
import static sonde.priors.Fixtures.grid;
import static sonde.priors.Fixtures.scattered;
import static sonde.priors.Fixtures.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.api.model.Point;

class InverseLaplacianPriorTest {
    private static Distribution prior(List<Point> places, String boundary) {
        return new InverseLaplacianPrior()
                .create(settings("reaction=2", "diffusion=0.08", "boundary=" + boundary), at(places));
    }

    /** The expected values are A^-1 M A^-1 by NumPy. */
    @Test
    void matchesThePapersInflow() {
        double[][] covariance = covariance(prior(grid(40, 1), "fixed"));
        assertThat(covariance[0]).containsOnly(0);
        assertThat(covariance[39]).containsOnly(0);
        assertThat(new double[] {covariance[1][1], covariance[20][20], covariance[5][30]})
                .containsExactly(
                        new double[] {0.008682771267676397, 0.28766977692594586, 0.028511196812038377}, within(1e-13));
    }

    /** The variance of the continuous field at a place, summed over the Laplacian's eigenfunctions. */
    private static double exactVariance(String boundary, double x, double y, int wavesInY) {
        double sum = 0;
        for (int i = 0; i < 400; i++) {
            for (int j = 0; j < wavesInY; j++) {
                double eigenvalue = 2 + 0.08 * Math.PI * Math.PI * (i * i + j * j);
                double shape = squaredShape(boundary, i, x) * (wavesInY == 1 ? 1 : squaredShape(boundary, j, y));
                sum += shape / (eigenvalue * eigenvalue);
            }
        }
        return sum;
    }

    private static double squaredShape(String boundary, int waves, double x) {
        double angle = Math.PI * waves * x;
        return (waves == 0 ? 1 : 2) * Math.pow(boundary.equals("fixed") ? Math.sin(angle) : Math.cos(angle), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "free"})
    void nearsTheContinuousFieldOnASlantedUnevenLine(String boundary) {
        List<Point> places = grid(101, 1).stream()
                .map(p -> new Point(5 + 0.6 * p.x() * p.x(), 2 - 0.8 * p.x() * p.x()))
                .toList();
        assertThat(covariance(prior(places, boundary))[50][50] / exactVariance(boundary, 0.25, 0, 1))
                .isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "free"})
    void nearsTheContinuousFieldOnAGrid(String boundary) {
        double[] variances = ((Correlated) prior(grid(81, 61), boundary)).root().variances();
        assertThat(variances[30 * 81 + 20] / exactVariance(boundary, 0.25, 0.5, 400))
                .isCloseTo(1, within(5e-3));
    }

    @Test
    void scatteredPlacesAreRefusedWithAWayOut() {
        assertThatThrownBy(() -> prior(scattered(30), "fixed"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use matern");
    }
}
