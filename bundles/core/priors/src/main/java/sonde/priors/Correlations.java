package sonde.priors;

import java.util.List;
import sonde.api.Monitor;
import sonde.linalg.Rows;
import sonde.text.Names;

/** A covariance from a file, checked and factored as correlations so that the parameters' units do not matter. */
record Correlations(MatrixFile file, List<String> names, double[][] covariance, double[] sd) {
    /** What printing with five digits may do to a correlation. */
    private static final double PRINTING = 1e-4;

    /** Shares by which correlations are shrunk in turn: a singular matrix is slightly indefinite once printed. */
    private static final double[] NUGGETS = {0, 1e-10, 1e-8, 1e-6, PRINTING};

    private static final double EXACT = 1e-10;

    Root root() {
        for (int i = 0; i < sd.length; i++) {
            for (int j = 0; j < i; j++) {
                check(i, j);
            }
        }
        for (double nugget : NUGGETS) {
            DenseRoot.Entries shrunk = (i, j) -> i == j ? 1 : (1 - nugget) * correlation(i, j);
            DenseRoot root = DenseRoot.of(sd.length, shrunk);
            if (reproduces(root, shrunk)) {
                return root;
            }
        }
        throw file.invalid("is not a covariance: it gives some combination of the parameters a negative variance."
                + " If it was rounded, save it with more digits");
    }

    private void check(int i, int j) {
        double most = sd[i] * sd[j];
        if (Math.abs(covariance[i][j] - covariance[j][i]) > PRINTING * most) {
            throw file.invalid("is not symmetric: for " + pair(i, j) + " it has both " + covariance[j][i] + " and "
                    + covariance[i][j] + ". Give the whole matrix, not a triangle or a factor");
        }
        if (Math.abs(covariance[i][j]) > (1 + PRINTING) * most) {
            throw file.invalid("gives " + pair(i, j) + " a correlation beyond 1. Its diagonal must hold variances");
        }
    }

    private String pair(int i, int j) {
        return Names.quoted(names.get(j)) + " and " + Names.quoted(names.get(i));
    }

    private double correlation(int i, int j) {
        return sd[i] == 0 || sd[j] == 0 ? 0 : (covariance[i][j] + covariance[j][i]) / 2 / sd[i] / sd[j];
    }

    /** Pivoted Cholesky stops quietly at a negative pivot, so only the product shows whether all was well. */
    private static boolean reproduces(DenseRoot root, DenseRoot.Entries matrix) {
        double[][] columns = Rows.transpose(root.rows());
        for (int i = 0; i < columns.length; i++) {
            Monitor.checkCancelled();
            for (int j = i; j < columns.length; j++) {
                if (!(Math.abs(Rows.dot(columns[i], columns[j]) - matrix.at(i, j)) <= EXACT)) {
                    return false;
                }
            }
        }
        return true;
    }
}
