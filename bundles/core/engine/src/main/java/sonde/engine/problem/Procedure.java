package sonde.engine.problem;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a problem is to be analyzed. What is left empty is chosen by cross-validation.
 *
 * @param folds 0 for no cross-validation
 * @param curvePoints how many smaller ensembles to try, each half the last
 */
public record Procedure(
        Optional<Estimator> estimator,
        OptionalDouble shrinkage,
        OptionalDouble ridge,
        int folds,
        FoldOrder foldOrder,
        int curvePoints,
        long seed) {
    /** For independent realizations. */
    public Procedure(
            Optional<Estimator> estimator,
            OptionalDouble shrinkage,
            OptionalDouble ridge,
            int folds,
            int curvePoints,
            long seed) {
        this(estimator, shrinkage, ridge, folds, FoldOrder.RANDOM, curvePoints, seed);
    }

    /** This method with no validation, so that each open choice is the plainest. */
    public Procedure untuned() {
        return new Procedure(estimator, shrinkage, ridge, 0, 0, seed);
    }
}
