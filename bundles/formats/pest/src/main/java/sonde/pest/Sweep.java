package sonde.pest;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;

/**
 * The output of PESTPP-SWP. After the run's names come a flag, three totals of the objective function phi, a phi for
 * each observation group, and then the observations. The header does not say where the groups end.
 */
final class Sweep {
    /** Enough for a file that a spreadsheet has rounded. */
    private static final double TOLERANCE = 1e-3;

    private final List<String> names;
    private final double[][] rows;
    private final int phi;
    private final int flag;

    private Sweep(List<String> names, double[][] rows) {
        this.names = names;
        this.rows = rows;
        phi = names.indexOf("phi");
        flag = names.indexOf("failed_flag");
    }

    /** The table's observations, with NaN throughout a failed run; the table itself if it is no sweep. */
    static NumericTable observations(Path file, NumericTable table, Monitor monitor) {
        List<String> names = PestNames.lowerCase(table.columnNames());
        if (!names.contains("phi") || names.indexOf("regul_phi") != names.indexOf("phi") + 2) {
            return table;
        }
        Memory.requireMatrix(file, table.values().rows(), 2L * names.size());
        Sweep sweep = new Sweep(names, table.values().toArray());
        int first = sweep.firstObservation(file, monitor);
        if (first == names.size()) {
            throw new InputException(file + " is a sweep with no observations after its columns of phi.");
        }
        return new NumericTable(table.rowNames(), names.subList(first, names.size()), sweep.from(first));
    }

    private Matrix from(int first) {
        for (int i = 0; i < rows.length; i++) {
            boolean failed = hasFailed(rows[i]);
            rows[i] = Arrays.copyOfRange(rows[i], first, names.size());
            if (failed) {
                Arrays.fill(rows[i], Double.NaN);
            }
        }
        return Matrix.of(rows);
    }

    private boolean hasFailed(double[] row) {
        return flag >= 0 ? row[flag] != 0 : Double.isNaN(row[phi]);
    }

    private int firstObservation(Path file, Monitor monitor) {
        for (double[] row : rows) {
            // A failed run shows the boundary: its phi cells are empty, and its observations a huge negative number.
            int filled = phi;
            while (filled < row.length && Double.isNaN(row[filled])) {
                filled++;
            }
            if (filled >= phi + 3 && filled < row.length && row[filled] <= -1e10) {
                return filled;
            }
        }
        int end = endOfSum();
        if (end < 0) {
            monitor.warn("No columns of " + file + " add up to its phi, so all after regul_phi are taken for"
                    + " observations. Name the candidates with --pst or --candidates to keep the groups' phi out.");
            return phi + 3;
        }
        while (end < names.size() - 1 && isUnweightedGroup(end)) {
            end++;
        }
        return end;
    }

    /** The column before which the groups add up best to phi, or to its part without prior information; or -1. */
    private int endOfSum() {
        double[][] sound = Arrays.stream(rows)
                .filter(row -> !hasFailed(row) && Double.isFinite(row[phi]))
                .toArray(double[][]::new);
        double[] sums = new double[sound.length];
        int best = -1;
        double least = TOLERANCE;
        for (int end = phi + 3; end <= names.size(); end++) {
            double worst = 0;
            for (int i = 0; i < sound.length; i++) {
                double[] row = sound[i];
                double gap = Math.min(Math.abs(sums[i] - row[phi]), Math.abs(sums[i] - row[phi + 1]));
                worst = Math.max(worst, gap == 0 ? 0 : gap / Math.abs(row[phi]));
                sums[i] += end < row.length ? row[end] : 0;
            }
            if (worst < least) {
                least = worst;
                best = end;
            }
        }
        return best;
    }

    /** An observation can be zero in every run too, as at the start of a series; then others are named like it. */
    private boolean isUnweightedGroup(int column) {
        String name = names.get(column);
        String stem = stem(name);
        return isZero(column)
                && IntStream.range(column + 1, names.size())
                        .noneMatch(j ->
                                !names.get(j).equals(name) && stem(names.get(j)).equals(stem) && !isZero(j));
    }

    private boolean isZero(int column) {
        return Arrays.stream(rows).allMatch(row -> hasFailed(row) || row[column] == 0);
    }

    private static String stem(String name) {
        StringBuilder letters = new StringBuilder();
        name.chars().filter(Character::isLetter).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
