package sonde.workflow.model;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sonde.sampling.Restatement;
import sonde.study.plugin.BundleCode;
import sonde.study.plugin.Plugin;

/** The facts of an identity that concern code: that of each plug-in, and that of the libraries beneath them. */
public final class CodeFacts {
    private static final String CODE = "code of ";
    private static final String LIBRARY = CODE + "the library ";

    private CodeFacts() {}

    /** Adds those of the plug-in that a table such as {@code prior.first} names. */
    static void add(SortedMap<String, String> facts, String table, Plugin plugin) {
        facts.put(CODE + table, plugin.code());
        // The model and a prior may be wired to different versions of one library.
        plugin.libraries()
                .forEach((name, code) -> facts.merge(
                        LIBRARY + name, code, (one, other) -> one.equals(other) ? one : one + " and " + other));
    }

    static boolean isCode(String fact) {
        return fact.startsWith(CODE);
    }

    /** As a {@link Restatement}, which needs no plug-in to be installed. */
    public static SortedMap<String, String> restate(
            SortedMap<String, String> stored, SortedMap<String, String> present) {
        SortedMap<String, String> restated = new TreeMap<>(stored);
        // A library whose results have never changed may come and go, as a bundle's code is rearranged.
        restated.entrySet()
                .removeIf(fact -> fact.getKey().startsWith(LIBRARY)
                        && BundleCode.isVersionZero(fact.getValue())
                        && !present.containsKey(fact.getKey()));
        present.forEach((fact, code) -> {
            String earlier = stored.get(fact);
            boolean unstated = earlier == null ? fact.startsWith(LIBRARY) : BundleCode.isDigest(earlier);
            if (isCode(fact) && unstated && BundleCode.isVersionZero(code)) {
                restated.put(fact, code);
            }
        });
        unrecordedLibraries(stored, present).forEach(name -> restated.put(LIBRARY + name, present.get(LIBRARY + name)));
        return restated;
    }

    /** The libraries that must be taken on trust, if the store is of release 1.0.0, which recorded none. */
    static List<String> unrecordedLibraries(SortedMap<String, String> stored, SortedMap<String, String> present) {
        if (stored.keySet().stream().anyMatch(fact -> fact.startsWith(LIBRARY))) {
            return List.of();
        }
        return present.entrySet().stream()
                .filter(fact -> fact.getKey().startsWith(LIBRARY) && BundleCode.isDigest(fact.getValue()))
                .map(fact -> fact.getKey().substring(LIBRARY.length()))
                .toList();
    }
}
