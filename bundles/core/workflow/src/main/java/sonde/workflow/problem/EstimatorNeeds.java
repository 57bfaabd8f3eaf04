package sonde.workflow.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.Problem;
import sonde.workflow.keys.ProcedureKeys;

/** What an estimator needs of a problem's linear model. */
public final class EstimatorNeeds {
    private static final String KEY = "estimator";

    private EstimatorNeeds() {}

    /** The estimator that the study names, unless it leaves the choice to Sonde. */
    public static Optional<Estimator> named(Settings study) {
        String label = study.as(ProcedureKeys.class).estimator();
        return Stream.of(Estimator.values())
                .filter(each -> each.label().equals(label))
                .findFirst();
    }

    /** Throws unless the estimator can tell sensors apart with this linear model, or without one. */
    public static void require(Estimator estimator, Problem.@Nullable LazyLinearModel linear, Settings study) {
        if (!estimator.needsLinearModel()) {
            return;
        }
        if (linear == null) {
            throw study.invalid(
                    KEY,
                    "is " + estimator.label() + ", which needs a Gaussian prior. Give a [prior] table, or use sample");
        }
        // The regression alone learns from the runs how the readings depend on the parameters.
        if (estimator != Estimator.REGRESSION
                && isZero(linear.model().get().readings().slopes())) {
            throw new InputException("The surrogate does not depend on the parameters, so with the estimator "
                    + estimator.label() + " it can tell no sensor from another, however many runs there are. Choose"
                    + " one with --surrogate, or use --estimator sample.");
        }
    }

    private static boolean isZero(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
    }
}
