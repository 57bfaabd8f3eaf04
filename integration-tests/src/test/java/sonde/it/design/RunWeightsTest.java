package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Release;

class RunWeightsTest {
    private static final int RUNS = 60;

    @TempDir
    Path folder;

    private final double[][] rows = Drawn.echoes(1, RUNS, 15, 2);
    private final int[] counts =
            new Random(2).ints(RUNS, 0, 6).map(count -> count * count).toArray();

    private Study study(String file, String options) {
        return new Study(folder, List.<Object>of((Object[])
                ("--observations " + file + " --report=false --learning-curve 0 " + options).split(" ", -1)));
    }

    @BeforeEach
    void write() throws IOException {
        Drawn.write(folder.resolve("once.csv"), rows);
        Drawn.write(
                folder.resolve("repeated.csv"),
                IntStream.range(0, RUNS)
                        .boxed()
                        .flatMap(i -> Collections.nCopies(counts[i], rows[i]).stream())
                        .toArray(double[][]::new));
        weights(IntStream.of(counts).asDoubleStream().toArray());
    }

    private void weights(double... values) throws IOException {
        Drawn.write(
                folder.resolve("w.csv"),
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--primary s0 --noise 0.3",
                "--primary s0,s1 --noise 5% --scale prior --criterion d-optimal",
                "--criterion detection --set criterion.threshold=2.5",
                "--criterion detection --set criterion.threshold=2.5 --search exact"
            })
    void wholeWeightsAreRepeatedRows(String options) {
        String plain = "--plain --sensors 3 " + options;
        Tree weighted = study("once.csv", plain)
                .result("design", "--run-weights", "w.csv")
                .get("sensors");
        Tree repeated = study("repeated.csv", plain).result("design").get("sensors");
        assertThat(weighted.each("name").texts())
                .isEqualTo(repeated.each("name").texts());
        assertThat(weighted.each("score").numbers())
                .containsExactly(repeated.each("score").numbers(), within(1e-9));
        assertThat(study("once.csv", plain)
                        .result("design")
                        .get("sensors")
                        .each("score")
                        .numbers()[2])
                .isNotCloseTo(weighted.each("score").numbers()[2], within(1e-3));
    }

    /** In the runs that count, the forecast is the reading. In as many others it is the opposite. */
    @ParameterizedTest
    @ValueSource(strings = {"linear", "damped", "kernel"})
    void foldsAndPredictorsHeedAColumnOfWeights(String predictor) throws IOException {
        double[][] mixed = Drawn.normals(3, 300, 3);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i][0] = i % 2 == 0 ? mixed[i][1] : -mixed[i][1];
            mixed[i][2] = i % 2 == 0 ? 1 : 1e-4;
        }
        Drawn.write(folder.resolve("mixed.csv"), mixed);
        Tree result = study("mixed.csv", "--primary s0 --noise 0.1 --sensors 1 --predictor " + predictor)
                .result("design", "--run-weights", "s2");
        assertThat(result.get("validation").number("error")).isCloseTo(0.0104, within(0.006));
        assertThat(result.get("realizations").number("effective")).isCloseTo(150, within(0.1));
    }

    @Test
    void warningsGoByTheEffectiveNumber() throws IOException {
        weights(IntStream.range(0, RUNS).mapToDouble(i -> i < 3 ? 1 : 1e-3).toArray());
        assertThat(study("once.csv", "--primary s0 --noise 0.3 --sensors 4")
                        .result("design", "--run-weights", "w.csv")
                        .get("warnings")
                        .texts())
                .anyMatch(text -> text.contains("which count as 3"));
    }

    @ParameterizedTest
    @CsvSource({"-1, 1, 'is -1'", "NaN, 1, is missing", "0, 0, are zero"})
    void badWeightsAreAnError(double first, double others, String message) throws IOException {
        weights(IntStream.range(0, RUNS)
                .mapToDouble(i -> i == 0 ? first : others)
                .toArray());
        study("once.csv", "--primary s0 --noise 0.3 --sensors 1")
                .run("design", "--run-weights", "w.csv")
                .failed(2, message);
    }

    @Test
    void weightsThatFitNoRunsAreAnError() throws IOException {
        Study study = study("once.csv", "--primary s0 --noise 0.3 --sensors 1");
        study.run("design", "--run-weights", "s99").failed(2, "neither a column nor a file");
        weights(1, 2, 3);
        study.run("design", "--run-weights", "w.csv").failed(2, "for 60 runs");
    }

    @Test
    void releasedPlugInsAreWeightedOrRefused() {
        Object[] weighted = {
            "--plugins",
            Release.V1_1_0.file("plugins/kinds"),
            "--plugins",
            Release.V1_1_0.file("plugins/analogs"),
            "--run-weights",
            "w.csv"
        };
        String losses = "--plain --sensors 2 --criterion missed-peak";
        assertThat(study("once.csv", losses)
                        .result("design", weighted)
                        .get("sensors")
                        .each("score")
                        .numbers())
                .containsExactly(
                        study("repeated.csv", losses)
                                .result("design", Arrays.copyOf(weighted, 2))
                                .get("sensors")
                                .each("score")
                                .numbers(),
                        within(1e-9));
        String forecast = "--primary s0 --noise 0.3 --sensors 1";
        study("once.csv", forecast + " --criterion blend")
                .run("design", weighted)
                .failed(2, "cannot be used with the criterion 'blend'");
        study("once.csv", forecast + " --predictor analogs")
                .run("design", weighted)
                .failed(2, "cannot be used with the predictor 'analogs'");
        assertThat(study("once.csv", forecast)
                        .result("design", weighted)
                        .get("notes")
                        .texts())
                .anyMatch(text -> text.contains("'analogs' is not tried"));
    }
}
