package sonde.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.answer.Summary;
import sonde.api.result.TargetSpread;

/**
 * Targets whose names share a stem, as {@code slip_1} and {@code slip_2} do. They are taken to share a unit too.
 *
 * @param members indices into the list of all targets
 */
record TargetGroup(String stem, int[] members) {
    private static final int MOST_NUMBERED_STEMS = 24;
    private static final Pattern INDEX = Pattern.compile("(?<=.)[-_.:\\[( ]\\d");
    private static final Pattern DIGIT = Pattern.compile("[-_.:\\[( ]*+(\\d|$)");

    /** The groups, in the order of their first members. */
    static List<TargetGroup> of(List<String> names) {
        List<TargetGroup> groups = by(names, TargetGroup::beforeIndex);
        // A few numbered stems are layers, as in hk1_7 and hk2_7. Many are rows or wells, and belong together.
        return groups.size() <= MOST_NUMBERED_STEMS ? groups : by(names, TargetGroup::beforeDigit);
    }

    /** Stations are one field whatever they are called, unless their names start with a quantity, as {@code head:w01} does. */
    static List<TargetGroup> ofStations(List<String> names) {
        return by(names, name -> name.indexOf(':') > 0 ? name.substring(0, name.indexOf(':')) : "the field");
    }

    private static List<TargetGroup> by(List<String> names, UnaryOperator<String> stem) {
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            members.computeIfAbsent(stem.apply(names.get(i)), key -> IntStream.builder())
                    .add(i);
        }
        return members.entrySet().stream()
                .map(each ->
                        new TargetGroup(each.getKey(), each.getValue().build().toArray()))
                .toList();
    }

    private static String beforeIndex(String name) {
        Matcher index = INDEX.matcher(name);
        return index.find() ? name.substring(0, index.start()) : beforeDigit(name);
    }

    private static String beforeDigit(String name) {
        Matcher digit = DIGIT.matcher(name);
        return digit.find() && digit.start() > 0 ? name.substring(0, digit.start()) : "(numbered)";
    }

    /** With the unit that its members share. */
    String label(TargetSpread spread) {
        List<String> units = IntStream.of(members)
                .mapToObj(spread.units()::get)
                .distinct()
                .limit(2)
                .toList();
        return size() == 1
                ? Summary.label(spread, members[0])
                : Summary.withUnit(stem, units.size() == 1 ? units.get(0) : "");
    }

    int size() {
        return members.length;
    }

    /** The members' values, from those of all targets. */
    double[] pick(double[] all) {
        return IntStream.of(members).mapToDouble(j -> all[j]).toArray();
    }

    double rootMeanSquare(double[] all) {
        return Math.sqrt(IntStream.of(members).mapToDouble(j -> all[j] * all[j]).sum() / members.length);
    }

    /** This group, less the members whose {@code x} is NaN. */
    TargetGroup placed(double[] x) {
        return new TargetGroup(
                stem, IntStream.of(members).filter(i -> !Double.isNaN(x[i])).toArray());
    }
}
