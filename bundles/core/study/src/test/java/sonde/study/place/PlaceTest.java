package sonde.study.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.model.Point;

class PlaceTest {
    /** By the spherical law of cosines. */
    private static double kilometres(Point a, Point b) {
        double north = Math.toRadians(a.y());
        double other = Math.toRadians(b.y());
        return 6371.0088
                * Math.acos(Math.sin(north) * Math.sin(other)
                        + Math.cos(north) * Math.cos(other) * Math.cos(Math.toRadians(a.x() - b.x())));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNearestIsThatOfAFullSearch(boolean geographic) {
        Random random = new Random(1);
        Supplier<Point> anywhere = () -> new Point(random.nextDouble(-180, 360), random.nextDouble(-89, 89));
        ToDoubleBiFunction<Point, Point> distance =
                geographic ? PlaceTest::kilometres : (a, b) -> Math.hypot(a.x() - b.x(), a.y() - b.y());
        List<Point> places = Stream.generate(anywhere).limit(300).toList();
        Nearest nearest = new Nearest(places.size(), places::get, geographic);
        Stream.generate(anywhere).limit(300).forEach(asked -> {
            double least = places.stream()
                    .mapToDouble(place -> distance.applyAsDouble(asked, place))
                    .min()
                    .orElseThrow();
            Nearest.Hit hit = nearest.to(asked).orElseThrow();
            assertThat(hit.distance()).isCloseTo(least, within(1e-6));
            assertThat(distance.applyAsDouble(asked, places.get(hit.items().get(0))))
                    .isEqualTo(least);
        });
    }

    @Test
    void aGlobesCellsAreAsItsZones() {
        double[] x =
                IntStream.range(0, 12 * 7).mapToDouble(j -> j % 12 * 30 - 180).toArray();
        double[] y = IntStream.range(0, 12 * 7)
                .mapToDouble(j -> Math.floorDiv(j, 12) * 30 - 90)
                .toArray();
        double[] areas = CellAreas.of(x, y, true).orElseThrow();
        // A zone's share of a sphere is half the rise of the latitude's sine, and the mean zone has a seventh.
        assertThat(areas[0]).isCloseTo(7 * (1 - Math.sin(Math.toRadians(75))) / 2, within(1e-12));
        assertThat(areas[3 * 12 + 11]).isCloseTo(7 * Math.sin(Math.toRadians(15)), within(1e-12));
    }

    @Test
    void aGridAcrossTheMeridianHasNoWideCell() {
        double[] x = IntStream.range(0, 15).mapToDouble(j -> j % 5 * 2 - 4).toArray();
        double[] y = IntStream.range(0, 15)
                .mapToDouble(j -> Math.floorDiv(j, 5) * 2 - 2)
                .toArray();
        for (double area : CellAreas.of(x, y, true).orElseThrow()) {
            assertThat(area).isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void scatteredStationsAreNoGrid() {
        Random random = new Random(1);
        assertThat(CellAreas.of(random.doubles(12).toArray(), random.doubles(12).toArray(), false))
                .isEmpty();
    }
}
