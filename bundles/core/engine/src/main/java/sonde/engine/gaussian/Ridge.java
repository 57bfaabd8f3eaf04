package sonde.engine.gaussian;

import java.util.Arrays;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Workers;

/** Ridge regression without an intercept, solved over the rows or the columns, whichever are fewer. */
public final class Ridge {
    private final double[][] inputs;
    private final boolean overRows;
    private final double[][] gram;
    private final Workers workers;

    /** The slopes, a row for each input and a column for each output, and what they leave. */
    public record Fit(double[][] slopes, double[][] residuals) {}

    /** Takes the inputs, a row a case. */
    public Ridge(double[][] inputs, Workers workers) {
        this.inputs = inputs;
        this.workers = workers;
        overRows = inputs.length < inputs[0].length;
        gram = Products.gram(overRows ? Rows.transpose(inputs) : inputs, workers);
    }

    public Solver with(double penalty) {
        return new Solver(penalty);
    }

    /** The regression at one penalty. */
    public final class Solver {
        private final double penalty;
        private final double[][] inverseFactor;

        private Solver(double penalty) {
            this.penalty = penalty;
            double[][] shifted = Rows.copy(gram);
            for (int i = 0; i < shifted.length; i++) {
                shifted[i][i] += penalty;
            }
            inverseFactor = Triangles.invert(Triangles.factor(shifted));
        }

        public Fit fit(double[][] outputs) {
            if (overRows) {
                double[][] dual = solve(outputs);
                return new Fit(Products.transposeTimes(inputs, dual, workers), Rows.scaled(penalty, dual));
            }
            double[][] slopes = solve(Products.transposeTimes(inputs, outputs, workers));
            double[][] residuals = Rows.copy(outputs);
            Products.addTransposeTimes(Rows.transpose(inputs), Rows.scaled(-1, slopes), residuals, workers);
            return new Fit(slopes, residuals);
        }

        /** One less each case's leverage on its own fitted value. */
        public double[] leverageComplements() {
            if (overRows) {
                double[] diagonal = Rows.columnSquares(inverseFactor, inputs.length);
                Rows.scale(penalty, diagonal);
                return diagonal;
            }
            return Arrays.stream(Products.timesTranspose(inputs, inverseFactor, workers))
                    .mapToDouble(row -> 1 - Rows.dot(row, row))
                    .toArray();
        }

        private double[][] solve(double[][] right) {
            return Products.transposeTimes(inverseFactor, Products.times(inverseFactor, right, workers), workers);
        }
    }
}
