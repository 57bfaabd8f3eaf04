package sonde.text.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import sonde.text.Names;
import sonde.text.table.Rejections.Rule;

/** The columns that say how good a value is. Those that {@code --reject} names make gaps, and the others are counted. */
final class Flags {
    private static final int MOST_SHOWN = 8;

    private final LongLines lines;
    private final List<String> names;
    private final List<Integer> flags;
    private final List<Integer> values;
    private final TableAsk ask;

    /** Whether each column of values has flags of its own beside it. */
    private final boolean interleaved;

    /** @param names of all columns, without their stations' */
    Flags(LongLines lines, List<String> names, List<Integer> flags, List<Integer> values, TableAsk ask) {
        this.lines = lines;
        this.names = names;
        this.flags = flags;
        this.values = values;
        this.ask = ask;
        TreeSet<Integer> sorted = new TreeSet<>(values);
        interleaved = flags.size() >= values.size()
                && values.size() > 1
                && flags.stream().map(sorted::lower).distinct().count() >= values.size();
    }

    /** The one column of values that a column's name holds, as {@code alder_flag} does. */
    private Optional<Integer> namesake(int flag) {
        String key = Names.key(names.get(flag));
        return values.stream()
                .filter(j -> {
                    String own = Names.key(names.get(j));
                    return own.length() < key.length()
                            && ((key.startsWith(own) && !Character.isLetterOrDigit(key.charAt(own.length())))
                                    || (key.endsWith(own)
                                            && !Character.isLetterOrDigit(
                                                    key.charAt(key.length() - own.length() - 1))));
                })
                .max(Comparator.comparingInt(j -> names.get(j).length()));
    }

    /** The columns of values that a column of flags speaks of. */
    private List<Integer> subjects(int flag) {
        TreeSet<Integer> sorted = new TreeSet<>(values);
        boolean leading = interleaved && flags.get(flags.size() - 1) < sorted.last();
        return namesake(flag)
                .or(() -> Optional.ofNullable(
                        interleaved && flags.contains(flag)
                                ? leading ? sorted.higher(flag) : sorted.lower(flag)
                                : null))
                .map(List::of)
                .orElse(values);
    }

    /** Makes gaps of the values that the study rejects. */
    void reject() {
        for (Rule rule : ask.rejections().rules()) {
            int[] columns = lines.labelled()
                    .filter(j -> rule.column().matches(names.get(j)))
                    .toArray();
            long count = 0;
            for (int column : columns) {
                List<Integer> subjects = subjects(column);
                Map<String, Boolean> covered = new HashMap<>();
                for (int line = 0; line < lines.size(); line++) {
                    if (covered.computeIfAbsent(lines.label(line, column), rule::covers)) {
                        for (int value : subjects) {
                            count += Double.isNaN(lines.value(line, value)) ? 0 : 1;
                            lines.blank(line, value);
                        }
                    }
                }
            }
            if (columns.length == 0) {
                ask.monitor()
                        .warn(lines.file() + " has no column "
                                + Names.quoted(rule.column().toString()) + ", so --reject does nothing there.");
            } else {
                ask.monitor()
                        .note(String.format(
                                Locale.ROOT,
                                "Values with %s are gaps. %s has %,d.",
                                Names.quoted(rule.toString()),
                                lines.file(),
                                count));
            }
        }
    }

    /** Warns of each kind of column in which the values that are used have different flags. */
    void report() {
        Map<String, List<Integer>> kinds = new LinkedHashMap<>();
        for (int flag : flags) {
            String key = Names.key(names.get(flag));
            String kind = namesake(flag)
                    .map(j -> Names.key(names.get(j)))
                    .map(own -> key.startsWith(own)
                            ? "*" + key.substring(own.length())
                            : key.substring(0, key.length() - own.length()) + "*")
                    .orElse(names.get(flag));
            if (!ask.rejections().concern(names.get(flag))) {
                kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(flag);
            }
        }
        kinds.forEach((kind, columns) -> report(columns.size() == 1 ? names.get(columns.get(0)) : kind, columns));
    }

    private void report(String kind, List<Integer> columns) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (int column : columns) {
            List<Integer> subjects = subjects(column);
            for (int i = 0; i < lines.size(); i++) {
                int line = i;
                if (subjects.stream().anyMatch(j -> !Double.isNaN(lines.value(line, j)))) {
                    counts.merge(lines.label(line, column), 1L, Long::sum);
                }
            }
        }
        if (counts.size() < 2) {
            return;
        }
        List<Map.Entry<String, Long>> sorted = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
        String listed = sorted.stream()
                .limit(MOST_SHOWN)
                .map(flag -> String.format(
                        Locale.ROOT,
                        "%,d with %s",
                        flag.getValue(),
                        flag.getKey().isEmpty() ? "none" : Names.quoted(flag.getKey())))
                .collect(Collectors.joining(", "));
        String rarest = sorted.stream()
                .map(Map.Entry::getKey)
                .filter(flag -> !flag.isEmpty())
                .reduce("", (earlier, later) -> later);
        ask.monitor()
                .warn("The values of " + lines.file() + " differ in " + Names.quoted(kind) + ": " + listed
                        + (sorted.size() > MOST_SHOWN ? ", and others" : "")
                        + ". All are used. To make some of them gaps, give such as --reject "
                        + Names.quoted(kind + "=" + rarest) + ".");
    }
}
