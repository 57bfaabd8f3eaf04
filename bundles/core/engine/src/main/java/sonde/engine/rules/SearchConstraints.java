package sonde.engine.rules;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import sonde.api.design.Constraints;
import sonde.api.design.Quota;
import sonde.api.design.SharedCost;

/**
 * The rules for one search. It remembers the whole designs that it has found, so that once it has said that a design
 * can be completed, some addition is sure to get the same answer.
 */
final class SearchConstraints implements Constraints {
    private final Rules rules;
    private final Set<Set<Integer>> known = new LinkedHashSet<>();

    SearchConstraints(Rules rules, int[] example) {
        this.rules = rules;
        known.add(setOf(example));
    }

    @Override
    public int[] existing() {
        return rules.existing();
    }

    @Override
    public int[] additions(int[] chosen) {
        int[] additions = rules.additions(chosen);
        if (count().isPresent() || !rules.leavesAGroupShort(chosen)) {
            return additions;
        }
        // With no count, a design is whole once nothing may join it, so no site may take what a group still needs.
        return Arrays.stream(additions)
                .filter(site -> {
                    int[] longer = Rules.join(chosen, new int[] {site});
                    return rules.completion(longer).isPresent()
                            || remembered(longer).isPresent();
                })
                .toArray();
    }

    @Override
    public boolean canComplete(int[] chosen) {
        return completion(chosen).isPresent();
    }

    /** A whole design that starts with sensors which {@link #canComplete}. */
    int[] completed(int[] chosen) {
        Set<Integer> rest = new TreeSet<>(completion(chosen).orElseThrow());
        rest.removeAll(setOf(chosen));
        return Rules.join(chosen, rest.stream().mapToInt(site -> site).toArray());
    }

    private Optional<Set<Integer>> completion(int[] chosen) {
        Optional<Set<Integer>> found = rules.completion(chosen).map(SearchConstraints::setOf);
        found.ifPresent(known::add);
        return found.or(() -> remembered(chosen));
    }

    private Optional<Set<Integer>> remembered(int[] chosen) {
        Set<Integer> start = setOf(chosen);
        return known.stream().filter(design -> design.containsAll(start)).findFirst();
    }

    private static Set<Integer> setOf(int[] sensors) {
        return Arrays.stream(sensors).boxed().collect(Collectors.toSet());
    }

    @Override
    public OptionalInt count() {
        return rules.limits().count();
    }

    @Override
    public double cost(int sensor) {
        return rules.costs().alone(sensor);
    }

    @Override
    public double[] addedCosts(int[] chosen, int[] candidates) {
        return Arrays.stream(candidates)
                .mapToDouble(rules.costs().addedTo(chosen))
                .toArray();
    }

    @Override
    public List<SharedCost> sharedCosts() {
        return rules.costs().shared();
    }

    @Override
    public OptionalDouble budget() {
        return rules.limits().budget();
    }

    @Override
    public List<Quota> quotas() {
        return rules.quotas();
    }

    @Override
    public int[] tooClose(int sensor) {
        return rules.tooClose(sensor);
    }
}
