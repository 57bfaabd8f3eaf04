package sonde.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;
import sonde.it.Running;
import sonde.it.Sonde;
import sonde.text.Json;

/** Builds the examples with Maven, and drops them into a running console. */
class ExamplePlugInsTest {
    private static final List<String> SEARCHES = List.of("greedy", "exchange", "exhaustive");

    @TempDir
    static Path folder;

    /** Laid out as in the zip. */
    @BeforeAll
    static void build() throws IOException {
        Path examples = Folders.checkout("examples/plug-ins");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = Folders.checkout("").relativize(file);
                if (!relative.toString().contains("/target/")) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        }
        Files.copy(
                Folders.installation().resolve("bundles/sonde.api.jar"),
                Files.createDirectory(folder.resolve("bundles")).resolve("sonde.api.jar"));
        Maven.packageAll(folder.resolve("examples/plug-ins"), List.of("analogs", "exceedance", "river", "worst-case"));
    }

    @Test
    void bothWorkInARunningConsoleWithEverySearchAndConstraint() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        List<String> table = new ArrayList<>(List.of("observation,cost,status"));
        IntStream.rangeClosed(1, 24)
                .mapToObj(km -> "km" + km + "," + cost(km) + "," + (km == 2 ? "existing" : km == 16 ? "excluded" : ""))
                .forEach(table::add);
        Files.write(folder.resolve("stations.csv"), table);

        try (Running console = Sonde.in(folder).start("console", "--plugins", plugins)) {
            assertThat(console.type("list\n").awaitText("darcy").out()).doesNotContain("river", "worst-case");
            for (String name : List.of("river", "worst-case")) {
                Files.copy(
                        folder.resolve("examples/plug-ins/%s/target/%s.jar".formatted(name, name)),
                        plugins.resolve(name + ".jar"));
                console.awaitText("Installed " + name + ".jar: " + name);
            }
            console.type(
                    "load examples/plug-ins/river/river.toml\nset river criterion worst-case\nset river sensors 3\n");
            // Folds would calibrate the sds in posterior.csv, which the scores are compared with.
            console.type("set river folds 0\n");
            SEARCHES.forEach(search -> console.type(run(search, "free")));
            console.type("set river candidates stations.csv\nset river min-distance 5\n");
            console.type("unset river sensors\nset river budget 5\n");
            SEARCHES.forEach(search -> console.type(run(search, "bound")));
            assertThat(console.await().succeeded().err()).doesNotContain("Error");
        }

        for (String search : SEARCHES) {
            assertThat(stations("free", search)).hasSize(3);
            assertThat(score("free", search)).isCloseTo(worstVariance("free", search), within(1e-12));
            assertThat(score("free", "exhaustive")).isLessThanOrEqualTo(score("free", search) + 1e-12);

            List<Integer> chosen = stations("bound", search);
            assertThat(chosen).contains(2).doesNotContain(16).hasSizeGreaterThan(1);
            assertThat(chosen.stream()
                            .filter(km -> km != 2)
                            .mapToInt(km -> cost(km))
                            .sum())
                    .isLessThanOrEqualTo(5);
            for (int i = 1; i < chosen.size(); i++) {
                assertThat(chosen.get(i) - chosen.get(i - 1)).isGreaterThanOrEqualTo(5);
            }
            assertThat(score("bound", "exhaustive")).isLessThanOrEqualTo(score("bound", search) + 1e-12);
        }
    }

    @Test
    void bothWorkFromTheCommandLine() {
        Path examples = folder.resolve("examples/plug-ins");
        String out = Sonde.in(examples)
                .run(
                        "design", "river/river.toml",
                        "--plugins", "river/target",
                        "--plugins", "worst-case/target",
                        "--criterion", "worst-case",
                        "--set", "criterion.relative=true")
                .succeeded()
                .out();
        assertThat(out).contains("worst-case", "km");
    }

    @Test
    void aMavenBuildGivesAPlugInItsCapability() throws IOException {
        try (JarFile jar = new JarFile(
                folder.resolve("examples/plug-ins/river/target/river.jar").toFile())) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Provide-Capability"))
                    .contains("objectClass:List<String>=\"sonde.api.model.ForwardModel\";sonde.name=river");
        }
    }

    /** The target is a wave round a circle, which no straight line fits, and which many neighbours would blur. */
    @Test
    void aPredictorIsTunedByValidationAndMakesTheEstimates() throws IOException {
        Path work = Files.createDirectory(folder.resolve("circle"));
        List<String> runs = new ArrayList<>(List.of("run,x,y,wave"));
        IntStream.range(0, 200)
                .forEach(i -> runs.add("r" + i + "," + Math.cos(i) + "," + Math.sin(i) + "," + Math.cos(12 * i)));
        Files.write(work.resolve("runs.csv"), runs);
        Files.write(
                work.resolve("measured.csv"),
                List.of("case,x,y", "east,1,0", "turned," + Math.cos(Math.PI / 12) + "," + Math.sin(Math.PI / 12)));
        Sonde.in(work)
                .run(
                        "infer",
                        "--observations",
                        "runs.csv",
                        "--primary",
                        "wave",
                        "--noise",
                        0.001,
                        "--data",
                        "measured.csv",
                        "--plugins",
                        folder.resolve("examples/plug-ins/analogs/target"),
                        "--predictor",
                        "analogs",
                        "--report=false")
                .succeeded();

        Map<?, ?> result = (Map<?, ?>) Json.parse(Files.readString(work.resolve("sonde-out/result.json")));
        Map<?, ?> predictor = (Map<?, ?>) result.get("predictor");
        assertThat(predictor.get("name")).isEqualTo("analogs");
        assertThat(((Number) predictor.get("count")).intValue()).isEqualTo(3);
        double[] estimates = Files.readAllLines(work.resolve("sonde-out/estimates.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                .toArray();
        assertThat(estimates).containsExactly(new double[] {1, -1}, within(0.2));
    }

    private static int cost(int km) {
        return 1 + km / 10;
    }

    private static String run(String search, String label) {
        return "set river search %s\nset river out %s-%s\nrun river\n".formatted(search, label, search);
    }

    private static List<Map<?, ?>> sensors(String label, String search) throws IOException {
        Map<?, ?> result =
                (Map<?, ?>) Json.parse(Files.readString(folder.resolve(label + "-" + search + "/result.json")));
        assertThat(result.get("criterion")).isEqualTo("worst-case");
        assertThat(result.get("search")).isEqualTo(search);
        return ((List<?>) result.get("sensors"))
                .stream().<Map<?, ?>>map(sensor -> (Map<?, ?>) sensor).toList();
    }

    private static List<Integer> stations(String label, String search) throws IOException {
        return sensors(label, search).stream()
                .map(sensor -> Integer.valueOf(sensor.get("name").toString().substring(2)))
                .sorted()
                .toList();
    }

    private static double score(String label, String search) throws IOException {
        List<Map<?, ?>> sensors = sensors(label, search);
        return ((Number) sensors.get(sensors.size() - 1).get("score")).doubleValue();
    }

    private static double worstVariance(String label, String search) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(label + "-" + search + "/posterior.csv"));
        int sd = List.of(rows.get(0).split(",")).indexOf("sd");
        return rows.stream()
                .filter(row -> row.startsWith("log_load_"))
                .mapToDouble(row -> Math.pow(Double.parseDouble(row.split(",", -1)[sd]), 2))
                .max()
                .orElseThrow();
    }
}
