package sonde.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.it.Running;
import sonde.it.Sonde;
import sonde.it.design.Tree;

/** The example criterion for "is |f| above 1?", with its metric. */
class ExceedanceTest {
    private static final String METRIC = "share of wrong decisions";
    private static final String SOURCES = "src/main/java/org/example/exceedance";

    /** For a standard normal f. */
    private static final double SHARE_ABOVE = 0.3173;

    @TempDir
    static Path example;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws Exception {
        Path original = Folders.checkout("examples/plug-ins/exceedance");
        for (String file : List.of("study.toml", "runs.csv")) {
            Files.copy(original.resolve(file), example.resolve(file));
        }
        PlugInJar.build(
                Folders.copy(original.resolve(SOURCES), example.resolve("first")),
                example.resolve("target/exceedance.jar"));
    }

    @Test
    void itIsValidatedAndReportedByItsShareOfWrongDecisions() {
        Finished design = design();

        assertThat(sensor("sonde-out")).isEqualTo("energy");
        assertThat(answer("sonde-out").get("metric").value()).isEqualTo(METRIC);
        assertThat(answer("sonde-out").get("confirmed").value()).isEqualTo(true);
        assertThat(design.out()).contains(METRIC).doesNotContain("variance");
        assertThat(design.err()).doesNotContain("Warning");
        assertThat(folder.resolve("sonde-out/report.html")).content().contains(METRIC);

        design("--criterion=a-optimal", "--metric=wrong-decisions", "--out=by-trace");

        assertThat(sensor("by-trace")).isEqualTo("level");
        assertThat(answer("by-trace").number("with_design"))
                .isGreaterThan(5 * answer("sonde-out").number("with_design"));
    }

    /** The best rule says yes where the measured square is above about 1. Fresh runs tell how often that is wrong. */
    @Test
    void theValidatedShareIsThatOfFreshRuns() throws IOException {
        double noise = 0.2;
        Random random = new Random(1);
        double fresh = random.doubles(200_000)
                .map(unused -> Math.pow(random.nextGaussian(), 2))
                .map(square -> (square > 1) == (square + noise * random.nextGaussian() > 1) ? 0 : 1)
                .average()
                .orElseThrow();

        design("--observations", runs(1500, f -> f * f), "--noise", noise);

        // Three standard errors of a share of 1,500.
        assertThat(answer("sonde-out").number("with_design")).isCloseTo(fresh, within(0.015));
        assertThat(answer("sonde-out").number("today")).isCloseTo(SHARE_ABOVE, within(0.036));
    }

    @Test
    void onPureNoiseNoGainIsConfirmed() throws IOException {
        Random random = new Random(2);

        design("--observations", runs(300, f -> random.nextGaussian()));

        assertThat(answer("sonde-out").get("confirmed").value()).isEqualTo(false);
    }

    @Test
    void itIsSwappedInARunningConsole() throws Exception {
        Path sources =
                Folders.copy(Folders.checkout("examples/plug-ins/exceedance/" + SOURCES), folder.resolve("second"));
        Path question = sources.resolve("Question.java");
        Files.writeString(
                question,
                Files.readString(question).replace("Math.abs(values[run][0]) > keys.limit()", "values[run][0] > 0"));
        Path second = PlugInJar.build(sources, folder.resolve("second.jar"));
        Path study = Folders.copy(example, folder.resolve("study"));

        try (Running console = Sonde.in(study).start("console")) {
            console.type("load study.toml\nset study out ../before\nrun study\necho done\n")
                    .awaitText("done\n");
            Files.move(second, study.resolve("target/exceedance.jar"), StandardCopyOption.REPLACE_EXISTING);
            console.awaitText("Replaced exceedance.jar: exceedance, wrong-decisions");
            console.type("set study out ../after\nrun study\n");
            assertThat(console.await().succeeded().err()).doesNotContain("Error");
        }

        // The second asks for the sign of f, of which its square tells nothing.
        assertThat(List.of(sensor("before"), sensor("after"))).containsExactly("energy", "level");
        assertThat(answer("before").number("today")).isCloseTo(SHARE_ABOVE, within(0.07));
        assertThat(answer("after").number("today")).isCloseTo(0.5, within(0.07));
    }

    @Test
    void anUnknownTargetIsNamed() {
        Sonde.in(folder)
                .run("design", example.resolve("study.toml"), "--set=criterion.target=g")
                .failed(2, "target' is g");
    }

    private Path runs(int count, DoubleUnaryOperator reading) throws IOException {
        Random random = new Random(3);
        List<String> rows = new ArrayList<>(List.of("run,f,a,b"));
        for (int i = 0; i < count; i++) {
            double f = random.nextGaussian();
            rows.add("r" + i + "," + f + "," + random.nextGaussian() + "," + reading.applyAsDouble(f));
        }
        return Files.write(folder.resolve("runs.csv"), rows);
    }

    private Finished design(Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("design", example.resolve("study.toml")));
        arguments.addAll(List.of(options));
        return Sonde.in(folder).run(arguments.toArray()).succeeded();
    }

    private Tree answer(String out) {
        return Tree.read(folder.resolve(out + "/result.json")).get("answer");
    }

    private String sensor(String out) {
        return String.join(
                ",",
                Tree.read(folder.resolve(out + "/result.json"))
                        .get("sensors")
                        .each("name")
                        .texts());
    }
}
