package sonde.study.table;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.text.Names;

/** Study keys whose values are names and globs. */
public final class Globs {
    private Globs() {}

    /** The key's patterns. Commas part them, except in brackets, since names such as {@code k[3,4]} are common. */
    public static List<String> patterns(Settings table, String key) {
        Settings.Value value = table.values().get(key);
        List<String> patterns = new ArrayList<>();
        for (String item : value == null ? List.<String>of() : value.items()) {
            int depth = 0;
            int from = 0;
            for (int i = 0; i < item.length(); i++) {
                char c = item.charAt(i);
                if (c == '[' || c == '(') {
                    depth++;
                } else if (c == ']' || c == ')') {
                    depth--;
                } else if (c == ',' && depth <= 0) {
                    patterns.add(item.substring(from, i).strip());
                    from = i + 1;
                }
            }
            patterns.add(item.substring(from).strip());
        }
        patterns.removeIf(String::isEmpty);
        return patterns;
    }

    /**
     * What the key's patterns match.
     *
     * @param noun what the names are of, such as {@code sensor}
     * @throws InputException if one matches nothing
     */
    public static BitSet select(Settings table, String key, NameIndex names, String noun) {
        BitSet selected = new BitSet();
        for (String pattern : patterns(table, key)) {
            int[] matches = names.matching(pattern);
            if (matches.length == 0) {
                throw unmatched(table, key, pattern, noun, names.hint(pattern));
            }
            Arrays.stream(matches).forEach(selected::set);
        }
        return selected;
    }

    /** The key's patterns that are no names but files, with their paths. */
    public static Map<String, Path> files(Settings table, String key, Predicate<String> isName) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (String item : patterns(table, key)) {
            // Unlike a Path, a File takes any character on any system.
            File file = new File(item).isAbsolute()
                    ? new File(item)
                    : new File(requireNonNull(table.values().get(key)).folder().toFile(), item);
            if (file.isFile() && !isName.test(item)) {
                files.put(item, file.toPath());
            }
        }
        return files;
    }

    /** The table, less these of the key's patterns. */
    public static Settings without(Settings table, String key, List<String> dropped) {
        Settings.Value given = table.values().get(key);
        List<String> kept = patterns(table, key).stream()
                .filter(item -> !dropped.contains(item))
                .toList();
        return given == null ? table : table.with(key, new Settings.Value(kept, given.folder(), given.origin()));
    }

    public static InputException unmatched(Settings table, String key, String pattern, String noun, String hint) {
        return table.invalid(
                key, ("has " + Names.quoted(pattern) + ", which matches no " + noun + ". " + hint).strip());
    }
}
