package sonde.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.IntegerProgram;
import sonde.api.design.IntegerProgram.Inequality;
import sonde.api.design.Quota;
import sonde.api.design.SharedCost;

/** A study's constraints as inequalities on the sensors that are free to be chosen. */
final class SiteRules {
    /** Of the budget, so that rounding shuts out no design that spends all of it. */
    private static final double SLACK = 1e-6;

    private SiteRules() {}

    /** The program with a last variable for each shared cost, which is 1 where that is paid. */
    static IntegerProgram widened(IntegerProgram program, Constraints constraints) {
        double[] costs = Arrays.copyOf(
                program.costs(),
                program.costs().length + constraints.sharedCosts().size());
        return new IntegerProgram(program.sensors(), program.constant(), costs, program.inequalities());
    }

    /** For a program that is {@link #widened}. */
    static List<Inequality> of(IntegerProgram program, Constraints constraints, int[] open) {
        List<Inequality> rules = new ArrayList<>();
        rules.add(atLeast(open, constraints.count().orElse(1)));
        constraints.count().ifPresent(count -> rules.add(atMost(open, count)));
        constraints.budget().ifPresent(budget -> rules.addAll(spending(budget, program, constraints, open)));
        for (Quota quota : constraints.quotas()) {
            int[] members = Arrays.stream(quota.sensors())
                    .filter(sensor -> Arrays.binarySearch(open, sensor) >= 0)
                    .toArray();
            if (quota.least() > 0) {
                rules.add(atLeast(members, quota.least()));
            }
            if (quota.most() < members.length) {
                rules.add(atMost(members, quota.most()));
            }
        }
        crowds(constraints, open).forEach(crowd -> rules.add(atMost(crowd, 1)));
        return rules;
    }

    private static List<Inequality> spending(
            double budget, IntegerProgram program, Constraints constraints, int[] open) {
        List<SharedCost> shared = constraints.sharedCosts();
        int first = program.costs().length - shared.size();
        List<Inequality> rules = new ArrayList<>();
        for (int i = 0; i < shared.size(); i++) {
            for (int sensor : shared.get(i).sensors()) {
                rules.add(new Inequality(new int[] {first + i, sensor}, new double[] {1, -1}, 0));
            }
        }
        // In shares of the budget, so that the solver's tolerance means the same in any currency.
        double unit = budget > 0 ? budget : 1;
        // With every site paid for, what the sensors add is their own cost.
        DoubleStream costs = DoubleStream.concat(
                Arrays.stream(constraints.addedCosts(open, open)),
                shared.stream().mapToDouble(SharedCost::cost));
        rules.add(new Inequality(
                IntStream.concat(Arrays.stream(open), IntStream.range(first, first + shared.size()))
                        .toArray(),
                costs.map(cost -> -cost / unit).toArray(),
                -budget / unit - SLACK));
        return rules;
    }

    private static Inequality atLeast(int[] sensors, int count) {
        return new Inequality(
                sensors, Arrays.stream(sensors).mapToDouble(s -> 1).toArray(), count);
    }

    private static Inequality atMost(int[] sensors, int count) {
        return new Inequality(
                sensors, Arrays.stream(sensors).mapToDouble(s -> -1).toArray(), -count);
    }

    /**
     * Sets whose sensors are all too close to each other, and which together hold every such pair. They make far fewer
     * inequalities than the pairs would, and tighter ones.
     */
    private static List<int[]> crowds(Constraints constraints, int[] open) {
        BitSet free = setOf(open);
        Map<Integer, BitSet> covered = new HashMap<>();
        Map<Integer, BitSet> neighbors = new HashMap<>();
        List<int[]> crowds = new ArrayList<>();
        for (int sensor : open) {
            Monitor.checkCancelled();
            BitSet done = covered.computeIfAbsent(sensor, s -> new BitSet());
            for (int other : constraints.tooClose(sensor)) {
                if (!free.get(other) || done.get(other)) {
                    continue;
                }
                BitSet crowd = new BitSet();
                BitSet joinable = (BitSet) free.clone();
                for (int next = sensor; next >= 0; next = joinable.get(other) ? other : nextOf(joinable, done)) {
                    crowd.set(next);
                    joinable.and(neighbors.computeIfAbsent(next, s -> setOf(constraints.tooClose(s))));
                }
                crowd.stream()
                        .forEach(member -> covered.computeIfAbsent(member, s -> new BitSet())
                                .or(crowd));
                crowds.add(crowd.stream().toArray());
            }
        }
        return crowds;
    }

    /** One whose pair is not yet held, where there is one; -1 if none can join. */
    private static int nextOf(BitSet joinable, BitSet done) {
        return joinable.stream().filter(s -> !done.get(s)).findFirst().orElse(joinable.nextSetBit(0));
    }

    private static BitSet setOf(int[] sensors) {
        return IntStream.of(sensors).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
