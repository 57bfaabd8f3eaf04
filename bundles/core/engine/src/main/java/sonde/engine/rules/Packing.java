package sonde.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks for sites that complete a design: first those that the groups want, and then enough others. No quick method
 * is sure to find them, so this one backtracks until it has done a set amount of work. For one use.
 */
final class Packing {
    private final Spacing spacing;
    private final Quotas quotas;
    private final Costs costs;
    private final Ranking ranking;
    private final Quotas.Filled filled;
    private int[] design;
    private long work;

    /**
     * The open sites in the order in which to try them, the cheapest first.
     *
     * @param byGroup those of each group that wants sensors
     */
    record Ranking(int[] all, Map<Integer, int[]> byGroup) {
        static Ranking of(int[] sites, int siteCount, Quotas quotas) {
            int[] rank = new int[siteCount];
            IntStream.range(0, sites.length).forEach(i -> rank[sites[i]] = i);
            Map<Integer, int[]> byGroup = new TreeMap<>();
            quotas.wantingFamilies().stream()
                    .flatMapToInt(Arrays::stream)
                    .forEach(group -> byGroup.put(
                            group,
                            Arrays.stream(quotas.all().get(group).sensors())
                                    .map(site -> rank[site])
                                    .sorted()
                                    .map(i -> sites[i])
                                    .toArray()));
            return new Ranking(sites, byGroup);
        }
    }

    /** @param work about how many sites may be looked at */
    Packing(Spacing spacing, Quotas quotas, Costs costs, Ranking ranking, int[] chosen, long work) {
        this.spacing = spacing;
        this.quotas = quotas;
        this.costs = costs;
        this.ranking = ranking;
        this.filled = quotas.filledBy(chosen);
        this.design = chosen;
        this.work = work;
    }

    /** The whole design, with from {@code fewest} to {@code most} sites added. */
    Optional<int[]> find(int fewest, int most, double money) {
        return serve(-1, new int[0], design.length + fewest, design.length + most, money)
                ? Optional.of(design)
                : Optional.empty();
    }

    /** Whether a search that found nothing had tried everything. */
    boolean wasThorough() {
        return work > 0;
    }

    /** Gives the groups their least. One that was served last goes on with {@code rest}, so no set is tried twice. */
    private boolean serve(int last, int[] rest, int shortest, int longest, double money) {
        if (money < 0 || filled.shortfall() > longest - design.length || leastCostOfShortfall() > money) {
            return false;
        }
        int group = ranking.byGroup().keySet().stream()
                .filter(each -> filled.shortfall(each) > 0)
                .findFirst()
                .orElse(-1);
        if (group < 0) {
            int wanted = shortest - design.length;
            return wanted <= 0 || takeFirst(wanted, money) || extend(wanted, fitting(ranking.all(), 0), money);
        }
        int[] sites = costs.cheapestFirst(
                design, group == last ? rest : requireNonNull(ranking.byGroup().get(group)));
        Set<List<Integer>> failedKinds = new HashSet<>();
        for (int i = 0; i < sites.length && (failedKinds.isEmpty() || work > 0); i++) {
            if (fits(sites[i]) && isWorthTrying(sites[i], failedKinds)) {
                double left = money - costs.addedTo(design).applyAsDouble(sites[i]);
                add(sites[i]);
                work -= ranking.byGroup().size();
                if (serve(group, Arrays.copyOfRange(sites, i + 1, sites.length), shortest, longest, left)) {
                    return true;
                }
                removeLast();
            }
        }
        return false;
    }

    private double leastCostOfShortfall() {
        double least = 0;
        for (int[] family : quotas.wantingFamilies()) {
            double sum = 0;
            for (int group : family) {
                int[] cheapest = Arrays.stream(requireNonNull(ranking.byGroup().get(group)))
                        .filter(this::fits)
                        .limit(filled.shortfall(group))
                        .toArray();
                sum += cheapest.length < filled.shortfall(group)
                        ? Double.POSITIVE_INFINITY
                        : cost(cheapest, 0, cheapest.length);
            }
            least = Math.max(least, sum);
        }
        return least;
    }

    /** Nearly always the first sites that fit will do, which spares a pass over all of them for each. */
    private boolean takeFirst(int wanted, double money) {
        int start = design.length;
        double spent = costs.total(design);
        for (int i = 0; i < ranking.all().length && design.length < start + wanted; i++) {
            if (fits(ranking.all()[i])) {
                add(ranking.all()[i]);
            }
        }
        if (design.length == start + wanted && costs.total(design) - spent <= money) {
            return true;
        }
        while (design.length > start) {
            removeLast();
        }
        return false;
    }

    private boolean extend(int wanted, int[] fitting, double money) {
        if (wanted == 0) {
            return true;
        }
        int[] open = affordable(wanted, fitting, money);
        Set<List<Integer>> failedKinds = new HashSet<>();
        for (int i = 0; i + wanted <= open.length && (i == 0 || work > 0); i++) {
            if (cost(open, i, i + wanted) > money) {
                return false;
            }
            if (isWorthTrying(open[i], failedKinds)) {
                double left = money - costs.addedTo(design).applyAsDouble(open[i]);
                add(open[i]);
                if (extend(wanted - 1, fitting(open, i + 1), left)) {
                    return true;
                }
                removeLast();
            }
        }
        return false;
    }

    /** Those that can be among so many for the money. Without this, shared costs would be found out only at the end. */
    private int[] affordable(int wanted, int[] sites, double money) {
        if (!costs.areShared() || money == Double.POSITIVE_INFINITY) {
            return sites;
        }
        IntToDoubleFunction least = costs.leastWith(design, sites, wanted);
        return Arrays.stream(sites)
                .filter(site -> least.applyAsDouble(site) <= money)
                .toArray();
    }

    /** Where places do not matter, a site does no better than a cheaper one in the same groups that shares the same cost. */
    private boolean isWorthTrying(int site, Set<List<Integer>> failedKinds) {
        return failedKinds.add(List.of(quotas.kind(site), costs.share(site))) || spacing.matters();
    }

    private int[] fitting(int[] sites, int from) {
        work -= sites.length - from + 1;
        return Arrays.stream(sites, from, sites.length).filter(this::fits).toArray();
    }

    private boolean fits(int site) {
        return filled.hasRoomFor(site) && spacing.isClear(site, design);
    }

    /** Without what they share. */
    private double cost(int[] sites, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += costs.own(sites[i]);
        }
        return sum;
    }

    private void add(int site) {
        design = Rules.join(design, new int[] {site});
        filled.add(site);
    }

    private void removeLast() {
        filled.remove(design[design.length - 1]);
        design = Arrays.copyOf(design, design.length - 1);
    }
}
