package sonde.priors;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.Covariance;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.linalg.Rows;
import sonde.machine.Memory;
import sonde.text.Names;
import sonde.text.table.TableSource;

/** Numbers from a file, to be matched to parameters by name or, where the file has no names, by order. */
record MatrixFile(Path file, List<String> rowNames, List<String> columnNames, Matrix values) {
    /** Reads the file that the key names, with the first of the formats that recognizes it. */
    static MatrixFile read(Settings settings, String key, List<TableFormat> formats, Monitor monitor) {
        Path path = settings.path(key).orElseThrow(() -> settings.invalid(key, "must be given"));
        TableSource source = TableSource.of(path, key);
        Path file = source.file();
        NumericTable table = formatOf(source, formats).read(file, source.part(), monitor);
        if (table.values().rows() == 0 || table.values().columns() == 0) {
            throw new InputException(file + " holds no numbers. Check that it is the right file.");
        }
        if (!(table.values() instanceof Covariance)) {
            Memory.require(
                    file,
                    3.0 * Double.BYTES * table.values().rows() * table.values().columns());
        }
        return new MatrixFile(file, table.rowNames(), table.columnNames(), table.values());
    }

    private static TableFormat formatOf(TableSource source, List<TableFormat> formats) {
        byte[] head = source.head();
        return formats.stream()
                .filter(format -> format.recognizes(source.file(), head))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        source.file() + " is in no format that is installed. 'sonde list' shows the formats."));
    }

    /** This matrix, with names on its columns if it has them on either side. */
    MatrixFile square() {
        if (values.rows() != values.columns()) {
            throw invalid("must be square to be a covariance, but has " + shape());
        }
        if (columnNames.isEmpty() || isCount(columnNames)) {
            List<String> names = isCount(rowNames) ? List.of() : rowNames;
            return new MatrixFile(file, names, names, values);
        }
        return isCount(rowNames) ? new MatrixFile(file, columnNames, columnNames, values) : this;
    }

    /** This matrix as one row: its only row or column, or else its column called {@code mean}. */
    MatrixFile vector() {
        int column = columnNames.stream().map(Names::key).toList().indexOf("mean");
        if (column < 0 && values.rows() == 1 && (values.columns() > 1 || isCount(rowNames))) {
            return new MatrixFile(file, List.of(), isCount(columnNames) ? List.of() : columnNames, values);
        }
        if (column < 0 && values.columns() > 1) {
            throw invalid("must have one row, one column, or a column 'mean', but has " + shape());
        }
        double[][] row = {Rows.transpose(values.toArray())[Math.max(column, 0)]};
        return new MatrixFile(file, List.of(), isCount(rowNames) ? List.of() : rowNames, Matrix.of(row));
    }

    /** Whether labels merely count from 0 or 1, as pandas and R write them, or are absent. */
    private static boolean isCount(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, labels.size())
                        .allMatch(i -> labels.get(i).equals(Integer.toString(first + i))));
    }

    double[] pickVector(List<String> parameters) {
        return pick(new int[] {0}, positions(columnNames, parameters))[0];
    }

    /** This square matrix, or at least all that it has for these parameters, under their names. */
    Covariance pickCovariance(List<String> parameters) {
        int[] columns = positions(columnNames, parameters);
        if (values instanceof Covariance blocks && blocks.names().equals(columnNames)) {
            return blocks;
        }
        double[][] picked = pick(positions(rowNames, parameters), columns);
        return new Covariance(List.of(new Covariance.Block(parameters, picked, file.toString())));
    }

    private double[][] pick(int[] rows, int[] columns) {
        Memory.requireMatrix(file, values.rows(), values.columns());
        double[][] cells = values.toArray();
        for (int row : rows) {
            for (int column : columns) {
                if (!Double.isFinite(cells[row][column])) {
                    throw invalid(
                            "has no finite number for " + (values.rows() > 1 ? label(rowNames, row) + " and " : "")
                                    + label(columnNames, column) + ". Fill it in");
                }
            }
        }
        return Rows.pickColumns(Rows.pick(cells, rows), columns);
    }

    private static String label(List<String> labels, int index) {
        return labels.isEmpty() ? "parameter " + (index + 1) : Names.quoted(labels.get(index));
    }

    private int[] positions(List<String> labels, List<String> parameters) {
        if (labels.isEmpty()) {
            if (values.columns() != parameters.size()) {
                throw invalid("is for " + values.columns() + " parameters, but the prior has " + parameters.size()
                        + ". Give one value for each, in order, or name them");
            }
            return IntStream.range(0, parameters.size()).toArray();
        }
        Map<String, Integer> positions = new HashMap<>();
        for (String label : labels) {
            if (positions.put(Names.key(label), positions.size()) != null) {
                throw invalid("names " + Names.quoted(label) + " twice. Remove or rename one");
            }
        }
        return parameters.stream()
                .mapToInt(name -> {
                    Integer position = positions.get(Names.key(name));
                    if (position == null) {
                        throw invalid("has nothing for " + Names.quoted(name) + ". Its names begin with "
                                + Names.quoted(labels.get(0)) + "; they must include each of the prior's parameters");
                    }
                    return position;
                })
                .toArray();
    }

    private String shape() {
        return values.rows() + " rows and " + values.columns() + " columns";
    }

    /** An error whose subject is the file. */
    InputException invalid(String complaint) {
        return new InputException(file + " " + complaint + ".");
    }
}
