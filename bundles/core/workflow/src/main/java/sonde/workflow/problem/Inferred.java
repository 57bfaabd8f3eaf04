package sonde.workflow.problem;

import java.util.List;
import java.util.function.Function;
import sonde.answer.Findings;
import sonde.engine.DesignPosterior;
import sonde.engine.problem.Problem;

/**
 * What {@code infer} has found.
 *
 * @param problem with the measured readings alone, which are the columns of {@code cases}
 * @param names of the cases; none for a list of single values
 * @param estimates a row for each case
 * @param fitter fits another problem with the same readings, as this one was fitted
 */
public record Inferred(
        Problem problem,
        double[][] cases,
        List<String> names,
        Findings findings,
        double[][] estimates,
        double[][] draws,
        Function<Problem, DesignPosterior> fitter) {
    public Inferred with(Findings others, double[][] otherDraws) {
        return new Inferred(problem, cases, names, others, estimates, otherDraws, fitter);
    }
}
