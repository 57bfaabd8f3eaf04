package sonde.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static sonde.priors.Fixtures.at;
import static sonde.priors.Fixtures.grid;
import static sonde.priors.Fixtures.scattered;
import static sonde.priors.Fixtures.settings;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.model.Distribution;
import sonde.api.model.Point;
import sonde.api.model.Prior;
import sonde.linalg.RandomStream;

/** Stored ensembles are extended with new draws, so no JDK, processor or release may change a bit of one. */
class RepeatableDrawsTest {
    private static int hash(Prior prior, List<Point> places, String... keys) {
        Distribution distribution = prior.create(settings(keys), at(places));
        return Arrays.hashCode(
                distribution.transform(RandomStream.of(1, "prior", 0).normals(distribution.dimension())));
    }

    @Test
    void drawsAreThoseOfTheFirstRelease() {
        assertThat(List.of(
                        hash(new SquaredExponentialPrior(), grid(40, 40), "length=0.125"),
                        hash(
                                new SquaredExponentialPrior(),
                                scattered(50),
                                "length=0.5,0.2",
                                "angle=30",
                                "transform=log10"),
                        hash(new MaternPrior(), grid(40, 30), "length=0.1"),
                        hash(new MaternPrior(), scattered(50), "length=0.3", "smoothness=1"),
                        hash(new InverseLaplacianPrior(), grid(40, 1), "reaction=2", "diffusion=0.08"),
                        hash(new InverseLaplacianPrior(), grid(9, 7), "reaction=2", "diffusion=0.08", "boundary=free"),
                        hash(new IndependentPrior(), grid(50, 1), "distribution=log-uniform", "lower=1", "upper=9")))
                .containsExactly(877966159, -1251190398, 1993918796, 1953460086, 479431494, 649622225, 406852550);
    }
}
