package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Release;

/** Kriging, thinning, the worth of each candidate, and regions, from the command line. */
class OwnersQuestionsTest {
    private static final int PLACES = 90;
    private static final double NOISE = 0.2;

    @TempDir
    Path folder;

    private final double[][] places = new double[PLACES][];
    private Study field;

    @BeforeEach
    void writeAField() throws IOException {
        Random random = new Random(3);
        StringBuilder table = new StringBuilder("parameter,x,y\n");
        for (int i = 0; i < PLACES; i++) {
            places[i] = new double[] {1000 * random.nextDouble(), 600 * random.nextDouble()};
            table.append("p" + i + "," + places[i][0] + "," + places[i][1] + "\n");
        }
        Files.writeString(folder.resolve("places.csv"), table);
        Files.writeString(folder.resolve("field.toml"), """
                sensors = 4
                noise = 0.2
                [model]
                name = "direct"
                [prior]
                name = "matern"
                table = "places.csv"
                smoothness = 0.5
                length = 300
                mean = 12
                sd = 1.5
                """);
        field = new Study(folder, List.of("field.toml"));
    }

    /** Simple kriging, one measurement after another. */
    private double[] krigingVariances(List<String> sensors) {
        double[][] covariance = new double[PLACES][PLACES];
        for (int i = 0; i < PLACES; i++) {
            for (int j = 0; j < PLACES; j++) {
                covariance[i][j] =
                        2.25 * Math.exp(-Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]) / 300);
            }
        }
        for (String sensor : sensors) {
            int at = number(sensor);
            double[] row = covariance[at].clone();
            for (int i = 0; i < PLACES; i++) {
                for (int j = 0; j < PLACES; j++) {
                    covariance[i][j] -= row[i] * row[j] / (row[at] + NOISE * NOISE);
                }
            }
        }
        return IntStream.range(0, PLACES).mapToDouble(i -> covariance[i][i]).toArray();
    }

    private double trace(List<String> sensors) {
        return Arrays.stream(krigingVariances(sensors)).sum();
    }

    private static int number(String sensor) {
        return Integer.parseInt(sensor.substring(1));
    }

    private static List<String> names(Tree result) {
        return result.get("sensors").each("name").texts();
    }

    private static List<String> all() {
        return IntStream.range(0, PLACES).mapToObj(i -> "p" + i).toList();
    }

    @Test
    void theDirectModelGivesKrigingVariancesAndEachCandidatesWorth() {
        Tree result = field.result("design");

        assertThat(result.get("realizations").number("used")).isZero();
        assertThat(Arrays.stream(field.column("posterior.csv", "sd"))
                        .map(sd -> sd * sd)
                        .toArray())
                .containsExactly(krigingVariances(names(result)), within(1e-9));
        assertThat(result.get("ceiling").number("trace")).isCloseTo(trace(all()), within(1e-8));
        assertThat(field.column("worth.csv", "alone"))
                .containsExactly(
                        all().stream()
                                .mapToDouble(name -> trace(List.of()) - trace(List.of(name)))
                                .toArray(),
                        within(1e-8));
        assertThat(field.column("worth.csv", "x")[7]).isEqualTo(places[7][0]);
        assertThat(result.get("stand_ins").items()).hasSize(12);

        field.run("design", "--plain").succeeded();
        assertThat(field.out("worth.csv")).doesNotExist();
    }

    @Test
    void reachThinsANetworkThatExists() {
        Tree result = field.result("design", "--reach", "70%", "--existing", "*");

        double goal = trace(List.of()) - 0.7 * (trace(List.of()) - trace(all()));
        List<String> kept = names(result);
        assertThat(trace(kept)).isLessThanOrEqualTo(goal);
        assertThat(trace(names(field.result("design", "--sensors", kept.size() - 1))))
                .isGreaterThan(goal);
    }

    @Test
    void withFewRunsTheCeilingIsSaidToMeanNothing() {
        Finished finished =
                field.run("design", "--samples", 30, "--reach", "0.5").succeeded();

        assertThat(finished.err()).contains("do not rely");
        assertThat(Tree.read(field.out("result.json"))
                        .get("ceiling")
                        .get("meaningful")
                        .value())
                .isEqualTo(false);
    }

    @Test
    void limitsOnRegionsHoldInASearchBuiltAgainstTheRelease() throws IOException {
        Files.writeString(folder.resolve("regions.geojson"), """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"name": "lake"}, "geometry": {"type": "Polygon", "coordinates": [
                   [[200, -10], [1010, -10], [1010, 610], [200, 610], [200, -10]],
                   [[800, 0], [1000, 0], [1000, 600], [800, 600], [800, 0]]]}},
                 {"type": "Feature", "properties": {"name": "east"}, "geometry": {"type": "Polygon", "coordinates": [
                   [[500, 0], [1000, 0], [1000, 600], [500, 600], [500, 0]]]}},
                 {"type": "Feature", "properties": {"name": "abroad"}, "geometry": {"type": "Polygon", "coordinates": [
                   [[5000, 0], [6000, 0], [6000, 600], [5000, 0]]]}}]}
                """);
        Study regions = new Study(folder, List.of("field.toml", "--regions", "regions.geojson"));

        Tree result = regions.result(
                "design",
                "--plugins",
                Release.V1_0_0.file("plugins"),
                "--search",
                "one-by-one",
                "--at-most",
                "lake=0",
                "--at-most",
                "abroad=0",
                "--at-least",
                "east=3");

        List<Double> xs =
                names(result).stream().map(name -> places[number(name)][0]).toList();
        assertThat(xs).hasSize(4).noneMatch(x -> x > 200 && x < 800);
        assertThat(xs.stream().filter(x -> x > 800)).hasSizeGreaterThanOrEqualTo(3);
        regions.run("design", "--at-least", "abroad=1").failed(2, "abroad");
    }
}
