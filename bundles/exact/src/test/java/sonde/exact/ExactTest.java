package sonde.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.Objective;
import sonde.api.design.RealizationSet;
import sonde.api.design.Search;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.detection.Detection;
import sonde.detection.Impact;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.search.Exchange;
import sonde.search.Exhaustive;
import sonde.search.Greedy;

class ExactTest implements Monitor {
    private static final int READINGS = 3;

    private final List<String> said = new ArrayList<>();

    private record Leaks(int sensorCount, Matrix readingValues) implements RealizationSet {
        @Override
        public int[] readings(int... sensors) {
            return Arrays.stream(sensors)
                    .flatMap(s -> IntStream.range(READINGS * s, READINGS * (s + 1)))
                    .toArray();
        }

        @Override
        public Matrix targetValues() {
            return Matrix.of(new double[readingValues.rows()][0]);
        }

        @Override
        public double time(int reading) {
            return Math.pow(2.5, reading % READINGS);
        }
    }

    @Override
    public void note(String message) {
        said.add(message);
    }

    @Override
    public void warn(String message) {
        said.add("Warning: " + message);
    }

    /** Against the plain mean of each run's least reading. */
    private static Objective impact(Random random, int runs, int sensors) {
        double[][] values = new double[runs][];
        Arrays.setAll(
                values,
                i -> random.doubles((long) READINGS * sensors)
                        .map(v -> v < 0.9 ? Double.NaN : 1000 * (1 - v))
                        .toArray());
        Leaks leaks = new Leaks(sensors, Matrix.of(values));
        Objective objective = new Impact().losses(leaks, Settings.EMPTY.with("undetected", "150"));
        int[] design = random.ints(0, sensors).distinct().limit(3).toArray();
        double mean = Arrays.stream(values)
                .mapToDouble(row -> Arrays.stream(leaks.readings(design))
                        .mapToDouble(j -> row[j])
                        .filter(Double::isFinite)
                        .min()
                        .orElse(150))
                .average()
                .orElseThrow();
        assertThat(objective.score(design)).isCloseTo(mean, within(1e-10));
        return objective;
    }

    private static Objective detection(Random random, int runs, int sensors, String measure) {
        if (measure.equals("impact")) {
            return impact(random, runs, sensors);
        }
        double[][] values = new double[runs][];
        Arrays.setAll(values, i -> random.doubles((long) READINGS * sensors).toArray());
        return new Detection()
                .losses(
                        new Leaks(sensors, Matrix.of(values)),
                        Settings.EMPTY.with("threshold", "0.9").with("measure", measure));
    }

    /** The bits of {@code kind} choose the constraints. */
    private static Rules rules(Random random, int sensors, int count, int kind) {
        List<Site> sites = new ArrayList<>();
        Map<String, SiteDetails.Detail> details = new HashMap<>();
        for (int s = 0; s < sensors; s++) {
            Site.Status status = (kind & 1) == 0 || s > 1
                    ? Site.Status.CANDIDATE
                    : s == 0 ? Site.Status.EXISTING : Site.Status.EXCLUDED;
            int row = s / 4;
            Point place = new Point(s % 4 + 0.3 * random.nextDouble(), row + 0.3 * random.nextDouble());
            List<String> groups = List.of(s % 4 < 2 ? "west" : "east", "row" + row);
            double cost = 0.1 * (2 + random.nextInt(4));
            SharedSite shared =
                    (kind & 64) == 0 || s % 5 == 4 ? null : new SharedSite("b" + s / 3, 0.1 * (1 + s / 3 % 3));
            double own = shared == null ? cost : cost / 3;
            sites.add(new Site("s" + s, place, own, status, groups));
            details.put("s" + s, new SiteDetails.Detail(own, shared, List.of()));
        }
        List<Limits.GroupLimit> quotas = (kind & 16) == 0
                ? List.of()
                : List.of(new Limits.GroupLimit("west", 0, 1), new Limits.GroupLimit("row3", 1, Integer.MAX_VALUE));
        boolean budgetAlone = (kind & 6) == 6;
        return new Rules(
                new SiteMap(sites, false, null),
                new SiteDetails(details),
                new Limits(
                        budgetAlone ? OptionalInt.empty() : OptionalInt.of(count),
                        (kind & 2) == 0 ? OptionalDouble.empty() : OptionalDouble.of(1.1),
                        (kind & 8) == 0 ? 0 : 1.2,
                        quotas));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missed", "time", "impact"})
    void itEqualsTheExhaustiveSearchUnderEveryKindOfConstraint(String measure) {
        int improved = 0;
        for (int seed = 0; seed < 96; seed++) {
            Random random = new Random(seed);
            Objective objective = detection(random, 30, 16, measure);
            Rules rules = rules(random, 16, (seed & 10) == 0 ? 4 : 3, seed);
            // A weak start leaves the solver more to find.
            Search start = seed % 64 < 32 ? new Greedy() : new Exchange();
            said.clear();

            int[] design = new Exact(start).choose(objective, rules.constraints(), Settings.EMPTY, this);

            double best = objective.score(new Exhaustive().choose(objective, rules.constraints(), Settings.EMPTY));
            assertThat(objective.score(design)).as("seed %d", seed).isCloseTo(best, within(1e-12));
            assertThat(rules.fault(design)).isEmpty();
            assertThat(rules.constraints().additions(design)).isEmpty();
            assertThat(said).as("seed %d", seed).singleElement().asString().startsWith("The optimum was proved");
            improved += best < objective.score(start.choose(objective, rules.constraints(), Settings.EMPTY)) ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(5);
    }

    /** With no help from the solver, and from the worst start that there is. */
    @ParameterizedTest
    @ValueSource(strings = {"missed", "time", "impact"})
    void theProofAloneFindsWhatTheExhaustiveSearchDoes(String measure) {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Objective objective = detection(random, 30, 16, measure);
            Rules rules = rules(random, 16, (seed & 10) == 0 ? 4 : 3, seed);
            int[] start =
                    new Greedy().choose(sensors -> -objective.score(sensors), rules.constraints(), Settings.EMPTY);
            Proof proof =
                    new Proof(objective.program().orElseThrow(), objective, rules.constraints(), start, () -> true);

            assertThat(proof.run()).isTrue();
            assertThat(rules.fault(proof.best())).isEmpty();
            assertThat(objective.score(proof.best()))
                    .as("seed %d", seed)
                    .isCloseTo(
                            objective.score(new Exhaustive().choose(objective, rules.constraints(), Settings.EMPTY)),
                            within(1e-12));
        }
    }

    @Test
    void outOfTimeItKeepsTheBestDesignAndClaimsNoProof() {
        Random random = new Random(1);
        Objective objective = detection(random, 300, 80, "time");
        Rules rules = rules(random, 80, 8, 0);
        int[] start = new Exchange().choose(objective, rules.constraints(), Settings.EMPTY);

        int[] design = new Exact(new Exchange())
                .choose(objective, rules.constraints(), Settings.EMPTY.with("time-limit", "0.2"), this);

        assertThat(rules.fault(design)).isEmpty();
        assertThat(objective.score(design)).isLessThanOrEqualTo(objective.score(start));
        assertThat(said).singleElement().asString().startsWith("Warning: The optimum was not proved within 0.2 s");
    }

    @Test
    void anotherCriterionIsSentToTheExhaustiveSearch() {
        Rules rules = rules(new Random(1), 16, 2, 0);

        assertThatThrownBy(() -> new Exact(new Exchange())
                        .choose(sensors -> sensors.length, rules.constraints(), Settings.EMPTY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--search exhaustive");
    }
}
