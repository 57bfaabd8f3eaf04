package sonde.engine.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.api.design.SharedCost;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;

/** What new sensors cost: each its own price, and each shared site once. Immutable. */
final class Costs {
    /** The share of sensors that need no site, or stand at one that is paid for. */
    private static final int NONE = -1;

    private final double[] own;
    private final BitSet existing = new BitSet();

    /** For each sensor, the place of its site in {@link #shared}. */
    private final int[] shares;

    private final List<SharedCost> shared = new ArrayList<>();

    Costs(List<Site> sites, SiteDetails details) {
        own = sites.stream().mapToDouble(Site::cost).toArray();
        IntStream.range(0, own.length)
                .filter(s -> sites.get(s).status() == Site.Status.EXISTING)
                .forEach(existing::set);
        Set<SharedSite> paid = new HashSet<>();
        Map<SharedSite, IntStream.Builder> members = new LinkedHashMap<>();
        for (int s = 0; s < own.length; s++) {
            SharedSite site = details.of(sites.get(s)).shared();
            if (site != null && existing.get(s)) {
                paid.add(site);
            } else if (site != null && site.cost() > 0) {
                members.computeIfAbsent(site, any -> IntStream.builder()).add(s);
            }
        }
        members.keySet().removeAll(paid);
        shares = new int[own.length];
        Arrays.fill(shares, NONE);
        members.forEach((site, builder) -> {
            int[] sensors = builder.build().toArray();
            Arrays.stream(sensors).forEach(sensor -> shares[sensor] = shared.size());
            shared.add(new SharedCost(sensors, site.cost()));
        });
    }

    List<SharedCost> shared() {
        return List.copyOf(shared);
    }

    boolean areShared() {
        return !shared.isEmpty();
    }

    /** Sensors that share a cost have the same number here. */
    int share(int sensor) {
        return shares[sensor];
    }

    /** The least that a sensor can add to any design. */
    double own(int sensor) {
        return own[sensor];
    }

    /** What it costs as the only new sensor. */
    double alone(int sensor) {
        return own[sensor]
                + (shares[sensor] == NONE ? 0 : shared.get(shares[sensor]).cost());
    }

    /** What each sensor would add to the cost of a design. */
    IntToDoubleFunction addedTo(int[] design) {
        BitSet paid = paidBy(design);
        return sensor -> own[sensor] + due(dueShare(sensor, paid));
    }

    double total(int[] design) {
        return Arrays.stream(design)
                        .filter(sensor -> !existing.get(sensor))
                        .mapToDouble(this::own)
                        .sum()
                + paidBy(design).stream().mapToDouble(this::due).sum();
    }

    /** The sensors by what they would add to a design. Without shared costs they keep their order. */
    int[] cheapestFirst(int[] design, int[] sensors) {
        if (!areShared()) {
            return sensors;
        }
        IntToDoubleFunction added = addedTo(design);
        return Arrays.stream(sensors)
                .boxed()
                .sorted(Comparator.comparingDouble(added::applyAsDouble))
                .mapToInt(sensor -> sensor)
                .toArray();
    }

    /**
     * For each sensor of the pool, the least that {@code count} of the pool would add to a design, if it is one of them.
     * This is a knapsack with a choice for each site: how many of its cheapest sensors to take.
     *
     * @param pool in rising order of their own costs
     */
    IntToDoubleFunction leastWith(int[] design, int[] pool, int count) {
        BitSet paid = paidBy(design);
        Map<Integer, List<Double>> bills = new LinkedHashMap<>();
        for (int sensor : pool) {
            // Element n of a bill is what the site's n cheapest sensors cost.
            int share = dueShare(sensor, paid);
            List<Double> bill = bills.computeIfAbsent(share, any -> new ArrayList<>(List.of(0.0)));
            if (bill.size() <= count) {
                bill.add((bill.size() == 1 ? due(share) : bill.get(bill.size() - 1)) + own[sensor]);
            }
        }
        Map<Integer, double[]> elsewhere = elsewhere(bills, count);
        return sensor -> {
            int share = dueShare(sensor, paid);
            List<Double> bill = bills.getOrDefault(share, List.of());
            double[] others = elsewhere.getOrDefault(share, new double[0]);
            double least = Double.POSITIVE_INFINITY;
            for (int n = 1; n < bill.size(); n++) {
                // It is among the n cheapest, or takes the place of the last of them.
                double here = Math.max(bill.get(n), (n == 1 ? due(share) : bill.get(n - 1)) + own[sensor]);
                least = Math.min(least, here + others[n]);
            }
            return least;
        };
    }

    /** For each site, element n is the least that all but n of the sensors cost at the other sites. */
    private static Map<Integer, double[]> elsewhere(Map<Integer, List<Double>> bills, int count) {
        List<Integer> sites = List.copyOf(bills.keySet());
        List<List<Double>> inOrder = List.copyOf(bills.values());
        double[] nothing = new double[count + 1];
        Arrays.fill(nothing, 1, count + 1, Double.POSITIVE_INFINITY);
        double[][] after = new double[sites.size() + 1][];
        after[sites.size()] = nothing;
        for (int i = sites.size() - 1; i > 0; i--) {
            after[i] = combined(after[i + 1], inOrder.get(i));
        }
        Map<Integer, double[]> elsewhere = new HashMap<>();
        double[] before = nothing;
        for (int i = 0; i < sites.size(); i++) {
            double[] others = new double[inOrder.get(i).size()];
            Arrays.fill(others, Double.POSITIVE_INFINITY);
            for (int n = 1; n < others.length; n++) {
                for (int earlier = 0; earlier <= count - n; earlier++) {
                    others[n] = Math.min(others[n], before[earlier] + after[i + 1][count - n - earlier]);
                }
            }
            elsewhere.put(sites.get(i), others);
            before = combined(before, inOrder.get(i));
        }
        return elsewhere;
    }

    /** The least cost of each number of sensors, with one more site to choose from. */
    private static double[] combined(double[] least, List<Double> bill) {
        double[] next = least.clone();
        for (int n = 1; n < bill.size(); n++) {
            double cost = bill.get(n);
            for (int all = n; all < next.length; all++) {
                next[all] = Math.min(next[all], least[all - n] + cost);
            }
        }
        return next;
    }

    private BitSet paidBy(int[] design) {
        BitSet paid = new BitSet();
        for (int sensor : design) {
            if (shares[sensor] != NONE) {
                paid.set(shares[sensor]);
            }
        }
        return paid;
    }

    private int dueShare(int sensor, BitSet paid) {
        return shares[sensor] == NONE || paid.get(shares[sensor]) ? NONE : shares[sensor];
    }

    private double due(int share) {
        return share == NONE ? 0 : shared.get(share).cost();
    }
}
