package sonde.engine.rules;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import sonde.api.design.Constraints;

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
        return rules.additions(chosen);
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
        Set<Integer> start = setOf(chosen);
        return found.or(
                () -> known.stream().filter(design -> design.containsAll(start)).findFirst());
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
        return rules.cost(sensor);
    }

    @Override
    public OptionalDouble budget() {
        return rules.limits().budget();
    }
}
