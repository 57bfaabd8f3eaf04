package sonde.workflow.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Observation;
import sonde.api.result.Dropped;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Repeats;
import sonde.study.table.Views;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;

/** Joins the tables that one key names: those of different runs under each other, and others side by side. */
final class TableJoin {
    private static final String AND = " + ";

    private final List<NamedTable> parts;
    private final Monitor monitor;
    private final List<Dropped> dropped = new ArrayList<>();

    TableJoin(List<NamedTable> parts, Monitor monitor) {
        this.parts = parts;
        this.monitor = monitor;
    }

    /** The files, as the subject of a sentence. */
    String sources() {
        return Phrases.some(parts.stream().map(NamedTable::shortSource).toList());
    }

    /** Whether the tables might hold different runs, though their rows do not show it. */
    boolean couldBeBatches() {
        return shareAllColumns() && !holdDifferentRuns();
    }

    /** The rows that {@link #table} left out, because some file lacks them. */
    List<Dropped> dropped() {
        return dropped;
    }

    NamedTable table() {
        if (shareAllColumns() && holdDifferentRuns()) {
            monitor.note(sources() + " have the same columns, and are joined as different runs.");
            return parts.stream().reduce(TableJoin::above).orElseThrow();
        }
        return distinctlyNamed(withoutRepeats()).stream().reduce(this::beside).orElseThrow();
    }

    private List<NamedTable> withoutRepeats() {
        List<NamedTable> kept = new ArrayList<>();
        for (NamedTable part : parts) {
            kept.add(kept.stream().reduce(part, this::withoutRepeats));
        }
        return kept;
    }

    private NamedTable withoutRepeats(NamedTable later, NamedTable earlier) {
        int[] shared = Repeats.shared(later, earlier);
        if (shared.length == 0) {
            return later;
        }
        PairedTables both = RowPairing.pair(earlier, later.pickColumns(shared), Monitor.SILENT);
        return Repeats.agree(both.observations(), both.parameters())
                ? Repeats.without(later, shared, earlier, monitor)
                : later;
    }

    private boolean shareAllColumns() {
        NameIndex first = parts.get(0).columns();
        return parts.size() > 1
                && parts.stream()
                        .map(NamedTable::columns)
                        .allMatch(columns -> columns.size() == first.size()
                                && columns.names().stream().allMatch(name -> first.find(name) >= 0));
    }

    /** Rows without names show it only by their number. */
    private boolean holdDifferentRuns() {
        if (parts.stream().allMatch(part -> part.rowNames().isEmpty())) {
            return parts.stream().anyMatch(part -> part.rows() != parts.get(0).rows());
        }
        long names = parts.stream()
                .flatMap(part -> part.rowNames().stream())
                .map(Names::key)
                .distinct()
                .count();
        return names == parts.stream().mapToLong(NamedTable::rows).sum();
    }

    private static NamedTable above(NamedTable top, NamedTable bottom) {
        int[] order = bottom.columns().find(top.columns().names());
        return new NamedTable(
                top.source() + AND + bottom.shortSource(),
                Lists.joined(top.rowNames(), bottom.rowNames()),
                top.columns(),
                new Above(top.values(), Views.columns(bottom.values(), order)),
                top.sites());
    }

    /** The parts, with the file's name before each column's if any name is in two of them. */
    private List<NamedTable> distinctlyNamed(List<NamedTable> parts) {
        boolean clash = IntStream.range(1, parts.size())
                .anyMatch(k -> parts.get(k).columns().names().stream()
                        .anyMatch(name -> parts.subList(0, k).stream()
                                .anyMatch(earlier -> earlier.columns().find(name) >= 0)));
        if (!clash) {
            return parts;
        }
        List<String> labels = parts.stream().map(TableJoin::label).toList();
        boolean distinct = labels.stream().map(Names::key).distinct().count() == parts.size();
        List<NamedTable> renamed = IntStream.range(0, parts.size())
                .mapToObj(k -> prefixed(parts.get(k), labels.get(k) + (distinct ? "" : k + 1)))
                .toList();
        List<String> examples =
                renamed.stream().map(part -> part.columns().get(0)).toList();
        monitor.note(sources() + " share names of columns, so each name starts with its file's, as in "
                + Phrases.some(examples) + ".");
        return renamed;
    }

    /** The name of the sheet or variable, or else that of the file without its ending and wildcards. */
    private static String label(NamedTable part) {
        String name = part.shortSource();
        return name.contains("#")
                ? name.substring(name.lastIndexOf('#') + 1).replaceFirst("\\(.*", "")
                : name.replaceAll("\\.[^.]*$|[*?]", "");
    }

    private static NamedTable prefixed(NamedTable part, String label) {
        List<Observation> own = part.sites().columns();
        List<Observation> sites = Lists.of(own.size(), j -> {
            Observation site = own.get(j);
            String name = KeyNames.sensor(label, site.name());
            return new Observation(name, KeyNames.sensor(label, site.sensor()), site.noise(), site.place());
        });
        NameIndex columns = part.columns();
        List<String> names = Lists.of(columns.size(), j -> KeyNames.sensor(label, columns.get(j)));
        return new NamedTable(
                part.source(),
                part.rowNames(),
                NameIndex.of(names, part.source(), "columns"),
                part.values(),
                new ColumnSites(sites, part.sites().geographic(), part.sites().units()));
    }

    private NamedTable beside(NamedTable first, NamedTable second) {
        PairedTables paired = RowPairing.pair(first, second, monitor);
        dropped.addAll(paired.dropped());
        NamedTable left = paired.parameters();
        NamedTable right = paired.observations();
        String source = left.source() + AND + right.shortSource();
        List<String> names =
                Lists.joined(left.columns().names(), right.columns().names());
        return new NamedTable(
                source,
                (left.rowNames().isEmpty() ? right : left).rowNames(),
                NameIndex.of(names, source, "columns"),
                Views.beside(left.values(), right.values()),
                sites(left, right));
    }

    private static ColumnSites sites(NamedTable left, NamedTable right) {
        List<String> units = Lists.joined(
                Lists.of(left.columns().size(), left.sites()::unit),
                Lists.of(right.columns().size(), right.sites()::unit));
        if (left.sites().columns().isEmpty() && right.sites().columns().isEmpty()) {
            return new ColumnSites(List.of(), false, units);
        }
        if (left.sites().geographic() != right.sites().geographic() && isPlaced(left) && isPlaced(right)) {
            throw new InputException(left.source() + " and " + right.source() + " are placed one in degrees and one by"
                    + " x and y. Give both the same kind of coordinates.");
        }
        return new ColumnSites(
                Lists.joined(described(left), described(right)),
                left.sites().geographic() || right.sites().geographic(),
                units);
    }

    private static boolean isPlaced(NamedTable table) {
        return table.sites().columns().stream().anyMatch(column -> column.place() != null);
    }

    private static List<Observation> described(NamedTable table) {
        NameIndex names = table.columns();
        List<Observation> own = table.sites().columns();
        return own.isEmpty() ? Lists.of(names.size(), j -> Observation.named(names.get(j))) : own;
    }

    private record Above(Matrix top, Matrix bottom) implements Matrix {
        @Override
        public int rows() {
            return top.rows() + bottom.rows();
        }

        @Override
        public int columns() {
            return top.columns();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            top.copyColumns(first, count, Arrays.copyOf(into, top.rows()));
            bottom.copyColumns(first, count, Arrays.copyOfRange(into, top.rows(), rows()));
        }
    }
}
