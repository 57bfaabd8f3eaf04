package sonde.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shortens long names to what tells them apart, for people to read. The files hold the names themselves. */
public final class ShortNames {
    private static final int LONGEST_KEPT = 24;
    private static final int MOST_NAMES = 100_000;

    /** Before each field of a name such as {@code oname:hds_usecol:w1_time:10}. */
    private static final Pattern FIELD = Pattern.compile("_(?=[a-zA-Z]+:)");

    private static final Pattern WORD = Pattern.compile("(?<=[_/ ])");

    private ShortNames() {}

    /** One for each name, no two of them equal. */
    public static List<String> of(List<String> names) {
        List<String> longer = names.size() > MOST_NAMES
                ? List.of()
                : names.stream().filter(name -> name.length() > LONGEST_KEPT).toList();
        if (longer.isEmpty()) {
            return names;
        }
        Iterator<String> shortened = (longer.stream()
                                .allMatch(name -> FIELD.matcher(name).find())
                        ? byFields(longer)
                        : byWords(longer))
                .iterator();
        List<String> labels = names.stream()
                .map(name -> name.length() > LONGEST_KEPT ? shortened.next() : name)
                .toList();
        return labels.contains("") || Set.copyOf(labels).size() < names.size() ? names : labels;
    }

    /** Gives the short name of any of them. */
    public static UnaryOperator<String> among(List<String> names) {
        Iterator<String> labels = of(names).iterator();
        Map<String, String> byName = new HashMap<>();
        names.forEach(name -> byName.put(name, labels.next()));
        return name -> byName.getOrDefault(name, name);
    }

    /** The fields that not all share. The one that PstFrom names a quantity by stays, and needs no key. */
    private static List<String> byFields(List<String> names) {
        List<List<String>> fields =
                names.stream().map(name -> FIELD.splitAsStream(name).toList()).toList();
        List<String> quantities = fields.stream().map(ShortNames::quantity).toList();
        if (!quantities.contains("") && Set.copyOf(quantities).size() == names.size()) {
            return quantities;
        }
        Set<String> shared = new HashSet<>(fields.get(0));
        fields.forEach(shared::retainAll);
        return fields.stream()
                .map(own -> own.stream()
                        .filter(field -> !shared.contains(field) || field.startsWith("usecol:"))
                        .map(field -> field.replaceFirst("^(usecol|oname|pname):", ""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static String quantity(List<String> fields) {
        return Stream.of("usecol:", "oname:", "pname:")
                .flatMap(key -> fields.stream()
                        .filter(field -> field.startsWith(key))
                        .map(field -> field.substring(key.length())))
                .findFirst()
                .orElse("");
    }

    /** Without the words that all start and end with. */
    private static List<String> byWords(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> WORD.splitAsStream(name).toList()).toList();
        while (words.size() > 1 && words.stream().allMatch(own -> own.size() > 1)) {
            boolean start = words.stream().map(own -> own.get(0)).distinct().count() == 1;
            if (!start
                    && words.stream()
                                    .map(own -> own.get(own.size() - 1))
                                    .distinct()
                                    .count()
                            > 1) {
                break;
            }
            words = words.stream()
                    .map(own -> List.copyOf(start ? own.subList(1, own.size()) : own.subList(0, own.size() - 1)))
                    .toList();
        }
        return words.stream()
                .map(own -> String.join("", own).replaceFirst("[_/ ]$", ""))
                .toList();
    }
}
