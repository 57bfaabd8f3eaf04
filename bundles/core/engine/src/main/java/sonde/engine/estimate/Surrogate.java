package sonde.engine.estimate;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Ridge;
import sonde.engine.problem.LinearModel;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/**
 * A linear model from the ensemble's origin, and its errors on the ensemble.
 *
 * @param slopes a row for each of the prior's standard normal numbers
 */
record Surrogate(Cases slopes, double[] targetOffset, double[] readingOffset, Lazy<Shortfall> errors) {
    /** Directions that the prior all but rules out are left at zero, not blown up from rounding. */
    private static final double WHITENING_RIDGE = 1e-10;

    /**
     * What the linear model misses in each realization.
     *
     * @param normals the standard normal numbers that give each realization's parameters
     * @param inexact the targets that {@code misses} holds; the others have no error
     */
    record Shortfall(double[][] normals, int[] inexact, Cases misses) {}

    static Surrogate of(LinearModel model, Origin origin, Cases training, Matrix parameters, Workers workers) {
        Cases slopes = new Cases(model.targets().slopes(), model.readings().slopes());
        double[] targetOffset = Rows.difference(model.targets().offset(), origin.targets());
        double[] readingOffset = Rows.difference(model.readings().offset(), origin.readings());
        return new Surrogate(slopes, targetOffset, readingOffset, new Lazy<>(() -> {
            double[][] normals = whiten(model.parameters(), parameters, workers);
            int[] inexact = IntStream.range(0, targetOffset.length)
                    .filter(j -> !model.exactTargets().get(j))
                    .toArray();
            double[][] targets =
                    Rows.less(Rows.pickColumns(training.targets(), inexact), Rows.pick(targetOffset, inexact));
            double[][] readings = Rows.less(training.readings(), readingOffset);
            double[][] negated = Rows.scaled(-1, Rows.transpose(normals));
            Products.addTransposeTimes(negated, Rows.pickColumns(slopes.targets(), inexact), targets, workers);
            Products.addTransposeTimes(negated, slopes.readings(), readings, workers);
            return new Shortfall(normals, inexact, new Cases(targets, readings));
        }));
    }

    /** Solves for the normal numbers, so that it does not matter how the ensemble was drawn or stored. */
    private static double[][] whiten(LinearModel.Affine prior, Matrix parameters, Workers workers) {
        double[][] inputs = Rows.transpose(prior.slopes());
        double[][] outputs = Rows.transpose(Rows.less(parameters.toArray(), prior.offset()));
        for (int j = 0; j < inputs.length; j++) {
            double sd = Math.sqrt(Rows.dot(inputs[j], inputs[j]));
            Rows.scale(sd > 0 ? 1 / sd : 0, inputs[j]);
            Rows.scale(sd > 0 ? 1 / sd : 0, outputs[j]);
        }
        return Rows.transpose(
                new Ridge(inputs, workers).with(WHITENING_RIDGE).fit(outputs).slopes());
    }

    Surrogate withReadings(int[] columns) {
        return new Surrogate(
                slopes.withReadings(columns), targetOffset, Rows.pick(readingOffset, columns), new Lazy<>(() -> {
                    Shortfall all = errors.get();
                    return new Shortfall(
                            all.normals(), all.inexact(), all.misses().withReadings(columns));
                }));
    }

    /** Takes the columns in rising order. */
    Surrogate withTargets(int[] columns) {
        return new Surrogate(
                slopes.withTargets(columns), Rows.pick(targetOffset, columns), readingOffset, new Lazy<>(() -> {
                    Shortfall all = errors.get();
                    IntUnaryOperator place = j -> Arrays.binarySearch(all.inexact(), columns[j]);
                    int[] inexact = IntStream.range(0, columns.length)
                            .filter(j -> place.applyAsInt(j) >= 0)
                            .toArray();
                    return new Shortfall(
                            all.normals(),
                            inexact,
                            all.misses()
                                    .withTargets(
                                            Arrays.stream(inexact).map(place).toArray()));
                }));
    }
}
