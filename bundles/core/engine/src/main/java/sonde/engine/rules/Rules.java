package sonde.engine.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.design.Constraints;
import sonde.api.design.Quota;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.engine.problem.Sensors;
import sonde.linalg.RandomStream;

/** Limits applied to the candidates, and known to be possible to meet. Immutable. */
public final class Rules {
    /** Costs such as 0.1 must add up to a budget of 0.3. */
    private static final double BUDGET_SLACK = 1 + 1e-12;

    private static final long PROOF_WORK = 50_000_000;
    private static final long QUICK_WORK = 20_000;

    /** A random design that has run into this many dead ends is finished from a known completion. */
    private static final int DEAD_ENDS = 100;

    private final Limits limits;
    private final Spacing spacing;
    private final Costs costs;
    private final int sensorCount;
    private final int[] existing;

    /** The candidates that are clear of the existing sensors, in rising order. */
    private final int[] open;

    private final Quotas quotas;
    private final Packing.Ranking cheapestFirst;
    private final int[] example;

    /** Applies them, or throws {@link InputException} if no design can meet them. */
    public Rules(Sensors sensors, Limits limits) {
        this(sensors.map(), sensors.details(), limits);
    }

    /** For candidates that share no sites. */
    public Rules(SiteMap map, Limits limits) {
        this(map, SiteDetails.NONE, limits);
    }

    public Rules(SiteMap map, SiteDetails details, Limits limits) {
        List<Site> sites = map.candidates();
        this.limits = limits;
        spacing = new Spacing(map, details, limits.minDistance());
        costs = new Costs(sites, details);
        sensorCount = sites.size();
        existing = withStatus(sites, Site.Status.EXISTING);
        int[] candidates = withStatus(sites, Site.Status.CANDIDATE);
        open = spacing.matters()
                ? Arrays.stream(candidates)
                        .filter(site -> spacing.isClear(site, existing))
                        .toArray()
                : candidates;
        quotas = new Quotas(sites, open, limits.groups());
        cheapestFirst = spacing.matters()
                ? sorted(spacing.sweeps().get(0))
                : limits.budget().isPresent()
                        ? sorted(Comparator.naturalOrder())
                        : Packing.Ranking.of(open, sensorCount, quotas);
        Refusals refusals = new Refusals(limits, map, existing.length, candidates.length);
        int wanted = limits.count().orElse(1);
        if (candidates.length < wanted) {
            throw refusals.tooFewCandidates();
        }
        if (open.length < wanted) {
            throw refusals.crowdedOut(open.length);
        }
        double cheapest = limits.budget().isEmpty()
                ? 0
                : Arrays.stream(open)
                        .mapToDouble(costs.leastWith(existing, cheapestFirst.all(), wanted))
                        .min()
                        .orElseThrow();
        if (cheapest > money(existing)) {
            throw refusals.tooDear(cheapest);
        }
        refusals.checkQuotas(quotas, open.length);
        example = pack(wanted, refusals);
    }

    private static int[] withStatus(List<Site> sites, Site.Status status) {
        return IntStream.range(0, sites.size())
                .filter(i -> sites.get(i).status() == status)
                .toArray();
    }

    private Packing.Ranking sorted(Comparator<Integer> ties) {
        Comparator<Integer> byCost =
                Comparator.comparingDouble(site -> limits.budget().isPresent() ? costs.own(site) : 0);
        int[] sites = Arrays.stream(open)
                .boxed()
                .sorted(byCost.thenComparing(ties))
                .mapToInt(site -> site)
                .toArray();
        return Packing.Ranking.of(sites, sensorCount, quotas);
    }

    private int[] pack(int wanted, Refusals refusals) {
        for (int sweep = 0; sweep < (spacing.matters() ? spacing.sweeps().size() : 1); sweep++) {
            Packing.Ranking order =
                    sweep == 0 ? cheapestFirst : sorted(spacing.sweeps().get(sweep));
            Packing packing = new Packing(spacing, quotas, costs, order, existing, PROOF_WORK);
            Optional<int[]> found = packing.find(wanted, wanted(existing), money(existing));
            if (found.isPresent()) {
                return found.get();
            } else if (packing.wasThorough()) {
                throw refusals.noRoom();
            }
        }
        throw refusals.noRoomFound();
    }

    /** The rules as one search sees them. For one thread. */
    public Constraints constraints() {
        return new SearchConstraints(this, example);
    }

    /** The existing sensors, and new ones at random until the design is full. */
    public int[] draw(RandomStream random) {
        SearchConstraints constraints = new SearchConstraints(this, example);
        int[] chosen = existing;
        int[] pool = open.clone();
        int deadEnds = 0;
        IntPredicate admission = admission(chosen);
        for (int left = pool.length; left > 0 && wanted(chosen) > 0 && deadEnds < DEAD_ENDS; left--) {
            int index = random.below(left);
            int site = pool[index];
            pool[index] = pool[left - 1];
            if (admission.test(site)) {
                int[] longer = join(chosen, new int[] {site});
                if (constraints.canComplete(longer)) {
                    chosen = longer;
                    admission = admission(chosen);
                } else {
                    deadEnds++;
                }
            }
        }
        return constraints.completed(chosen);
    }

    /** What is wrong with a design that a search gave, if anything. */
    public Optional<String> fault(int[] design) {
        if (design.length < existing.length || !Arrays.equals(existing, Arrays.copyOf(design, existing.length))) {
            return Optional.of("it does not start with the existing sensors");
        }
        for (int i = existing.length; i < design.length; i++) {
            int[] before = Arrays.copyOf(design, i);
            if (Arrays.binarySearch(open, design[i]) < 0
                    || !clearOf(before).and(servingGroups(before)).test(design[i])
                    || money(Arrays.copyOf(design, i + 1)) < 0) {
                return Optional.of("its sensor number " + (i + 1) + " breaks the constraints");
            }
        }
        if (design.length < existing.length + limits.count().orElse(1)) {
            return Optional.of("it has too few sensors");
        }
        return leavesAGroupShort(design) ? Optional.of("it has too few sensors in a group") : Optional.empty();
    }

    /** How many new sensors one design has that keeps to the rules with few. */
    public int exampleCount() {
        return example.length - existing.length;
    }

    Limits limits() {
        return limits;
    }

    int[] existing() {
        return existing.clone();
    }

    boolean leavesAGroupShort(int[] chosen) {
        return quotas.filledBy(chosen).shortfall() > 0;
    }

    List<Quota> quotas() {
        return quotas.all();
    }

    int[] tooClose(int site) {
        return spacing.matters()
                ? Arrays.stream(open)
                        .filter(other -> other != site && !spacing.isClear(other, site))
                        .toArray()
                : new int[0];
    }

    Costs costs() {
        return costs;
    }

    int[] additions(int[] chosen) {
        IntPredicate admission = admission(chosen);
        int[] admitted = new int[open.length];
        int count = 0;
        for (int site : open) {
            if (admission.test(site)) {
                admitted[count++] = site;
            }
        }
        return Arrays.copyOf(admitted, count);
    }

    /** Which open sites may join, leaving money for the cheapest of those still wanted. */
    private IntPredicate admission(int[] chosen) {
        if (wanted(chosen) <= 0) {
            return site -> false;
        }
        IntPredicate clear = clearOf(chosen);
        IntPredicate admitted = clear.and(servingGroups(chosen));
        if (limits.budget().isEmpty()) {
            return admitted;
        }
        IntToDoubleFunction needed = leastToFinish(chosen, clear);
        double money = money(chosen);
        return site -> needed.applyAsDouble(site) <= money && admitted.test(site);
    }

    /** For each site, no less than this pays for it and for the others that are still wanted. */
    private IntToDoubleFunction leastToFinish(int[] chosen, IntPredicate clear) {
        int others = limits.count().isPresent() ? wanted(chosen) - 1 : 0;
        if (others == 0) {
            return costs.addedTo(chosen);
        }
        IntStream pool = Arrays.stream(cheapestFirst.all()).filter(clear);
        if (costs.areShared()) {
            return costs.leastWith(chosen, pool.toArray(), others + 1);
        }
        double reserve = pool.limit(others).mapToDouble(costs::own).sum();
        return site -> costs.own(site) + reserve;
    }

    /** Which sites are not taken, far enough away and in no full group. */
    private IntPredicate clearOf(int[] chosen) {
        BitSet taken = new BitSet(sensorCount);
        Arrays.stream(chosen).forEach(taken::set);
        Quotas.Filled filled = quotas.filledBy(chosen);
        return site ->
                !taken.get(site) && filled.hasRoomFor(site) && (!spacing.matters() || spacing.isClear(site, chosen));
    }

    /** Which sites leave enough of the count for what the groups still want. */
    private IntPredicate servingGroups(int[] chosen) {
        Quotas.Filled filled = quotas.filledBy(chosen);
        return filled.shortfall() < wanted(chosen) ? site -> true : site -> filled.shortfallWith(site) < wanted(chosen);
    }

    /** A whole design that starts with {@code chosen}, if one can be found quickly. */
    Optional<int[]> completion(int[] chosen) {
        int wanted = limits.count().isPresent() ? wanted(chosen) : 0;
        if (wanted < 0 || money(chosen) < 0) {
            return Optional.empty();
        }
        return new Packing(spacing, quotas, costs, cheapestFirst, chosen, QUICK_WORK)
                .find(wanted, wanted(chosen), money(chosen));
    }

    private int wanted(int[] chosen) {
        return limits.count().orElse(open.length) - (chosen.length - existing.length);
    }

    private double money(int[] chosen) {
        return BUDGET_SLACK * limits.budget().orElse(Double.POSITIVE_INFINITY) - costs.total(chosen);
    }

    static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
