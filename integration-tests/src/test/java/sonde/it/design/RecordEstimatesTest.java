package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Sonde;

/** What Sonde says of records, against the true values behind made-up ones. */
class RecordEstimatesTest {
    private static final int STATIONS = 6;
    private static final LocalDate START = LocalDate.of(2001, 1, 1);

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    /** Two shared causes, a part of each station's own, and a yearly cycle of this size. */
    private double[][] field(int firstDay, int days, double cycle) {
        return IntStream.range(firstDay, firstDay + days)
                .mapToObj(day -> {
                    double[] causes = {random.nextGaussian(), random.nextGaussian()};
                    return IntStream.range(0, STATIONS)
                            .mapToDouble(j -> 10
                                    + Math.cos(j) * causes[0]
                                    + Math.sin(j) * causes[1]
                                    + 0.5 * random.nextGaussian()
                                    + cycle * Math.sin(2 * Math.PI * day / 365.25 + j * j))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private void write(String name, double[][] values, IntFunction<Object> label, BiPredicate<Integer, Integer> down)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of("case,s0,s1,s2,s3,s4,s5"));
        for (int i = 0; i < values.length; i++) {
            StringBuilder line = new StringBuilder(label.apply(i).toString());
            for (int j = 0; j < STATIONS; j++) {
                line.append(',').append(down.test(i, j) ? "" : values[i][j]);
            }
            lines.add(line.toString());
        }
        Files.write(folder.resolve(name), lines);
    }

    private Study study(Object... more) {
        return new Study(
                folder,
                Stream.concat(
                                Stream.of(
                                        "--snapshots",
                                        "records.csv",
                                        "--design",
                                        "s0,s1,s2",
                                        "--learning-curve",
                                        0,
                                        "--report=false"),
                                Stream.of(more))
                        .toList());
    }

    private double miss(double[][] truth) {
        return IntStream.range(0, STATIONS)
                .mapToDouble(j -> {
                    double[] estimates = study().column("estimates.csv", "s" + j);
                    return IntStream.range(0, truth.length)
                            .mapToDouble(i -> Math.pow(estimates[i] - truth[i][j], 2))
                            .average()
                            .orElseThrow();
                })
                .sum();
    }

    private static double error(Tree result) {
        return result.get("validation").number("error");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChosenStationIsEstimatedTooWhileItIsDown(boolean together) throws IOException {
        BiPredicate<Integer, Integer> down = (i, j) -> j < 4 && (together ? i % 3 == 0 : random.nextInt(3) == 0);
        double[][] truth = field(1500, 1500, 0);
        write("records.csv", field(0, 1500, 0), START::plusDays, down);
        write("new.csv", truth, i -> START.plusDays(1500 + i), down);

        double stated = error(study("--predictor", "linear").result("infer", "--data", "new.csv"));
        double miss = miss(truth);
        assertThat(stated).isCloseTo(miss, withinPercentage(10));
        assertThat(Arrays.stream(study().column("posterior.csv", "sd"))
                        .map(sd -> sd * sd)
                        .sum())
                .isCloseTo(stated, withinPercentage(1e-6));
        assertThat(study("--predictor", "linear")
                        .result("evaluate")
                        .get("worth")
                        .number("trace"))
                .isCloseTo(miss, withinPercentage(10));
        assertThat(study("--plain").result("evaluate").get("answer").number("with_design"))
                .isCloseTo(miss, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "kernel"})
    void withNoNoiseAMeasuredStationsEstimateIsItsReading(String predictor) throws IOException {
        double[][] truth = field(40, 400, 0);
        write("records.csv", field(0, 40, 0), START::plusDays, (i, j) -> false);
        write("new.csv", truth, i -> START.plusDays(40 + i), (i, j) -> false);
        Study study = study("--predictor", predictor, "--shrinkage", 1);

        study.run("infer", "--data", "new.csv").succeeded();
        assertThat(study.column("estimates.csv", "s1"))
                .containsExactly(Arrays.stream(truth).mapToDouble(row -> row[1]).toArray());
        assertThat(study.column("posterior.csv", "sd")).startsWith(0, 0, 0);

        Files.writeString(folder.resolve("one.csv"), "observation,value\ns1,12.5\n");
        Files.writeString(folder.resolve("info.csv"), "parameter,transform\ns*,log10\n");
        study.run("infer", "--data", "one.csv", "--parameter-info", "info.csv", "--draws", 3)
                .succeeded();
        assertThat(study.column("posterior.csv", "mean")[1]).isEqualTo(Math.log10(12.5));

        study.run("infer", "--data", "one.csv", "--noise", 0.5).succeeded();
        assertThat(study.column("posterior.csv", "mean")[1]).isLessThan(12.4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSeasonsAreKnownTodayAndAreAddedBack(boolean gaps) throws IOException {
        BiPredicate<Integer, Integer> down = (i, j) -> gaps && random.nextInt(10) == 0;
        double[][] truth = field(1100, 1100, 3);
        write("records.csv", field(0, 1100, 3), START::plusDays, down);
        write("new.csv", truth, i -> START.plusDays(1100 + i).format(DateTimeFormatter.ofPattern("dd/MM/yyyy")), down);
        write("undated.csv", truth, i -> "r" + i, down);
        Study study = study("--predictor", "linear");

        Tree seasonal = study.result("infer", "--data", "new.csv");
        assertThat(seasonal.get("answer").number("today")).isCloseTo(STATIONS * 1.25, withinPercentage(10));
        assertThat(seasonal.get("verdict").texts()).anyMatch(text -> text.contains("that the seasons leave"));
        assertThat(error(seasonal)).isCloseTo(miss(truth), withinPercentage(10));

        Tree undated = study.result("infer", "--data", "undated.csv");
        assertThat(undated.get("notes").texts()).anyMatch(text -> text.contains("without the yearly cycle"));
        assertThat(error(undated)).isCloseTo(miss(truth), withinPercentage(12)).isGreaterThan(1.5 * error(seasonal));
        assertThat(error(study.result("infer", "--data", "new.csv", "--seasons", "none")))
                .isEqualTo(error(undated));

        study.run("infer", "--data", "new.csv").succeeded();
        double expected = study.column("estimates.csv", "s5")[200];
        List<String> lines = Files.readAllLines(folder.resolve("new.csv"));
        Files.write(folder.resolve("one.csv"), List.of(lines.get(0), lines.get(201)));
        study.run("infer", "--data", "one.csv").succeeded();
        assertThat(study.column("posterior.csv", "mean")[5]).isCloseTo(expected, within(0.05));
    }

    /** A cycle that was fitted to all the records would pass some of their noise off as known. */
    @Test
    void aCycleIsFittedInsideEachFold() throws IOException {
        write("records.csv", field(0, 30, 0), START::plusMonths, (i, j) -> false);
        Study study = study("--predictor", "linear");

        Tree auto = study.result("evaluate");
        assertThat(auto.get("notes").texts()).noneMatch(text -> text.contains("cycle"));
        Tree forced = study.result("evaluate", "--seasons", "year");
        assertThat(forced.number("prior_trace")).isLessThan(auto.number("prior_trace"));
        assertThat(forced.get("answer").number("today"))
                .isGreaterThan(auto.get("answer").number("today"));
        assertThat(Arrays.stream(study.column("posterior.csv", "today_sd"))
                        .map(sd -> sd * sd)
                        .sum())
                .isCloseTo(forced.get("answer").number("today"), withinPercentage(1e-6));
        study.run("evaluate", "--seasons", "day").failed(2, "several in a day");
    }

    @Test
    void aDailyCycleIsFoundToo() throws IOException {
        double[][] values = IntStream.range(0, 480)
                .mapToObj(hour -> field((int) Math.round(hour * 365.25 / 24), 1, 3)[0])
                .toArray(double[][]::new);
        write("records.csv", values, START.atStartOfDay()::plusHours, (i, j) -> false);

        Tree result = study("--predictor", "linear").result("evaluate");
        assertThat(result.get("notes").texts()).anyMatch(text -> text.contains("a daily cycle"));
        assertThat(result.get("answer").number("today")).isCloseTo(STATIONS * 1.25, withinPercentage(15));
    }

    /** Reading, filling and fitting each have a need of their own, and the first refusal must cover the last. */
    @Test
    void theHeapThatARefusalAdvisesIsEnough() throws IOException {
        List<String> lines = new ArrayList<>(
                List.of(IntStream.range(0, 150).mapToObj(j -> ",s" + j).collect(Collectors.joining("", "date", ""))));
        for (int day = 0; day < 8000; day++) {
            lines.add(random.ints(150, 0, 1000)
                    .mapToObj(value -> value < 20 ? "," : "," + value / 10.0)
                    .collect(Collectors.joining("", START.plusDays(day).toString(), "")));
        }
        Files.write(folder.resolve("records.csv"), lines);
        Object[] command =
                "evaluate --snapshots records.csv --design s0 --seasons year --folds 2 --predictor linear --learning-curve 0 --random-designs 0 --report=false"
                        .split(" ", -1);

        String refusal = Sonde.in(folder)
                .with("SONDE_JAVA_OPTS", "-Xmx44m")
                .run(command)
                .failed(2, "Filling the gaps")
                .err();
        Sonde.in(folder)
                .with("SONDE_JAVA_OPTS", refusal.replaceFirst("(?s).*(-Xmx\\d+m).*", "$1"))
                .run(command)
                .succeeded();
    }
}
