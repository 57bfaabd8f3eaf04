package sonde.text.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import sonde.text.Names;

/** The one note that says what each column of a table was taken for. */
final class RoleNote {
    private final LongLines lines;
    private final StringJoiner roles = new StringJoiner("; ");
    private final Set<Integer> used = new HashSet<>();

    RoleNote(LongLines lines) {
        this.lines = lines;
    }

    RoleNote with(String role, List<Integer> columns) {
        if (!columns.isEmpty()) {
            roles.add(role + " from " + listed(columns));
            used.addAll(columns);
        }
        return this;
    }

    /** Those of the columns that have a name and were given no role. */
    List<Integer> unused(List<Integer> columns) {
        return columns.stream()
                .filter(j -> !used.contains(j) && !lines.name(j).isEmpty())
                .toList();
    }

    /** @param manner such as {@code as a long table }, or nothing */
    String text(String manner, List<Integer> columns) {
        List<Integer> unused = unused(columns);
        return lines.file() + " is read " + manner + "with " + roles + "."
                + (unused.isEmpty() ? "" : " Not used: " + listed(unused) + ".");
    }

    private String listed(List<Integer> columns) {
        return Names.some(lines.names(columns).stream().distinct().toList());
    }
}
