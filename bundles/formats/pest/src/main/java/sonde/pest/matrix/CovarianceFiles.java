package sonde.pest.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.Covariance;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;
import sonde.text.Names;
import sonde.text.table.NumericText;
import sonde.text.table.TableSource;

/** Reads a covariance in whichever of PEST's forms a file has it. */
public final class CovarianceFiles {
    private CovarianceFiles() {}

    /**
     * One whose file names its rows.
     *
     * @param order the control file's parameters or observations
     * @param opened hears of each file that is read
     */
    public static Covariance named(Path file, List<String> order, Consumer<Path> opened) {
        opened.accept(file);
        if (UncertaintyFile.recognizes(file)) {
            return UncertaintyFile.read(file, order, opened);
        }
        NumericTable table = matrix(file);
        if (table.columnNames().isEmpty()) {
            throw new InputException(file + " does not name its rows and columns. Add '* row and column names' and"
                    + " a name a line, or name them in an uncertainty file.");
        }
        return unique(file, blocks(file, table, List.of(), 1));
    }

    /** That of an observation group, whose rows are the group's members in order unless the file names them. */
    public static Covariance ofGroup(Path file, List<String> members, Consumer<Path> opened) {
        if (UncertaintyFile.recognizes(file) || isBinary(file)) {
            return named(file, members, opened);
        }
        opened.accept(file);
        if (AsciiMatrix.hasHeader(file)) {
            NumericTable table = AsciiMatrix.read(file);
            return unique(file, blocks(file, table, table.columnNames().isEmpty() ? members : List.of(), 1));
        }
        double[][] values = AsciiMatrix.readBare(file, members.size());
        return new Covariance(List.of(new Covariance.Block(members, values, file.toString())));
    }

    static NumericTable matrix(Path file) {
        if (isBinary(file)) {
            return BinaryMatrix.read(file);
        }
        return AsciiMatrix.hasHeader(file) ? AsciiMatrix.read(file) : NumericText.read(file, Monitor.SILENT);
    }

    private static boolean isBinary(Path file) {
        return BinaryMatrix.recognizes(file, new TableSource(file, "").head());
    }

    /**
     * The matrix times a factor.
     *
     * @param given names for its rows, in place of its own; or none
     */
    static List<Covariance.Block> blocks(Path file, NumericTable table, List<String> given, double factor) {
        int size = table.values().rows();
        List<String> names = (given.isEmpty() ? ownNames(table) : given)
                .stream().map(Names::key).toList();
        if (table.values().columns() != size || names.size() != size) {
            throw new InputException(file + " has " + size + " rows and "
                    + table.values().columns() + " columns, but must be the covariance of " + names.size() + " names.");
        }
        if (table.values() instanceof Covariance diagonal) {
            return IntStream.range(0, size)
                    .mapToObj(i -> new Covariance.Block(
                            List.of(names.get(i)),
                            new double[][] {{factor * diagonal.blocks().get(i).values()[0][0]}},
                            file.toString()))
                    .toList();
        }
        int[] rows = given.isEmpty()
                ? rowsOf(file, table, names)
                : IntStream.range(0, size).toArray();
        if (table.values() instanceof SparseMatrix sparse) {
            return sparse.independentBlocks(rows, names, factor);
        }
        Memory.requireMatrix(file, 2L * size, size);
        double[][] stored = table.values().toArray();
        double[][] values = new double[size][];
        Arrays.setAll(
                values, i -> Arrays.stream(stored[rows[i]]).map(v -> factor * v).toArray());
        return List.of(new Covariance.Block(names, values, file.toString()));
    }

    /** The classic binary form cuts the names of its columns shorter than those of its rows. */
    private static List<String> ownNames(NumericTable table) {
        List<String> rows = table.rowNames();
        List<String> columns = table.columnNames();
        boolean alike = rows.size() == columns.size()
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).startsWith(columns.get(i)));
        return alike ? rows : columns;
    }

    /** The row of each column's name. */
    private static int[] rowsOf(Path file, NumericTable table, List<String> names) {
        List<String> rowNames = table.rowNames().stream().map(Names::key).toList();
        if (rowNames.isEmpty() || rowNames.equals(names)) {
            return IntStream.range(0, names.size()).toArray();
        }
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, rowNames.size()).forEach(i -> rows.put(rowNames.get(i), i));
        int[] found = new int[names.size()];
        for (int i = 0; i < found.length; i++) {
            Integer row = rows.remove(names.get(i));
            if (row == null) {
                throw new InputException(file + " has a column " + Names.quoted(names.get(i))
                        + " but no such row. Give its rows and columns the same names.");
            }
            found[i] = row;
        }
        return found;
    }

    static Covariance unique(Path file, List<Covariance.Block> blocks) {
        Covariance covariance = new Covariance(blocks);
        Set<String> seen = new HashSet<>();
        for (String name : covariance.names()) {
            if (!seen.add(name)) {
                throw new InputException(
                        file + " gives the uncertainty of " + Names.quoted(name) + " twice. Keep one.");
            }
        }
        return covariance;
    }
}
