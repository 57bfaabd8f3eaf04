package sonde.study.table;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.machine.Heap;
import sonde.text.Glob;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;

/** Distinct names, found in any letter case or by a glob. For one thread. */
public final class NameIndex {
    /** No names. */
    public static final NameIndex EMPTY = numbered("", 0);

    /** After so many globs it pays to sort the names, or a glob for each of many sensors would take quadratic time. */
    private static final int SCANS_BEFORE_SORTING = 8;

    private static final double BYTES_A_NAME = 16;
    private static final int MOST_SEARCHED_FOR_A_SLIP = 200_000;

    private final List<String> names;

    /** An open hash table of each key's hash and its position plus 1. A map would hold millions of names as objects. */
    private final long[] slots;

    private final @Nullable String prefix;
    private final NavigableMap<String, Integer> byStart = new TreeMap<>();
    private final NavigableMap<String, Integer> byEnd = new TreeMap<>();
    private int scans;

    private NameIndex(List<String> names, @Nullable String prefix) {
        this.names = names;
        this.prefix = prefix;
        slots = new long[prefix == null ? (int) Math.min(Integer.MAX_VALUE - 8, names.size() * 3L / 2 + 1) : 0];
    }

    /**
     * Indexes the names.
     *
     * @param owner what has them, as the subject of a sentence
     * @param noun what they name, in the plural
     * @throws InputException if two are the same
     */
    public static NameIndex of(List<String> names, String owner, String noun) {
        Heap.require(owner, BYTES_A_NAME * names.size(), "give fewer " + noun);
        NameIndex index = new NameIndex(names, null);
        for (int i = 0; i < names.size(); i++) {
            String key = KeyNames.key(names.get(i));
            int slot = index.slotOf(key);
            int earlier = (int) index.slots[slot] - 1;
            index.slots[slot] = (long) key.hashCode() << Integer.SIZE | (i + 1);
            if (earlier >= 0) {
                String spelling = names.get(earlier).equals(names.get(i)) ? "" : " (letter case makes no difference)";
                throw new InputException(owner + " has two " + noun + " called " + Names.quoted(names.get(i)) + spelling
                        + ": numbers " + (earlier + 1) + " and " + (i + 1) + ". Rename or remove one.");
            }
        }
        return index;
    }

    /** The slot that holds the key, or else the empty one that would. */
    private int slotOf(String key) {
        int hash = key.hashCode();
        // Names that count have hashes that count, and would crowd together unless mixed.
        long mixed = (hash * 0x9e3779b97f4a7c15L) >>> Integer.SIZE;
        int slot = (int) ((mixed * slots.length) >>> Integer.SIZE);
        while (slots[slot] != 0
                && ((int) (slots[slot] >> Integer.SIZE) != hash
                        || !KeyNames.key(get((int) slots[slot] - 1)).equals(key))) {
            slot = slot + 1 == slots.length ? 0 : slot + 1;
        }
        return slot;
    }

    /** The names {@code p0, p1, ...} for the prefix {@code p}. They take no memory. */
    public static NameIndex numbered(String prefix, int count) {
        return new NameIndex(Lists.of(count, i -> prefix.concat(Integer.toString(i))), prefix);
    }

    /** Whether the names were made up, for want of any. */
    public boolean isNumbered() {
        return prefix != null;
    }

    public List<String> names() {
        return names;
    }

    public String get(int position) {
        return names.get(position);
    }

    public int size() {
        return names.size();
    }

    /** The name's position, or -1. */
    public int find(String name) {
        String key = KeyNames.key(name);
        if (prefix == null) {
            return (int) slots[slotOf(key)] - 1;
        }
        try {
            int position = key.startsWith(prefix) ? Integer.parseInt(key.substring(prefix.length())) : -1;
            return position >= 0 && position < size() && get(position).equals(key) ? position : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** The position of each name, or -1. */
    public int[] find(List<String> wanted) {
        int[] found = new int[wanted.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = find(wanted.get(i));
        }
        return found;
    }

    /**
     * The positions that a name or glob matches, rising. A name that itself holds a wildcard matches only itself. A
     * sensor's name matches its readings, as {@code w01} does {@code w01@2020-01-31}.
     */
    public int[] matching(String pattern) {
        int[] matches = matchingWhole(pattern);
        return matches.length > 0 || isNumbered() ? matches : matchingWhole(KeyNames.reading(pattern, "*"));
    }

    private int[] matchingWhole(String pattern) {
        int exact = find(pattern);
        Glob glob = Glob.of(pattern);
        if (exact >= 0 || glob.isLiteral()) {
            return exact < 0 ? new int[0] : new int[] {exact};
        }
        String key = KeyNames.key(pattern);
        if (key.equals("*")) {
            return Lists.range(size());
        }
        IntStream suspects = ++scans <= SCANS_BEFORE_SORTING ? IntStream.range(0, size()) : sharingAnEnd(key);
        return suspects.filter(i -> glob.matches(get(i))).toArray();
    }

    private IntStream sharingAnEnd(String pattern) {
        String[] literals = pattern.split("[*?]", -1);
        String start = literals[0];
        String end = literals[literals.length - 1];
        if (start.isEmpty() && end.isEmpty()) {
            return IntStream.range(0, size());
        }
        if (byStart.isEmpty()) {
            for (int i = 0; i < size(); i++) {
                String key = KeyNames.key(get(i));
                byStart.put(key, i);
                byEnd.put(reversed(key), i);
            }
        }
        String from = start.length() >= end.length() ? start : reversed(end);
        return (start.length() >= end.length() ? byStart : byEnd)
                .subMap(from, from + Character.MAX_VALUE).values().stream()
                        .mapToInt(Integer::intValue)
                        .sorted();
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    /** A sentence that helps with a name that matches nothing. */
    public String hint(String name) {
        if (isNumbered() && size() > 0) {
            return "The columns have no names, so they are called " + get(0) + " to " + get(size() - 1) + ".";
        }
        if (hasNear(name)) {
            return Phrases.suggestion(name, names).strip();
        }
        return size() > 0 ? "The names are " + Phrases.some(names) + "." : "";
    }

    /** Whether the name looks like a slip for one of these. */
    public boolean hasNear(String name) {
        return !isNumbered()
                && size() <= MOST_SEARCHED_FOR_A_SLIP
                && Names.nearest(name, names).isPresent();
    }
}
