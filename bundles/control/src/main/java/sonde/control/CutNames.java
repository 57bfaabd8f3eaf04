package sonde.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sonde.api.Monitor;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.text.Phrases;

/** Gives back their full length to names that a binary form has cut short. */
final class CutNames {
    /** The shortest that any such form allows. */
    private static final int SHORTEST_CUT = 12;

    private CutNames() {}

    /**
     * The names, where each of the longest that starts just one of the missing full names has become that one.
     *
     * @param holder what messages call the file that has them
     */
    static NameIndex restored(NameIndex names, List<String> full, String holder, Monitor monitor) {
        int cut = names.isNumbered()
                ? 0
                : names.names().stream().mapToInt(String::length).max().orElse(0);
        if (cut < SHORTEST_CUT) {
            return names;
        }
        Map<String, List<String>> byStart = full.stream()
                .filter(name -> name.length() >= cut)
                .collect(Collectors.groupingBy(name -> Names.key(name.substring(0, cut))));
        List<String> restored = new ArrayList<>(names.names());
        List<String> changed = new ArrayList<>();
        for (int i = 0; i < restored.size(); i++) {
            List<String> meant = byStart.getOrDefault(Names.key(names.get(i)), List.of());
            if (meant.size() == 1 && meant.get(0).length() > cut) {
                restored.set(i, meant.get(0));
                changed.add(meant.get(0));
            }
        }
        if (changed.isEmpty()) {
            return names;
        }
        monitor.note(holder + " has names that are cut to " + cut
                + " characters. They are taken for the control file's " + Phrases.some(changed) + ".");
        return NameIndex.of(restored, holder, "names");
    }
}
