package sonde.records;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.Observation;
import sonde.study.place.Nearest;
import sonde.study.table.ColumnSites;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.text.Names;
import sonde.text.Phrases;

/** The columns of several files of records, each once. */
record Stations(NameIndex names, ColumnSites sites) {
    static Stations of(List<NamedTable> tables, String source) {
        NamedTable first = tables.get(0);
        if (tables.stream().anyMatch(table -> table.columns().isNumbered())
                && tables.stream()
                        .anyMatch(table ->
                                table.columns().size() != first.columns().size())) {
            throw new InputException("The files of " + source + " differ in their number of columns, and do not all"
                    + " name them. Give each a header of its stations.");
        }
        if (tables.size() == 1 || first.columns().isNumbered()) {
            return new Stations(first.columns(), first.sites());
        }
        Map<String, Observation> all = new LinkedHashMap<>();
        Map<String, String> units = new HashMap<>();
        for (NamedTable table : tables) {
            List<Observation> own = table.sites().columns();
            for (int j = 0; j < table.columns().size() && !table.columns().isNumbered(); j++) {
                String name = table.columns().get(j);
                String unit = table.sites().unit(j);
                if (!unit.isEmpty()
                        && !units.computeIfAbsent(Names.key(name), any -> unit).equals(unit)) {
                    throw new InputException(table.source() + " has " + Names.quoted(name) + " in " + Names.quoted(unit)
                            + ", and an earlier file in " + Names.quoted(units.getOrDefault(Names.key(name), ""))
                            + ". Give all files one unit.");
                }
                all.merge(
                        Names.key(name),
                        own.isEmpty() ? Observation.named(name) : own.get(j),
                        (earlier, later) -> placed(earlier, later, table));
            }
        }
        List<Observation> columns = List.copyOf(all.values());
        List<Boolean> kinds = tables.stream()
                .filter(table -> table.sites().columns().stream().anyMatch(column -> column.place() != null))
                .map(table -> table.sites().geographic())
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw new InputException("Some files of " + source + " are placed in degrees, and some by x and y. Give all"
                    + " the same kind of coordinates.");
        }
        return new Stations(
                NameIndex.of(columns.stream().map(Observation::name).toList(), source, "columns"),
                new ColumnSites(
                        columns,
                        kinds.contains(true),
                        all.keySet().stream()
                                .map(key -> units.getOrDefault(key, ""))
                                .toList()));
    }

    /** Cells that are named by their position in a grid may lie elsewhere in another file. */
    private static Observation placed(Observation earlier, Observation later, NamedTable table) {
        if (earlier.place() == null || later.place() == null) {
            return earlier.place() == null && later.place() != null ? later : earlier;
        }
        if (!Nearest.areSame(earlier.place(), later.place(), table.sites().geographic())) {
            throw new InputException(table.source() + " puts " + Names.quoted(later.name())
                    + " elsewhere than an earlier file does. Give a station one place, or two names.");
        }
        return earlier;
    }

    /** A logger's file has one column, which is called as in every other logger's. The files then name the stations. */
    static List<NamedTable> namedByFile(List<NamedTable> tables, Monitor monitor) {
        NameIndex first = tables.get(0).columns();
        if (tables.size() == 1
                || !tables.stream()
                        .allMatch(table -> table.columns().size() == 1
                                && first.find(table.columns().get(0)) == 0)) {
            return tables;
        }
        List<Path> files = tables.stream()
                .map(table -> Path.of(table.source().replaceFirst("#[^#]*$", "")))
                .toList();
        List<String> stems = files.stream()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", ""))
                .toList();
        List<String> names = stems.stream().distinct().count() > 1
                ? stems
                : files.stream()
                        .map(file -> String.valueOf(file.resolveSibling("").getFileName()))
                        .toList();
        monitor.note("Each file has only " + Names.quoted(first.get(0)) + ", so each is a station: "
                + Phrases.some(names) + ".");
        return IntStream.range(0, tables.size())
                .mapToObj(k -> {
                    NamedTable table = tables.get(k);
                    NameIndex name = NameIndex.of(List.of(names.get(k)), table.source(), "columns");
                    return new NamedTable(table.source(), table.rowNames(), name, table.values());
                })
                .toList();
    }
}
