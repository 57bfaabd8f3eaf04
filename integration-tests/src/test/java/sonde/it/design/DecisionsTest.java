package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;

/** Later rounds, thresholds and decisions, on problems whose answers are known. */
class DecisionsTest {
    private static final List<String> DECISION = List.of(
            "--sensors=1",
            "--metric=decision",
            "--set=metric.cost=50",
            "--set=metric.damage=100",
            "--random-designs=0",
            "--learning-curve=0",
            "--folds=3");

    @TempDir
    Path folder;

    private Study runs(int count, double noise, String header, Function<Random, double[]> run) throws IOException {
        Random random = new Random(3);
        write(
                "o.csv",
                header
                        + Stream.generate(() -> run.apply(random))
                                .limit(count)
                                .map(row -> Arrays.stream(row)
                                        .mapToObj(Double::toString)
                                        .collect(Collectors.joining(",")))
                                .collect(Collectors.joining("\n", "\n", "\n")));
        return new Study(folder, List.of("--observations=o.csv", "--noise=" + noise, "--primary=f", "--report=false"));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static Object[] deciding(String... more) {
        return Stream.concat(DECISION.stream(), Stream.of(more)).toArray();
    }

    private static String texts(Tree result, String key) {
        return String.join(" ", result.get(key).texts());
    }

    private static Tree threshold(Tree result, int index) {
        return result.get("thresholds").items().get(index);
    }

    /** The forecast is the sum of what two sensors read, and a third reads nothing of it. */
    private Study linear() throws IOException {
        return runs(3000, 0.5, "a,b,idle,f", random -> {
            double a = random.nextGaussian();
            double b = random.nextGaussian();
            return new double[] {a, b, random.nextGaussian(), a + b};
        });
    }

    @Test
    void theNextSensorDependsOnWhatTheFirstOneRead() throws IOException {
        // The side tells which of two sensors sees the forecast.
        Study study = runs(600, 0.1, "side,left,right,f", random -> {
            double side = random.nextBoolean() ? 1 : -1;
            double f = random.nextGaussian();
            return new double[] {side, side < 0 ? f : 0, side > 0 ? f : 0, f};
        });
        for (int side : new int[] {-1, 1}) {
            write("m.csv", "observation,value\nside," + side);
            Tree result = study.result("design", "--measured=m.csv", "--sensors=1");
            assertThat(result.get("sensors").each("name").texts()).containsExactly("side", side < 0 ? "left" : "right");
            assertThat(texts(result, "verdict")).contains("runs were weighted");
            assertThat(result.get("answer").number("gain")).isCloseTo(1 / 1.01, within(0.005));
            assertThat(result.get("warnings").texts()).isEmpty();
        }
        write("m.csv", "observation,value\nside,40");
        assertThat(texts(study.result("design", "--measured=m.csv", "--sensors=1"), "warnings"))
                .contains("outside the runs", "'side'");
        assertThat(texts(study.result("design", "--data=m.csv", "--sensors=1", "--plain"), "warnings"))
                .contains("--measured");
        write("m.csv", "side\n1\n-1");
        study.run("design", "--measured=m.csv", "--sensors=1").failed(2, "2 cases");
    }

    @Test
    void aLinearProblemIsNotWeightedAndCountsFromTheMeasurements() throws IOException {
        Study study = linear();
        write("m.csv", "observation,value,noise\na,1,0.1");
        Tree result = study.result("design", "--measured=m.csv", "--sensors=1");
        assertThat(result.get("sensors").each("name").texts()).containsExactly("a", "b");
        assertThat(texts(result, "verdict")).contains("not weighted");
        assertThat(result.get("answer").number("today")).isCloseTo(1.01, within(0.06));

        write("d.csv", "observation,value\nb,1");
        Tree both = study.result("infer", "--measured=m.csv", "--data=d.csv", "--above=f=2.25", "--below=f=2.25");
        // The mean is 1 / 1.01 + 1 / 1.25, and the variance 0.0099 + 0.2.
        assertThat(study.column("posterior.csv", "p95")[0]).isCloseTo(1.790 + 1.645 * 0.458, within(0.04));
        assertThat(threshold(both, 0).number("probability")).isCloseTo(0.158, within(0.015));
        assertThat(threshold(both, 0).number("probability") + threshold(both, 1).number("probability"))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aSkewedForecastKeepsItsShape() throws IOException {
        Folders.copy(Folders.checkout("integration-tests/src/test/resources/calibrated/exceedance"), folder);
        Study study = new Study(
                folder, List.of("--observations=obs.csv", "--primary=conc", "--noise=0.1", "--data", "measured.csv"));
        study.result("infer", "--draws=4000");
        double[] draws = study.column("draws.csv", "conc");
        assertThat(Arrays.stream(draws).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(draws).filter(draw -> draw > 1).count() / 4000.0)
                .isCloseTo(0.026, within(0.012));
        assertThat(study.column("posterior.csv", "p05")[0]).isPositive();
        for (String option : List.of("--seed=1", "--parameter-info=info.csv")) {
            Tree threshold = threshold(study.result("infer", "--above=conc=1", option), 0);
            assertThat(threshold.number("probability")).isCloseTo(0.026, within(0.01));
            assertThat(threshold.number("prior_probability")).isCloseTo(0.5, within(0.04));
        }
        assertThat(threshold(study.result("infer", "--above=conc=1", "--plain"), 0)
                        .number("probability"))
                .isGreaterThan(0.3);
        study.run("infer", "--above=conc").failed(2, "a target and a number");
        study.run("infer", "--above=well=1").failed(2, "no target");
        study.run("infer", "--above=conc=-1", "--parameter-info=info.csv").failed(2, "must be positive");
    }

    @Test
    void eachCaseHasTheProbabilityThatItsOwnReadingsGive() throws IOException {
        Study study = linear();
        write("d.csv", "case,a,b\nboth,1,0\none,1,\n");
        study.result("infer", "--data=d.csv", "--above=f=0");
        // The mean is 0.8, and the variances are 0.4 and 1.2.
        assertThat(study.column("probabilities.csv", "f>0"))
                .containsExactly(new double[] {0.897, 0.767}, within(0.015));
    }

    @Test
    void theExpectedLossMatchesItsClosedForm() throws IOException {
        Study study = linear();
        write("c.csv", "observation,cost\na,2\nb,2\nidle,2");
        Tree result = study.result("design", deciding("--above=f=0", "--candidates=c.csv"));
        Tree answer = result.get("answer");
        // Half the runs act. By Sheppard's formula, 1/4 - asin(correlation) / 2 pi of them wrongly do not.
        assertThat(answer.number("today")).isCloseTo(50, within(2.0));
        assertThat(answer.number("with_design")).isCloseTo(50 - 50 * Math.asin(Math.sqrt(0.4)) / Math.PI, within(1.5));
        assertThat(answer.number("perfect")).isCloseTo(25, within(1.0));
        assertThat(texts(result, "verdict")).contains("against a cost of 2, so the design pays.");

        write("c.csv", "observation,cost\nidle,2");
        Tree idle = study.result("design", deciding("--above=f=0", "--candidates=c.csv"));
        assertThat(idle.get("answer").get("confirmed").value()).isEqualTo(false);
        assertThat(texts(idle, "verdict")).contains("does not pay");
        assertThat(texts(study.result("design", deciding("--below=f=-3.3")), "warnings"))
                .contains("With under 50");
        study.run("design", deciding()).failed(2, "--above");
    }

    @Test
    void aDecisionCountsFromWhatWasMeasured() throws IOException {
        Study study = linear();
        write("m.csv", "observation,value\na,-2");
        Tree answer = study.result("design", deciding("--above=f=0", "--measured=m.csv"))
                .get("answer");
        // The forecast is then -1.6 with a variance of 1.2, so it passes in 7.2% of the cases, and nobody acts.
        assertThat(answer.number("today")).isCloseTo(7.2, within(1.2));
        assertThat(answer.number("perfect")).isCloseTo(3.6, within(0.6));
    }
}
