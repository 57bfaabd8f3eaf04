package sonde.api.format;

import java.util.List;
import sonde.api.Matrix;

/**
 * Numbers with optional names. In an ensemble a row is a realization.
 *
 * @param rowNames a name for each row, or none at all
 * @param columnNames a name for each column, or none at all
 * @param values may be read from the file on demand, so it must not keep the file open
 */
public record NumericTable(List<String> rowNames, List<String> columnNames, Matrix values) {
    public NumericTable {
        if ((!rowNames.isEmpty() && rowNames.size() != values.rows())
                || (!columnNames.isEmpty() && columnNames.size() != values.columns())) {
            throw new IllegalArgumentException(rowNames.size() + " x " + columnNames.size() + " names for "
                    + values.rows() + " x " + values.columns() + " values");
        }
    }
}
