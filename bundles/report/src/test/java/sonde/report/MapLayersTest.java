package sonde.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.model.Point;

class MapLayersTest {
    @TempDir
    Path folder;

    @Test
    void everyMapHasTheBackdropAndGrowsOnlyForWhatIsNear() throws IOException {
        ResultBuilder valley = ResultBuilder.valley().backdrop(file(ResultBuilder.VALLEY_FEATURES));

        assertThat(labels(valley, "site-map")).containsExactly("Wetland", "River", "Pumping well");
        assertThat(labels(valley, "worth-map")).containsExactly("Wetland", "River", "Pumping well");
        List<?> southWest = (List<?>) ((List<?>) map(valley, "site-map").get("bounds")).get(0);
        assertThat(((Number) southWest.get(0)).doubleValue()).isBetween(544_200.0, 544_500.0);
        assertThat(((Number) southWest.get(1)).doubleValue()).isBetween(4_229_700.0, 4_229_963.0);
    }

    @Test
    void aModelsOutlineIsOnEveryMapHoweverManyCornersItHas() {
        List<Point> edge = IntStream.range(0, 100_000)
                .mapToObj(i ->
                        new Point(0.5 + 0.6 * Math.cos(i * Math.PI / 5e4), 0.5 + 0.6 * Math.sin(i * Math.PI / 5e4)))
                .toList();
        ResultBuilder square = ResultBuilder.square().outline("Active area", edge);

        for (String kind : List.of("site-map", "worth-map", "fields")) {
            assertThat(labels(square, kind)).containsExactly("Active area");
        }
    }

    @Test
    void aFileOfManyFeaturesHasOneEntryInTheKeyAndStaysSmall() throws IOException {
        String wells = IntStream.range(0, 40_000)
                .mapToObj(i -> "{'properties': {'name': 'w" + i + "'}, 'geometry': {'type': 'Point', 'coordinates': ["
                        + i % 200 / 200.0 + ", " + i / 40_000.0 + "]}}")
                .collect(Collectors.joining(","));
        ResultBuilder square =
                ResultBuilder.square().backdrop(file("{'type': 'FeatureCollection', 'features': [" + wells + "]}"));

        Map<?, ?> layer = (Map<?, ?>) ((List<?>) map(square, "site-map").get("layers")).get(0);
        assertThat(layer.get("label")).isEqualTo("features");
        assertThat((List<?>) layer.get("sizes")).hasSizeBetween(2000, 8000);
    }

    @Test
    void aBackdropThatCannotBeDrawnIsRefusedBeforeTheWork() throws IOException {
        Path degrees = file("{'type': 'LineString', 'coordinates': [[-122.4, 38.2], [-122.3, 38.3]]}");
        assertThatThrownBy(ResultBuilder.valley().backdrop(degrees)::check)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("features.geojson", "(-122.4, 38.2)", "(544837, 4229963)", "does not project");
        assertThatThrownBy(ResultBuilder.unplaced().backdrop(degrees)::check).hasMessageContaining("no places");
        assertThatThrownBy(ResultBuilder.pacific().backdrop(file(ResultBuilder.VALLEY_FEATURES))::check)
                .hasMessageContaining("does not project");
        assertThatThrownBy(ResultBuilder.valley().backdrop(file("{'type': 'Feature', 'geometry': null}"))::check)
                .hasMessageContaining("no points, lines or polygons");
    }

    @Test
    void coastsAreDrawnAndCreditedOnlyOnMapsWideEnoughForThem() {
        assertThat(labels(ResultBuilder.pacific(), "fields")).containsExactly("Land (Natural Earth)");
        assertThat(ResultBuilder.pacific().html()).contains("world-atlas", "2013-2019 Michael Bostock");

        ResultBuilder harbor =
                new ResultBuilder().candidates(9, i -> new Point(-122.4 + i / 100.0, 37.8 + i % 3 / 100.0));
        assertThat(harbor.targets("f", 1, i -> null).geographic().html()).doesNotContain("Natural Earth");
    }

    @ParameterizedTest
    @CsvSource({
        "Alice Springs, 133.9, -23.7, true",
        "Mexico City past 180, 260.9, 19.4, true",
        "Chukotka east of the date line, 183, 67, true",
        "Near the South Pole, 200, -88, true",
        "Bering Sea, 180, 58, false",
        "Caspian Sea, 50.5, 42, false",
        "Coral Sea, 155, -16.5, false"
    })
    void landIsWhereAnAtlasHasIt(String place, double x, double y, boolean land) {
        Window window = new Window(x - 20, y - 10, x + 20, y + 10);
        Path2D drawn = new Path2D.Double();
        for (List<Point> ring :
                Coasts.read().turnedInto(window).clipped(window).thinned(0.03).parts()) {
            drawn.moveTo(ring.get(0).x(), ring.get(0).y());
            ring.forEach(at -> drawn.lineTo(at.x(), at.y()));
        }

        assertThat(drawn.contains(x, y)).as(place).isEqualTo(land);
    }

    @Test
    void aRingThatHoldsTheWholeWindowIsCutToIt() {
        List<Point> diamond =
                List.of(new Point(9, 0), new Point(0, 9), new Point(-9, 0), new Point(0, -9), new Point(9, 0));

        List<Point> cut = new Window(-1, -2, 1, 2).clipped(diamond);

        double area = IntStream.range(1, cut.size())
                .mapToDouble(i -> (cut.get(i - 1).x() * cut.get(i).y()
                                - cut.get(i).x() * cut.get(i - 1).y())
                        / 2)
                .sum();
        assertThat(area).isCloseTo(8, within(1e-12));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("features.geojson"), text.replace('\'', '"'));
    }

    private static Map<?, ?> map(ResultBuilder result, String kind) {
        return HtmlReportTest.data(Jsoup.parse(result.html()), kind);
    }

    private static List<Object> labels(ResultBuilder result, String kind) {
        return ((List<?>) map(result, kind).get("layers"))
                .stream().<Object>map(layer -> ((Map<?, ?>) layer).get("label")).toList();
    }
}
