package sonde.engine.problem;

import java.util.function.Supplier;
import sonde.api.design.JointGaussian;
import sonde.api.design.RealizationSet;

/**
 * What designs may be chosen from: some realizations, and the Gaussian of them.
 *
 * @param fitted makes that once it is asked for
 */
public record Evidence(Problem problem, int[] rows, Supplier<JointGaussian> fitted) {
    public JointGaussian gaussian() {
        return fitted.get();
    }

    public RealizationSet realizations() {
        return EnsembleRows.of(problem, rows);
    }

    /** Whether some runs count more than others. */
    public boolean isWeighted() {
        return !problem.runs().weights().areEqual();
    }

    /** Whether these are all the realizations, and not a fold's. */
    public boolean isWhole() {
        return rows.length == problem.runs().names().size();
    }
}
