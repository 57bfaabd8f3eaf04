package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.design.Constraints;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.Search;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.result.CandidateWorth;
import sonde.engine.network.CandidateWorths;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.linalg.RandomStream;
import sonde.search.Exchange;
import sonde.search.Exhaustive;
import sonde.search.Greedy;

class RulesTest {
    private static final int SITES = 11;
    private static final List<String> GROUPS = List.of("a", "b", "c", "d");

    private static SiteMap scatter(Random random, Random membership) {
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < SITES; i++) {
            Site.Status status = i == 3 ? Site.Status.EXISTING : i == 6 ? Site.Status.EXCLUDED : Site.Status.CANDIDATE;
            sites.add(new Site(
                    "s" + i,
                    new Point(random.nextDouble(), random.nextDouble()),
                    random.nextInt(5),
                    status,
                    GROUPS.stream().filter(group -> membership.nextInt(3) == 0).toList()));
        }
        return new SiteMap(sites, false, null);
    }

    /** Most sensors stand at one of four sites, of which one may be free, or have the existing sensor. */
    private static SiteDetails sharedSites(SiteMap map, Random random) {
        List<SharedSite> shared = IntStream.range(0, 4)
                .mapToObj(i -> new SharedSite("b" + i, i == 0 ? 2 : random.nextInt(6)))
                .toList();
        Map<String, SiteDetails.Detail> details = new HashMap<>();
        for (Site site : map.candidates()) {
            int at = details.isEmpty() ? 0 : random.nextInt(5);
            details.put(site.name(), new SiteDetails.Detail(site.cost(), at < 4 ? shared.get(at) : null, List.of()));
        }
        return new SiteDetails(details);
    }

    private static SiteMap atHalfPrice(SiteMap map) {
        return new SiteMap(
                map.candidates().stream()
                        .map(site -> new Site(site.name(), site.place(), site.cost() / 2, site.status(), site.groups()))
                        .toList(),
                false,
                null);
    }

    private static double cost(int[] design, List<Site> sites, SiteDetails details) {
        return Arrays.stream(design)
                        .filter(i -> i != 3)
                        .mapToDouble(i -> sites.get(i).cost())
                        .sum()
                + Arrays.stream(design)
                        .mapToObj(i -> details.of(sites.get(i)).shared())
                        .filter(site -> site != null
                                && !site.equals(details.of(sites.get(3)).shared()))
                        .distinct()
                        .mapToDouble(SharedSite::cost)
                        .sum();
    }

    private static boolean allowed(int[] design, List<Site> sites, SiteDetails details, Limits limits) {
        int[] added = Arrays.stream(design).filter(i -> i != 3).toArray();
        for (int a : added) {
            for (int b : design) {
                Point p = sites.get(a).place();
                Point q = sites.get(b).place();
                boolean together = details.of(sites.get(a)).shared() != null
                        && details.of(sites.get(a))
                                .shared()
                                .equals(details.of(sites.get(b)).shared());
                if (a == 6
                        || (a != b && !together && Math.hypot(p.x() - q.x(), p.y() - q.y()) < limits.minDistance())) {
                    return false;
                }
            }
        }
        for (Limits.GroupLimit limit : limits.groups()) {
            long inside = Arrays.stream(added)
                    .filter(i -> sites.get(i).groups().contains(limit.group()))
                    .count();
            if (inside < limit.least() || inside > limit.most()) {
                return false;
            }
        }
        return added.length == design.length - 1
                && added.length > 0
                && Arrays.stream(added).distinct().count() == limits.count().orElse(added.length)
                && cost(design, sites, details) <= limits.budget().orElse(1e9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"own costs", "shared costs"})
    void everySearchKeepsToConstraintsThatCanBeMetAndTheOthersAreRefused(String costs) {
        int refused = 0;
        int improved = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random other = new Random(31L * seed + 7);
            Toy toy = new Toy(seed, seed % 4 == 0 ? 3 : 30, 5, SITES, 2);
            SiteMap scattered = scatter(toy.random, other);
            SiteMap map = costs.equals("own costs") ? scattered : atHalfPrice(scattered);
            SiteDetails details = costs.equals("own costs") ? SiteDetails.NONE : sharedSites(map, new Random(~seed));
            Limits limits = new Limits(
                    seed % 3 == 0 ? OptionalInt.empty() : OptionalInt.of(2 + toy.random.nextInt(4)),
                    seed % 3 == 1 ? OptionalDouble.empty() : OptionalDouble.of(2 + toy.random.nextInt(8)),
                    seed % 5 == 0 ? 0 : 0.4 * toy.random.nextDouble(),
                    seed < 120
                            ? List.of()
                            : GROUPS.stream()
                                    .filter(group -> other.nextInt(4) > 0)
                                    .map(group -> new Limits.GroupLimit(
                                            group,
                                            other.nextInt(5) / 2 * other.nextInt(2),
                                            other.nextBoolean() ? Integer.MAX_VALUE : other.nextInt(4)))
                                    .toList());
            List<int[]> possible = IntStream.range(0, 1 << SITES)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
                    .filter(design -> allowed(design, map.candidates(), details, limits))
                    .toList();
            if (possible.isEmpty()) {
                assertThatThrownBy(() -> new Rules(map, details, limits))
                        .isInstanceOf(InputException.class)
                        .hasMessageMatching(".*--(budget|min-distance|at-least|at-most).*");
                refused++;
                continue;
            }
            Rules rules = new Rules(map, details, limits);
            JointGaussian gaussian = toy.given(0).gaussian();
            List<Double> traces = new ArrayList<>();
            for (Search search : List.of(new Greedy(), new Exchange(), new Exhaustive())) {
                int[] design = search.choose(gaussian.traceObjective(), rules.constraints(), Settings.EMPTY);
                assertThat(allowed(design, map.candidates(), details, limits))
                        .as("seed %d, %s", seed, search)
                        .isTrue();
                assertThat(rules.fault(design)).isEmpty();
                assertThat(rules.constraints().additions(design)).isEmpty();
                traces.add(gaussian.posteriorTrace(design));
            }
            assertThat(traces.get(1)).isLessThanOrEqualTo(traces.get(0) + 1e-9);
            assertThat(traces.get(2))
                    .isCloseTo(
                            possible.stream()
                                    .mapToDouble(gaussian::posteriorTrace)
                                    .min()
                                    .orElseThrow(),
                            within(1e-9));
            int[] enumerated = new Exchange()
                    .choose(gaussian.traceObjective(), rules.constraints(), Settings.EMPTY.with("enumerate", "true"));
            assertThat(rules.fault(enumerated)).isEmpty();
            assertThat(gaussian.posteriorTrace(enumerated)).isCloseTo(traces.get(2), within(1e-9));
            for (CandidateWorth.StandIn standIn : new CandidateWorths(gaussian, map.candidates(), enumerated)
                    .find(new double[enumerated.length], rules)
                    .standIns()) {
                int out = Integer.parseInt(standIn.sensor().name().substring(1));
                int in = Integer.parseInt(standIn.substitute().name().substring(1));
                assertThat(allowed(
                                Arrays.stream(enumerated)
                                        .map(s -> s == out ? in : s)
                                        .toArray(),
                                map.candidates(),
                                details,
                                limits))
                        .isTrue();
            }
            improved += traces.get(1) < traces.get(0) - 1e-6 ? 1 : 0;
            for (int i = 0; i < 5; i++) {
                assertThat(allowed(rules.draw(RandomStream.of(seed, "test", i)), map.candidates(), details, limits))
                        .isTrue();
            }
        }
        assertThat(refused).isBetween(100, 400);
        assertThat(improved).isPositive();
    }

    /** A search that was written before sites had costs knows only these two ways to keep to a budget. */
    @Test
    void searchesThatKnowNothingOfSitesKeepToTheBudget() {
        int tried = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(31L * seed);
            SiteMap map = atHalfPrice(scatter(random, random));
            SiteDetails details = sharedSites(map, random);
            List<Site> sites = map.candidates();
            Limits limits =
                    new Limits(OptionalInt.of(2 + random.nextInt(5)), OptionalDouble.of(3 + random.nextInt(9)), 0);
            List<int[]> possible = IntStream.range(0, 1 << SITES)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
                    .filter(design -> allowed(design, sites, details, limits))
                    .toList();
            if (possible.isEmpty()) {
                continue;
            }
            tried++;
            Constraints constraints = new Rules(map, details, limits).constraints();
            int[] design = constraints.existing();
            assertThat(constraints.additions(design))
                    .containsExactly(possible.stream()
                            .flatMapToInt(Arrays::stream)
                            .filter(s -> s != 3)
                            .distinct()
                            .sorted()
                            .toArray());
            for (int[] open = constraints.additions(design); open.length > 0; open = constraints.additions(design)) {
                design = IntStream.concat(Arrays.stream(design), IntStream.of(open[random.nextInt(open.length)]))
                        .toArray();
                assertThat(Arrays.stream(design)
                                .skip(1)
                                .mapToDouble(constraints::cost)
                                .sum())
                        .isGreaterThanOrEqualTo(cost(design, sites, details));
            }
            assertThat(allowed(design, sites, details, limits))
                    .as("seed %d", seed)
                    .isTrue();
        }
        assertThat(tried).isGreaterThan(100);
    }

    @Test
    void theOneSiteThatPaysForAllTheSensorsIsFoundAmongThousands() {
        List<Site> sites = new ArrayList<>();
        Map<String, SiteDetails.Detail> bySensor = new HashMap<>();
        for (int i = 0; i < 6000; i++) {
            double cost = i / 12 == 321 ? 1 : 0.5;
            sites.add(new Site("s" + i, null, cost, Site.Status.CANDIDATE));
            bySensor.put(
                    "s" + i,
                    new SiteDetails.Detail(cost, new SharedSite("b" + i / 12, i / 12 == 321 ? 10 : 17), List.of()));
        }
        SiteMap map = new SiteMap(sites, false, null);
        SiteDetails details = new SiteDetails(bySensor);
        assertThat(new Rules(map, details, new Limits(OptionalInt.of(12), OptionalDouble.of(22), 0))
                        .draw(RandomStream.of(1, "test", 0)))
                .hasSize(12)
                .matches(design -> Arrays.stream(design).allMatch(s -> s / 12 == 321));
        assertThatThrownBy(() -> new Rules(map, details, new Limits(OptionalInt.of(12), OptionalDouble.of(21), 0)))
                .hasMessageContaining("the cheapest choice costs 22");
    }

    @Test
    void geographicDistancesAreGreatCircleKilometres() {
        // Two degrees of longitude across the date line at 60 N are 111.19 km.
        SiteMap map = new SiteMap(
                Stream.of(179, -179)
                        .map(x -> new Site("s" + x, new Point(x, 60), 1, Site.Status.CANDIDATE))
                        .toList(),
                true,
                null);
        assertThat(new Rules(map, new Limits(OptionalInt.of(2), OptionalDouble.empty(), 111.1))
                        .draw(RandomStream.of(1, "test", 0)))
                .hasSize(2);
        assertThatThrownBy(() -> new Rules(map, new Limits(OptionalInt.of(2), OptionalDouble.empty(), 111.3)))
                .hasMessageContaining("111.3 (km)");
    }

    private static SiteMap lattice(int side) {
        return new SiteMap(
                IntStream.range(0, side * side)
                        .mapToObj(i -> new Site(
                                "s" + i,
                                new Point(0.1 * (i % side), 0.1 * Math.floorDiv(i, side)),
                                0.1,
                                Site.Status.CANDIDATE))
                        .toList(),
                false,
                null);
    }

    @Test
    void theTightestPackingIsFoundAndLimitsMetExactlyAreKept() {
        Rules rules = new Rules(lattice(13), new Limits(OptionalInt.of(25), OptionalDouble.of(2.5), 0.3));
        Objective central =
                sensors -> Arrays.stream(sensors).map(i -> Math.abs(i - 85)).sum();
        int[] design = new Exchange().choose(central, rules.constraints(), Settings.EMPTY);
        assertThat(design).hasSize(25);
        assertThat(rules.fault(design)).isEmpty();
        assertThat(rules.fault(rules.draw(RandomStream.of(1, "test", 0)))).isEmpty();
        design[24] = design[0] + 1;
        assertThat(rules.fault(design)).isPresent();
    }

    @Test
    void aLongExhaustiveSearchIsRefusedWithItsCount() {
        Rules rules = new Rules(lattice(10), new Limits(OptionalInt.of(5), OptionalDouble.empty(), 0));
        assertThatThrownBy(() -> new Exhaustive().choose(sensors -> 0, rules.constraints(), Settings.EMPTY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("75,287,520");
    }

    @Test
    void limitsOnGroupsThatCannotBeMetAreNamed() {
        SiteMap map = new SiteMap(
                IntStream.range(0, 4000)
                        .mapToObj(i -> new Site("s" + i, null, 1, Site.Status.CANDIDATE, List.of("g" + i % 40)))
                        .toList(),
                false,
                null);
        BiFunction<Integer, Integer, Limits> each = (least, most) -> new Limits(
                OptionalInt.of(50),
                OptionalDouble.empty(),
                0,
                IntStream.range(0, 40)
                        .mapToObj(g -> new Limits.GroupLimit("g" + g, least, most))
                        .toList());
        assertThatThrownBy(() -> new Rules(map, each.apply(0, 1)))
                .hasMessageContainingAll("--at-most g0=1,g1=1", "and 32 more", "only 40");
        assertThatThrownBy(() -> new Rules(map, each.apply(2, 9)))
                .hasMessageContainingAll("--at-least g0=2", "takes 80 sensors");
        assertThatThrownBy(() -> new Rules(map, each.apply(101, 200)))
                .hasMessageContaining("--at-least g0=101 cannot be met: only 100");
        Rules rules = new Rules(map, each.apply(1, 2));
        assertThat(rules.fault(rules.draw(RandomStream.of(1, "test", 0)))).isEmpty();
        assertThat(rules.fault(
                        IntStream.range(0, 50).map(i -> i % 25 + i / 25 * 40).toArray()))
                .isPresent();
    }
}
