package sonde.workflow.sensors;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.Settings;
import sonde.api.model.Region;
import sonde.api.model.SiteMap;
import sonde.engine.rules.Limits;
import sonde.study.table.Globs;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.workflow.keys.LimitKeys;

/** Reads the limits on a design. */
public final class StudyLimits {
    private static final String AT_MOST = "at-most";
    private static final String AT_LEAST = "at-least";

    private StudyLimits() {}

    /** With this many new sensors. */
    public static Limits of(Settings study, OptionalInt count, SiteMap map) {
        LimitKeys keys = study.as(LimitKeys.class);
        return new Limits(
                count,
                study.has("budget") ? OptionalDouble.of(keys.budget()) : OptionalDouble.empty(),
                keys.minDistance(),
                ofGroups(study, map));
    }

    private static List<Limits.GroupLimit> ofGroups(Settings study, SiteMap map) {
        if (!study.has(AT_MOST) && !study.has(AT_LEAST)) {
            return List.of();
        }
        NameIndex groups = NameIndex.of(
                Stream.concat(
                                map.candidates().stream().flatMap(site -> site.groups().stream()),
                                map.regions().stream().map(Region::name))
                        .distinct()
                        .toList(),
                "The study",
                "groups");
        SortedMap<Integer, Integer> least = counts(study, AT_LEAST, groups);
        SortedMap<Integer, Integer> most = counts(study, AT_MOST, groups);
        return IntStream.range(0, groups.size())
                .filter(g -> least.containsKey(g) || most.containsKey(g))
                .mapToObj(g -> new Limits.GroupLimit(
                        groups.get(g), least.getOrDefault(g, 0), most.getOrDefault(g, Integer.MAX_VALUE)))
                .toList();
    }

    /** A group's own name wins over a glob, and a later glob over an earlier one. */
    private static SortedMap<Integer, Integer> counts(Settings study, String key, NameIndex groups) {
        SortedMap<Integer, Integer> matched = new TreeMap<>();
        SortedMap<Integer, Integer> named = new TreeMap<>();
        for (String item : Globs.patterns(study, key)) {
            int sign = item.lastIndexOf('=');
            String digits = item.substring(sign + 1).strip();
            if (sign < 1 || !digits.matches("\\d{1,9}")) {
                throw study.invalid(
                        key, "takes GROUP=N with a whole number N, as in north=2, not " + Names.quoted(item));
            }
            int count = Integer.parseInt(digits);
            String pattern = item.substring(0, sign).strip();
            int[] matches = groups.matching(pattern);
            if (matches.length == 0) {
                throw Globs.unmatched(
                        study,
                        key,
                        pattern,
                        "group",
                        groups.size() == 0
                                ? "Give the candidates a column 'group', or give --regions FILE."
                                : groups.hint(pattern));
            }
            if (groups.find(pattern) < 0) {
                Arrays.stream(matches).forEach(group -> matched.put(group, count));
            } else if (named.computeIfAbsent(matches[0], group -> count) != count) {
                throw study.invalid(key, "has two limits for " + Names.quoted(pattern) + ". Keep one");
            }
        }
        matched.putAll(named);
        return matched;
    }
}
