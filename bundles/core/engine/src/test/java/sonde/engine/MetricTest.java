package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.RealizationSet;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.predict.TrainingSet;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.api.validate.Metric;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;

class MetricTest {
    private static final int SENSORS = 200;
    private static final Sensors CANDIDATES = new Sensors(
            new SiteMap(Collections.nCopies(SENSORS, new Site("s", null, 1, Site.Status.CANDIDATE)), false, null),
            Collections.nCopies(SENSORS, "o"),
            IntStream.rangeClosed(0, SENSORS).toArray());

    /** Uniform numbers, so no sensor is better than another, and the least of k readings is 1 / (k + 1) on average. */
    private static Ensemble chance(int runs, int seed) {
        Random random = new Random(seed);
        double[][] readings = new double[runs][];
        Arrays.setAll(readings, i -> random.doubles(SENSORS).toArray());
        Matrix none = Matrix.of(new double[runs][0]);
        return new Ensemble(none, Matrix.of(readings), none);
    }

    private static double[] leastReading(RealizationSet set, int... sensors) {
        return Arrays.stream(set.readingValues().toArray())
                .mapToDouble(row ->
                        Arrays.stream(sensors).mapToDouble(s -> row[s]).min().orElse(1))
                .toArray();
    }

    private static double mean(RealizationSet set, int... sensors) {
        return Arrays.stream(leastReading(set, sensors)).average().orElseThrow();
    }

    private static ScoredDesign score(int seed, Ensemble test) {
        Metric metric = new Metric() {
            @Override
            public String name(Settings settings) {
                return "least reading";
            }

            @Override
            public Judge learn(TrainingSet training, Settings settings) {
                return heldBack -> leastReading(heldBack.realizations(), training.design());
            }
        };
        double[] none = {};
        Analysis analysis = Analysis.run(
                new Problem(
                        new Targets(List.of(), none, none, none),
                        CANDIDATES,
                        new Noise(Rows.filled(SENSORS, 1), null),
                        chance(20, seed),
                        test,
                        null),
                new Procedure(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 5, 0, seed),
                new NamedMetric(metric, Settings.EMPTY),
                List.of(),
                evidence -> List.of(IntStream.range(0, SENSORS)
                        .mapToObj(s -> new int[] {s})
                        .min(Comparator.comparingDouble(design -> mean(evidence.realizations(), design)))
                        .orElseThrow()),
                Toy.TWO,
                Monitor.SILENT);
        return analysis.score(0, "best", analysis::claimed);
    }

    @Test
    void luckFlattersTheScoreAndNotTheValidatedLoss() {
        List<ScoredDesign> designs =
                IntStream.range(0, 30).mapToObj(seed -> score(seed, null)).toList();

        assertThat(designs.stream().mapToDouble(ScoredDesign::score).average().orElseThrow())
                .isLessThan(0.36);
        assertThat(designs.stream()
                        .mapToDouble(design -> design.validation().error())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.05));
    }

    @Test
    void aTestEnsembleTakesThePlaceOfTheFolds() {
        Validation validation = score(1, chance(1200, 2)).validation();

        assertThat(validation.folds()).isZero();
        assertThat(validation.priorError()).isEqualTo(1);
        assertThat(validation.error()).isCloseTo(0.5, within(0.03));
        assertThat(validation.standardError()).isCloseTo(Math.sqrt(1.0 / 12 / 1200), within(5e-4));
    }
}
