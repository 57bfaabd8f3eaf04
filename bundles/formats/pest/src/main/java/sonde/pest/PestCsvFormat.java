package sonde.pest;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.SondePlugin;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.machine.Memory;
import sonde.text.TextFiles;
import sonde.text.table.NumericText;

/** The CSV files of PEST++ that are more than a table with a row for each realization. */
@Component(property = "service.ranking:Integer=-20")
@SondePlugin(name = "pest-csv", description = "Transposed ensembles and sweep output of PEST++")
public final class PestCsvFormat implements TableFormat {
    private static final Pattern TRANSPOSED = Pattern.compile("(?im)^[\\h\",;|]*+var_name[\\h\",;|]");
    private static final Pattern SWEEP = Pattern.compile("(?i)\\bphi\\W++meas_phi\\W++regul_phi\\b");

    @Override
    public boolean recognizes(Path file, byte[] head) {
        String start = TextFiles.start(file);
        return TRANSPOSED.matcher(start).find()
                || SWEEP.matcher(start).find()
                || (!start.isEmpty() && PestNames.holdsNoisyTargets(file));
    }

    @Override
    public NumericTable read(Path file, String part, Monitor monitor) {
        PestNames.warnOfNoisyTargets(file, monitor);
        NumericTable table = NumericText.read(file, monitor);
        return TRANSPOSED.matcher(TextFiles.start(file)).find()
                ? transposed(file, table)
                : Sweep.observations(file, table, monitor);
    }

    private static NumericTable transposed(Path file, NumericTable table) {
        Matrix values = table.values();
        Memory.requireMatrix(file, values.columns(), 2L * values.rows());
        double[][] rows = new double[values.columns()][values.rows()];
        double[][] block = new double[values.rows()][Math.min(16, values.columns())];
        for (int first = 0; first < values.columns(); first += 16) {
            int count = Math.min(16, values.columns() - first);
            values.copyColumns(first, count, block);
            for (int i = 0; i < block.length; i++) {
                for (int j = 0; j < count; j++) {
                    rows[first + j][i] = block[i][j];
                }
            }
        }
        return new NumericTable(table.columnNames(), PestNames.lowerCase(table.rowNames()), Matrix.of(rows));
    }
}
