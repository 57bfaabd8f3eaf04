package sonde.workflow.sensors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.Covariance;
import sonde.linalg.Decompositions;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;

/** A covariance of some observations' noise. */
final class NoiseMatrix {
    /** In units of correlation; a matrix saved with five digits is still symmetric. */
    private static final double ASYMMETRY = 1e-4;

    private static final int STRIP = 256;

    private final NamedTable table;
    private final int[] columns;

    private NoiseMatrix(NamedTable table, int[] columns) {
        this.table = table;
        this.columns = columns;
    }

    /** What messages call it. */
    String source() {
        return table.source();
    }

    /** The observation of each of its rows and columns; -1 for one that the source lacks. */
    int[] columns() {
        return columns;
    }

    /** One that the user gave, which must fit the observations. */
    static NoiseMatrix of(NamedTable given, Readings readings) {
        NamedTable covariance = square(given);
        NameIndex own = covariance.columns();
        NameIndex names = readings.names();
        int[] columns = names.find(own.names());
        if (own.isNumbered()) {
            columns = own.size() == names.size() ? Lists.range(own.size()) : readings.listed();
            if (columns.length != own.size()) {
                throw new InputException(covariance.source() + " has no names, and its size of " + own.size()
                        + " is that of neither the " + Phrases.count(names.size(), "observation")
                        + " nor the candidates' "
                        + Phrases.count(columns.length, "reading") + ". Name its columns.");
            }
        }
        for (int i = 0; i < columns.length; i++) {
            if (columns[i] < 0) {
                throw new InputException(covariance.source() + " has a column " + Names.quoted(own.get(i))
                        + ", which is no observation. " + names.hint(own.get(i)));
            }
        }
        return new NoiseMatrix(covariance, columns);
    }

    /** One that a setup states. */
    static NoiseMatrix of(Covariance.Block block, NameIndex observations) {
        NameIndex names = NameIndex.of(block.names(), block.origin(), "rows");
        return new NoiseMatrix(
                new NamedTable(block.origin(), block.names(), names, Matrix.of(block.values())),
                observations.find(block.names()));
    }

    /** With its rows in the order of its columns. */
    private static NamedTable square(NamedTable table) {
        int size = table.columns().size();
        if (table.rows() != size) {
            throw new InputException(table.source() + " has " + Phrases.count(table.rows(), "row") + " and "
                    + Phrases.count(size, "column") + ", but a covariance matrix is square.");
        }
        NameIndex rows = NameIndex.of(table.rowNames(), table.source(), "rows");
        if (rows.size() == 0
                || IntStream.range(0, size)
                        .allMatch(i -> isRowNumber(rows, i) && table.columns().find(rows.get(i)) < 0)) {
            return table;
        }
        if (table.columns().isNumbered()) {
            return table.orNamed(rows);
        }
        int[] order = rows.find(table.columns().names());
        for (int i = 0; i < size; i++) {
            if (order[i] < 0) {
                throw new InputException(table.source() + " has a column "
                        + Names.quoted(table.columns().get(i))
                        + " but no such row. Give its rows and columns the same names.");
            }
        }
        return table.pickRows(order);
    }

    private static boolean isRowNumber(NameIndex rows, int i) {
        return rows.get(i).equals(Integer.toString(i)) || rows.get(i).equals(Integer.toString(i + 1));
    }

    /** The variances of these entries, unless any two of them are correlated. No square matrix is formed. */
    Optional<double[]> diagonal(int[] picked, List<String> names) {
        Matrix part = part(picked);
        double[] variances = new double[picked.length];
        double[][] strip = new double[picked.length][Math.min(STRIP, picked.length)];
        for (int first = 0; first < picked.length; first += STRIP) {
            int count = Math.min(STRIP, picked.length - first);
            part.copyColumns(first, count, strip);
            for (int i = 0; i < picked.length; i++) {
                for (int j = 0; j < count; j++) {
                    if (i == first + j) {
                        variances[i] = requirePositive(strip[i][j], picked[i], names.get(i));
                    } else if (strip[i][j] != 0) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(variances);
    }

    /** The checked covariance of these entries. */
    double[][] block(int[] picked, List<String> names) {
        double[][] block = part(picked).toArray();
        check(picked, block, names);
        return block;
    }

    private Matrix part(int[] picked) {
        return Views.columns(Views.rows(table.values(), picked), picked);
    }

    private double requirePositive(double variance, int entry, String name) {
        if (!(variance > 0 && Double.isFinite(variance))) {
            throw new InputException(table.cell(entry, entry) + ": the noise variance of " + Names.quoted(name)
                    + " must be positive and finite, not " + Phrases.number(variance) + ".");
        }
        return variance;
    }

    /** As correlations, so that readings in very different units make no difference. */
    private void check(int[] picked, double[][] block, List<String> names) {
        int size = block.length;
        double[][] correlations = new double[size][size];
        for (int i = 0; i < size; i++) {
            requirePositive(block[i][i], picked[i], names.get(i));
            for (int j = 0; j <= i; j++) {
                double scale = Math.sqrt(block[i][i]) * Math.sqrt(block[j][j]);
                if (!(Math.abs(block[i][j] - block[j][i]) <= ASYMMETRY * scale)) {
                    throw new InputException(table.cell(picked[i], picked[j]) + ": the value is "
                            + Phrases.number(block[i][j]) + ", and its mirror image is " + Phrases.number(block[j][i])
                            + ". A covariance matrix is symmetric; fill in both halves.");
                }
                correlations[i][j] = (block[i][j] + block[j][i]) / 2 / scale;
                correlations[j][i] = correlations[i][j];
            }
        }
        if (Decompositions.cholesky(correlations).isEmpty()) {
            throw new InputException(table.source() + " is not positive definite: some sum of readings would have no"
                    + " noise, or less than none. Check the correlations, or add a little to the diagonal.");
        }
    }
}
