package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sonde.priors.Fixtures.assertCovariance;
import static sonde.priors.Fixtures.at;
import static sonde.priors.Fixtures.covariance;
import static sonde.priors.Fixtures.grid;
import static sonde.priors.Fixtures.named;
import static sonde.priors.Fixtures.scattered;
import static sonde.priors.Fixtures.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.api.model.Point;
import sonde.linalg.RandomStream;

class FieldTest {
    @TempDir
    Path folder;

    private static Distribution smooth(List<Point> places, String... keys) {
        return new SquaredExponentialPrior().create(settings(keys), at(places));
    }

    private static Distribution matern(List<Point> places, String... keys) {
        return new MaternPrior().create(settings(keys), at(places));
    }

    /** Shuffled, with cells missing and one place twice. */
    private static List<Point> ragged(List<Point> grid) {
        List<Point> places = new ArrayList<>(grid);
        Collections.shuffle(places, new Random(2));
        places.subList(0, 9).clear();
        places.add(places.get(0));
        return places;
    }

    @Test
    void squaredExponentialHasItsCovarianceOnAnyPlaces() {
        List<Point> uneven =
                grid(9, 7).stream().map(p -> new Point(p.x() * p.x(), p.y())).toList();
        for (List<Point> places : List.of(grid(12, 7), grid(40, 1), ragged(uneven), scattered(60))) {
            assertCovariance(
                    smooth(places, "length=0.5,0.2", "sd=2"),
                    places,
                    (dx, dy) -> 4 * Math.exp(-4 * dx * dx - 25 * dy * dy),
                    1e-10);
        }
    }

    @Test
    void theLongAxisFollowsTheAngle() {
        List<Point> places = grid(6, 6);
        assertCovariance(
                smooth(places, "length=1,0.1", "angle=45"),
                places,
                (dx, dy) -> Math.exp(-(dx + dy) * (dx + dy) / 2 - 100 * (dy - dx) * (dy - dx) / 2),
                1e-10);
    }

    @Test
    void maternHasItsClosedForms() {
        for (List<Point> places : List.of(scattered(40), grid(30, 1), ragged(grid(16, 12)))) {
            assertCovariance(
                    matern(places, "length=0.2,0.1", "smoothness=0.5"),
                    places,
                    (dx, dy) -> Math.exp(-Math.hypot(5 * dx, 10 * dy)),
                    1e-6);
            assertCovariance(
                    matern(places, "length=0.25"),
                    places,
                    (dx, dy) -> {
                        double r = Math.sqrt(3) * 4 * Math.hypot(dx, dy);
                        return (1 + r) * Math.exp(-r);
                    },
                    1e-6);
        }
    }

    @Test
    void maternOnAnEvenGridIsPeriodicUnlessItReachesFar() {
        assertThat(((Correlated) matern(ragged(grid(16, 12)), "length=0.2,0.1", "smoothness=0.5")).root())
                .isInstanceOf(GridRoot.class);
        assertThat(((Correlated) matern(grid(16, 12), "length=50")).root()).isInstanceOf(DenseRoot.class);
    }

    /** The expected values are from scipy.special.kv. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.01, 0.6685806545964804",
        "0.3, 2, 0.1271393260283433",
        "1, 0.001, 0.9999928228848138",
        "1, 0.5, 0.7319144764614627",
        "1, 4, 0.011070734099161842",
        "7.3, 1, 0.5757217130204045",
        "50, 0.7, 0.779304417684219"
    })
    void maternMatchesTheBesselFunction(double nu, double distance, double expected) {
        assertThat(new MaternCorrelation(nu).applyAsDouble(distance * distance)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void largeGridsNeedNoFullMatrix() {
        List<Point> places = grid(300, 300);
        for (Distribution prior : List.of(smooth(places, "length=0.02"), matern(places, "length=0.01"))) {
            double[] draw = prior.transform(RandomStream.of(1, "test", 0).normals(prior.dimension()));
            assertThat(Arrays.stream(draw).map(value -> value * value).average().orElseThrow())
                    .isCloseTo(1, within(0.15));
        }
        assertThatThrownBy(() -> smooth(scattered(300_000), "length=1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("300,000 values needs a heap");
    }

    @Test
    void aTableNamesPlacesAndScalesTheParameters() throws IOException {
        Path table = Files.writeString(
                folder.resolve("k.csv"), "parameter,x,y,mean,sd\nk1,0,0,,\nk2,3,4,7,\nj,9,9,,0\nk*,,,,2\n");
        Distribution prior =
                new MaternPrior().create(settings("table=" + table, "length=5", "smoothness=0.5", "mean=1"), named());
        assertThat(prior.names()).containsExactly("k1", "k2", "j");
        assertThat(prior.mean()).containsExactly(1, 7, 1);
        assertThat(covariance(prior)[0]).containsExactly(new double[] {4, 4 / Math.E, 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aLogFieldHasTheLogNormalMean(int rows) {
        Distribution prior = smooth(grid(5, rows), "length=0.4", "mean=2", "sd=0.5", "transform=log10");
        assertThat(prior.isGaussian()).isFalse();
        assertThat(prior.transform(new double[prior.dimension()])[3]).isCloseTo(100, within(1e-10));
        assertThat(prior.mean()[3]).isCloseTo(100 * Math.exp(Math.pow(0.5 * Math.log(10), 2) / 2), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"length=0|length", "length=1,2,3|length", "sd=-1|sd", "mean=NaN|mean", "transform=exp|log10"})
    void badSettingsAreNamed(String setting, String named) {
        assertThatThrownBy(() -> smooth(grid(3, 3), "length=1", setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(named);
    }

    @Test
    void aParameterWithNoPlaceIsNamed() {
        assertThatThrownBy(() -> new MaternPrior().create(settings("length=1"), named("k7")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x and y for 'k7'");
    }
}
