package sonde.workflow.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.text.TextFiles;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;

/** Reads files of numbers with whichever format recognizes them. */
public final class TableFiles {
    private static final int HEAD_BYTES = 4096;
    private static final String TEST_PREFIX = "test-";

    private TableFiles() {}

    /** The table that a key names, if it was given. Columns without names are numbered after the prefix. */
    public static Optional<NamedTable> read(Run run, String key, String prefix) {
        return run.settings().path(key).map(path -> read(run, path, key, prefix));
    }

    private static NamedTable read(Run run, Path path, String key, String prefix) {
        String name = String.valueOf(path.getFileName());
        int hash = Files.exists(path) ? -1 : name.lastIndexOf('#');
        Path file = run.inputs().add(hash <= 0 ? path : path.resolveSibling(name.substring(0, hash)));
        String role = key.startsWith(TEST_PREFIX) ? key.substring(TEST_PREFIX.length()) : key;
        String part = hash <= 0 ? role : name.substring(hash + 1);
        byte[] head = head(file);
        Chosen<TableFormat> format = run.plugins()
                .first(Kind.FORMAT, candidate -> candidate.recognizes(file, head))
                .orElseThrow(() -> new InputException(file + " is in no format that is installed. Save it as CSV or"
                        + " .npy; 'sonde list' shows the formats."));
        NumericTable table = format.call(reader -> reader.read(file, part, run.monitor()));
        Matrix values = Views.guarded(format, table.values());
        if (values.rows() == 0 || values.columns() == 0) {
            throw new InputException(path + " holds no numbers. Check that it is the right file, and whole.");
        }
        NameIndex columns = table.columnNames().isEmpty()
                ? NameIndex.numbered(prefix, values.columns())
                : NameIndex.of(table.columnNames(), path.toString(), "columns");
        return new NamedTable(path.toString(), table.rowNames(), columns, values);
    }

    private static byte[] head(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file + " is a pipe or a device, and can be read only once. Save it as a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
