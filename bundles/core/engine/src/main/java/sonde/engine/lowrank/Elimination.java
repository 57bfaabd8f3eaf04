package sonde.engine.lowrank;

import java.util.Arrays;
import sonde.api.design.JointGaussian;
import sonde.api.design.ReadingMatrix;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/**
 * A block Cholesky factorization of a covariance of the readings, pivoted on the chosen sensors. A step takes one
 * sensor and needs only its rows. Steps that the next set of sensors shares with the last are kept.
 */
final class Elimination {
    /** What is left of a variance below this share of it is rounding error. */
    private static final double ROUNDING = 1e-13;

    private static final Workers THIS_THREAD = new Workers(1);

    private final JointGaussian gaussian;
    private final ReadingMatrix matrix;
    private final SensorBlocks blocks;
    private int[] sensors = {};

    /** Element k is how many readings the first k steps take. */
    private int[] bounds = {0};

    private int[] pivots = {};
    private double[][] lower = {};

    /** {@code inverse(lower)} times the matrix's rows for the pivots. */
    private double[][] solved = {};

    Elimination(JointGaussian gaussian, ReadingMatrix matrix) {
        this.gaussian = gaussian;
        this.matrix = matrix;
        this.blocks = new SensorBlocks(gaussian, matrix);
    }

    /** Makes these sensors the steps, and says how many leading ones were kept. */
    int moveTo(int[] chosen) {
        int mismatch = Arrays.mismatch(sensors, chosen);
        int kept = mismatch < 0 ? chosen.length : mismatch;
        if (kept < chosen.length) {
            blocks.truncate(kept);
            sensors = chosen.clone();
            pivots = gaussian.readings(chosen);
            bounds = Arrays.copyOf(bounds, chosen.length + 1);
            lower = Arrays.copyOf(lower, pivots.length);
            solved = Arrays.copyOf(solved, pivots.length);
            for (int step = kept; step < chosen.length; step++) {
                int[] own = gaussian.readings(chosen[step]);
                bounds[step + 1] = bounds[step] + own.length;
                double[][] rows = matrix.rows(own);
                for (int i = bounds[step]; i < bounds[step + 1]; i++) {
                    lower[i] = Triangles.nextRow(
                            lower, i, Rows.pick(rows[i - bounds[step]], Arrays.copyOf(pivots, i + 1)));
                }
                solveStep(step, rows, solved);
            }
        }
        return kept;
    }

    /** Fills in one step's part of {@code inverse(lower) * rows}, whose earlier parts are in {@code into}. */
    void solveStep(int step, double[][] rows, double[][] into) {
        int first = bounds[step];
        double[][] own = Rows.copy(rows);
        subtract(Arrays.copyOfRange(lower, first, first + own.length), Arrays.copyOf(into, first), own);
        for (int i = 0; i < own.length; i++) {
            Triangles.solveRow(Arrays.copyOfRange(lower[first + i], first, first + i + 1), i, own);
            into[first + i] = own[i];
        }
    }

    /** Subtracts {@code coefficients * rows}, using as many of each row of coefficients as there are rows. */
    static void subtract(double[][] coefficients, double[][] rows, double[][] from) {
        double[][] negated = new double[rows.length][from.length];
        for (int i = 0; i < from.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                negated[j][i] = -coefficients[i][j];
            }
        }
        Products.addTransposeTimes(negated, rows, from, THIS_THREAD);
    }

    /** {@code inverse(lower)} times a row's entries at the first {@code count} pivots. */
    double[] solveAtPivots(double[] row, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = (row[pivots[i]] - Rows.dot(lower[i], values, i)) / lower[i][i];
        }
        return values;
    }

    /** How many readings so many steps take. */
    int readings(int steps) {
        return bounds[steps];
    }

    double[][] solved(int fromStep, int toStep) {
        return Arrays.copyOfRange(solved, bounds[fromStep], bounds[toStep]);
    }

    /** Half the log-determinant of the covariance of the first steps' readings. */
    double halfLogDeterminant(int steps) {
        return halfLogDeterminant(lower, bounds[steps]);
    }

    static double halfLogDeterminant(double[][] lower, int size) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += StrictMath.log(lower[i][i]);
        }
        return sum;
    }

    /** The blocks, brought up to so many steps. */
    SensorBlocks blocks(int steps) {
        for (int step = blocks.steps(); step < steps; step++) {
            double[][] rows = solved(step, step + 1);
            blocks.subtract(rows, rows);
        }
        return blocks;
    }

    /** The Cholesky factor of the covariance that a sensor's readings have left after so many steps. */
    double[][] factorLeft(int steps, int sensor) {
        double[][] left = blocks(steps).block(steps, sensor);
        double[][] whole = matrix.sensorBlock(sensor);
        for (int i = 0; i < left.length; i++) {
            left[i][i] = varianceLeft(left[i][i], whole[i][i]);
        }
        return Triangles.factor(left);
    }

    static double varianceLeft(double left, double whole) {
        return Math.max(left, ROUNDING * whole);
    }
}
