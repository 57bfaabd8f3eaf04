package sonde.misclassified;

import java.util.Arrays;
import sonde.api.numeric.Dense;

/** Fisher's linear discriminant: each class is a Gaussian around its own mean, and all have one covariance. */
final class Discriminant {
    private final double[] center;
    private final double[][] root;
    private final double[][] means;
    private final double[] shares;

    Discriminant(Examples examples) {
        shares = examples.shares();
        center = Dense.mean(examples.exact(), examples.weights());
        double[][] ofClasses = new double[examples.classes()][];
        Arrays.setAll(ofClasses, c -> {
            Examples own = examples.where(i -> examples.labels()[i] == c);
            return own.size() == 0 ? center : Dense.mean(own.exact(), own.weights());
        });
        double total = Arrays.stream(examples.weights()).sum();
        double[][] spread = new double[examples.size()][examples.readings()];
        for (int i = 0; i < spread.length; i++) {
            double factor = Math.sqrt(examples.weights()[i] / total);
            for (int j = 0; j < center.length; j++) {
                spread[i][j] = factor * (examples.exact()[i][j] - ofClasses[examples.labels()[i]][j]);
            }
        }
        double[][] covariance = Dense.gram(spread);
        // Few runs leave directions in which many readings seem not to vary at all.
        double shrinkage = Math.pow(center.length / examples.effective(), 2);
        for (int j = 0; j < center.length; j++) {
            covariance[j][j] *= 1 + shrinkage;
        }
        root = Dense.factor(Dense.plus(covariance, 1, examples.noiseCovariance()));
        means = whitened(ofClasses);
    }

    /** A column for each of these rows, in units in which a class spreads by 1 in every direction. */
    double[][] whitened(double[][] readings) {
        double[][] columns = Dense.transpose(Dense.plus(readings, -1, center));
        Dense.solve(root, columns);
        return columns;
    }

    /**
     * The classes' probabilities for each column.
     *
     * @param trust the power to which the likelihood is raised; with 0 the readings have no say
     */
    double[][] probabilities(double[][] whitened, double trust) {
        double[][] rows = Dense.transposeTimes(whitened, means);
        double[] squares = Dense.columnSquares(means);
        for (double[] row : rows) {
            Arrays.setAll(row, c -> trust * (row[c] - squares[c] / 2) + Math.log(shares[c]));
            double most = Arrays.stream(row).max().orElseThrow();
            Arrays.setAll(row, c -> Math.exp(row[c] - most));
            Classifier.normalize(row);
        }
        return rows;
    }
}
