package sonde.study.table;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.study.Inputs;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Pins;
import sonde.text.Phrases;
import sonde.text.table.TableSource;

/**
 * Reads the files that a study names, and lists them for the provenance. Columns without names are numbered after a
 * prefix.
 *
 * @param formats is asked which of them recognizes a file of numbers
 */
public record StudyFiles(Settings study, Pins formats, Inputs inputs, Monitor monitor) {
    private static final String TEST_PREFIX = "test-";

    /** The file that the key names, if it was given. */
    public Optional<Path> path(String key) {
        return study.path(key).map(inputs::add);
    }

    /** The matrix that a key names, as it is stored, if it was given. */
    public Optional<NamedTable> numbers(String key, String prefix) {
        return study.path(key).map(path -> read(path, key, prefix, RowKind.AS_STORED));
    }

    /** The tables that a key names, each with a row for each realization; none if it was not given. */
    public List<NamedTable> realizations(String key, String prefix) {
        return paths(key).stream()
                .map(path -> read(path, key, prefix, RowKind.REALIZATION))
                .toList();
    }

    /** What a key lists, each once. */
    public List<Path> paths(String key) {
        Settings.Value given = study.values().get(key);
        if (given == null) {
            return List.of();
        }
        if (given.items().isEmpty()) {
            throw study.invalid(key, "needs a path, but is empty");
        }
        return given.items().stream()
                .map(item -> given.folder().resolve(item).toAbsolutePath())
                .distinct()
                .toList();
    }

    /** Each file of a folder or a glob, with the part that the path names; none if it is the path of one file. */
    public static List<Path> each(Path path) {
        TableSource source = TableSource.of(path, "");
        return !RunFiles.isMany(source.file())
                ? List.of()
                : RunFiles.of(source.file()).files().stream()
                        .map(file -> source.part().isEmpty()
                                ? file
                                : file.resolveSibling(file.getFileName() + "#" + source.part()))
                        .toList();
    }

    /** The same files for one of many, of which nothing is said that has been said of another. */
    public StudyFiles amongMany(Path file, Set<String> said) {
        return new StudyFiles(
                study,
                formats,
                inputs,
                new Once(monitor, TableSource.of(file, "").file(), said));
    }

    /** The table at a path that was given for the key: a file, {@code FILE#NAME}, or a folder or glob of files. */
    public NamedTable read(Path path, String key, String prefix, RowKind kind) {
        String role = key.startsWith(TEST_PREFIX) ? key.substring(TEST_PREFIX.length()) : key;
        TableSource source = TableSource.of(path, "");
        String rows = kind == RowKind.AS_STORED ? "" : study.text("rows").orElse("");
        LocatedTable located = kind != RowKind.AS_STORED && RunFiles.isMany(source.file())
                ? stack(source, role, prefix)
                : read(new TableRequest(source.file(), source.part(), role, kind, rows), monitor);
        NumericTable table = located.numbers();
        NameIndex columns = table.columnNames().isEmpty()
                ? NameIndex.numbered(prefix, table.values().columns())
                : NameIndex.of(table.columnNames(), path.toString(), "columns");
        ColumnSites sites = new ColumnSites(located.columns(), located.geographic(), located.units());
        return new NamedTable(path.toString(), table.rowNames(), columns, table.values(), sites);
    }

    private LocatedTable read(TableRequest request, Monitor listener) {
        Path file = inputs.add(request.file());
        byte[] head = new TableSource(file, "").head();
        Chosen<TableFormat> format = formats.first(Kind.FORMAT, candidate -> candidate.recognizes(file, head))
                .orElseThrow(() -> new InputException(file + " is in no format that is installed. Save it as CSV or"
                        + " .npy; 'sonde list' shows the formats."));
        LocatedTable located = format.call(reader -> reader.read(request, study, listener));
        NumericTable table = located.numbers();
        Matrix values = Views.guarded(format, table.values());
        if (values.rows() == 0 || values.columns() == 0) {
            throw new InputException(file + " holds no numbers. Check that it is the right file, and whole.");
        }
        return new LocatedTable(
                new NumericTable(table.rowNames(), table.columnNames(), values),
                located.columns(),
                located.geographic());
    }

    private LocatedTable stack(TableSource source, String role, String prefix) {
        RunFiles runs = RunFiles.of(source.file());
        monitor.note(source.file() + " has " + Phrases.count(runs.files().size(), "file") + ", with a row each: "
                + Phrases.some(runs.names()) + ".");
        RunStack stack = new RunStack(source.file(), runs.files().size());
        Set<String> said = new HashSet<>();
        for (int i = 0; i < runs.files().size(); i++) {
            Monitor.checkCancelled();
            monitor.progress("Reading " + role, i, runs.files().size());
            Path file = runs.files().get(i);
            if (file.toFile().length() == 0) {
                stack.addFailed();
            } else {
                TableRequest request = new TableRequest(file, source.part(), role, RowKind.WHOLE_FILE, "");
                stack.add(file, read(request, new Once(monitor, file, said)), prefix);
            }
        }
        monitor.progress("Reading " + role, runs.files().size(), runs.files().size());
        return stack.table(runs.names(), monitor);
    }

    /** Passes on what is said of a file, unless the same was said of another. */
    private record Once(Monitor monitor, Path file, Set<String> said) implements Monitor {
        @Override
        public void note(String message) {
            if (said.add(message.replace(file.toString(), ""))) {
                monitor.note(message);
            }
        }

        @Override
        public void warn(String message) {
            if (said.add(message.replace(file.toString(), ""))) {
                monitor.warn(message);
            }
        }
    }
}
