package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.MatrixR064;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Ceiling;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.network.CandidateWorths;
import sonde.engine.network.Ceilings;
import sonde.engine.network.Reach;
import sonde.engine.problem.Sensors;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.linalg.Rows;
import sonde.search.Exhaustive;

/** Against dense algebra, and against trying every design. */
class NetworkTest {
    private static final int SITES = 9;
    private static final int EXISTING = 2;
    private static final int EXCLUDED = 5;
    private static final SiteMap MAP = new SiteMap(
            IntStream.range(0, SITES)
                    .mapToObj(i -> new Site(
                            "s" + i,
                            null,
                            1 + i % 3,
                            i == EXISTING
                                    ? Site.Status.EXISTING
                                    : i == EXCLUDED ? Site.Status.EXCLUDED : Site.Status.CANDIDATE,
                            List.of(i % 2 == 0 ? "even" : "odd")))
                    .toList(),
            false,
            null);

    /** From the textbook formula, with nothing of the engine. */
    private static double[] variances(Toy toy, int... design) {
        double[][] x = Rows.copy(toy.parameters);
        int[] readings = toy.sensors().readings(design);
        double[][] y = Rows.pickColumns(toy.readings, readings);
        Rows.center(x);
        double scale = 1.0 / (x.length - 1);
        MatrixR064 covariance = Dense.of(x).transpose().multiply(Dense.of(x)).multiply(scale);
        if (readings.length > 0) {
            Rows.center(y);
            MatrixR064 cross = Dense.of(y).transpose().multiply(Dense.of(x)).multiply(scale);
            MatrixR064 data = Dense.of(y)
                    .transpose()
                    .multiply(Dense.of(y))
                    .multiply(scale)
                    .add(Dense.of(Rows.pickColumns(Rows.pick(toy.noiseMatrix(), readings), readings)));

            covariance =
                    covariance.subtract(cross.transpose().multiply(data.invert().multiply(cross)));
        }
        return diagonal(covariance);
    }

    private static double[] diagonal(MatrixR064 matrix) {
        return IntStream.range(0, matrix.getRowDim())
                .mapToDouble(i -> matrix.doubleValue(i, i))
                .toArray();
    }

    private static double trace(Toy toy, int... design) {
        return Rows.dot(toy.weights, variances(toy, design));
    }

    private static int[] with(int[] design, int site) {
        return IntStream.concat(Arrays.stream(design), IntStream.of(site)).toArray();
    }

    private static int[] without(int[] design, int site) {
        return Arrays.stream(design).filter(other -> other != site).toArray();
    }

    private static Toy toy(int seed) {
        // Some have more readings than runs, and some noise that sensors share.
        Toy toy = new Toy(seed, seed % 2 == 0 ? 12 : 60, 4, SITES, seed % 4 == 2 ? 40 : 3);
        return seed % 3 == 0 ? toy.correlated() : toy;
    }

    private static Ceiling ceiling(Toy toy, FactoredGaussian gaussian) {
        Sensors sensors = toy.sensors();
        return Ceilings.of(
                        gaussian, new Sensors(MAP, sensors.readingNames(), sensors.firstReading()), toy.readings.length)
                .ceiling();
    }

    @Test
    void eachCandidatesWorthIsWhatTryingItGives() {
        int[] design = {EXISTING, 7, 0, 4};
        Rules rules = new Rules(
                MAP,
                new Limits(OptionalInt.of(3), OptionalDouble.empty(), 0, List.of(new Limits.GroupLimit("odd", 1, 1))));
        for (int seed = 0; seed < 8; seed++) {
            Toy toy = toy(seed);
            FactoredGaussian gaussian = (FactoredGaussian) toy.given(design).gaussian();
            CandidateWorth worth = new CandidateWorths(gaussian, MAP.candidates(), design)
                    .find(gaussian.condition(design).contributions(), rules);
            for (int s = 0; s < SITES; s++) {
                boolean chosen = without(design, s).length < design.length;
                assertChange(
                        toy,
                        worth,
                        CandidateWorth.Changes::alone,
                        s,
                        new int[] {EXISTING},
                        s == EXISTING ? null : new int[] {EXISTING, s});
                assertChange(toy, worth, CandidateWorth.Changes::added, s, design, chosen ? null : with(design, s));
                assertChange(toy, worth, CandidateWorth.Changes::lost, s, without(design, s), chosen ? design : null);
            }
            Map<Integer, List<Integer>> allowed = Map.of(7, List.of(1, 3), 0, List.of(6, 8), 4, List.of(6, 8));
            List<CandidateWorth.StandIn> found = new ArrayList<>(worth.standIns());
            for (int sensor : without(design, EXISTING)) {
                ToDoubleFunction<Integer> swapped = other -> trace(toy, with(without(design, sensor), other));
                for (int other : allowed.get(sensor).stream()
                        .sorted(Comparator.comparingDouble(swapped))
                        .toList()) {
                    CandidateWorth.StandIn standIn = found.remove(0);
                    assertThat(List.of(
                                    standIn.sensor().name(),
                                    standIn.substitute().name()))
                            .containsExactly("s" + sensor, "s" + other);
                    assertThat(standIn.loss())
                            .isCloseTo(swapped.applyAsDouble(other) - trace(toy, design), within(1e-8));
                }
            }
            assertThat(found).isEmpty();
        }
    }

    private static void assertChange(
            Toy toy,
            CandidateWorth worth,
            Function<CandidateWorth.Changes, double[]> column,
            int site,
            int[] fewer,
            int[] more) {
        if (more == null) {
            assertThat(column.apply(worth.total())[site]).isNaN();
            return;
        }
        double[] falls = Rows.difference(variances(toy, fewer), variances(toy, more));
        assertThat(column.apply(worth.total())[site]).isCloseTo(Rows.dot(toy.weights, falls), within(1e-8));
        assertThat(worth.byTarget().stream()
                        .mapToDouble(changes -> column.apply(changes)[site])
                        .toArray())
                .containsExactly(falls, within(1e-8));
    }

    @Test
    void theCeilingIsTheTraceWithEveryCandidateAndMeansNothingWithFewRuns() {
        int[] all = without(IntStream.range(0, SITES).toArray(), EXCLUDED);
        for (int seed = 0; seed < 12; seed++) {
            Toy toy = toy(seed);
            Ceiling ceiling = ceiling(toy, (FactoredGaussian) toy.given(0).gaussian());
            assertThat(ceiling.trace()).isCloseTo(trace(toy, all), within(1e-8));
            // A dozen runs with about as many readings lie near the line, on either side of it.
            if (seed % 4 != 0) {
                assertThat(ceiling.meaningful()).as("seed %d", seed).isEqualTo(seed % 2 == 1);
            }
        }
    }

    @Test
    void reachGivesTheFewestSensorsThatAnyDesignNeeds() {
        Set<Integer> counts = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            Toy toy = new Toy(seed, 60, 6, SITES, 1);
            FactoredGaussian gaussian = (FactoredGaussian) toy.given(0).gaussian();
            double share = seed % 8 == 7 ? 1 : 0.3 + 0.69 * toy.random.nextDouble();
            int leastOdd = seed % 3 == 0 ? 2 : 0;
            double budget = seed % 4 == 1 ? 6 : 100;
            Limits limits = new Limits(
                    OptionalInt.empty(),
                    budget < 100 ? OptionalDouble.of(budget) : OptionalDouble.empty(),
                    0,
                    List.of(new Limits.GroupLimit("odd", leastOdd, 9)));
            Ceiling ceiling = ceiling(toy, gaussian);
            double start = trace(toy, EXISTING);
            List<int[]> possible = IntStream.range(1, 1 << SITES)
                    .filter(bits -> (bits & (1 << EXISTING | 1 << EXCLUDED)) == 0)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
                    .filter(added ->
                            Arrays.stream(added).filter(s -> s % 2 == 1).count() >= leastOdd)
                    .filter(added -> Arrays.stream(added).map(s -> 1 + s % 3).sum() <= budget)
                    .toList();
            int expected = possible.stream()
                    .filter(added ->
                            start - trace(toy, with(added, EXISTING)) >= share * (start - ceiling.trace()) - 1e-10)
                    .mapToInt(added -> added.length)
                    .min()
                    .orElse(possible.stream()
                            .mapToInt(added -> added.length)
                            .max()
                            .orElseThrow());
            Reach reach = new Reach(
                    gaussian,
                    new Sensors(MAP, toy.sensors().readingNames(), toy.sensors().firstReading()),
                    limits,
                    ceiling,
                    share,
                    rules -> new Exhaustive().choose(gaussian.traceObjective(), rules.constraints(), Settings.EMPTY));
            assertThat(reach.fewest()).as("seed %d", seed).isEqualTo(expected);
            counts.add(expected);
        }
        assertThat(counts).hasSizeGreaterThan(4);
    }
}
