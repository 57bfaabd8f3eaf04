package sonde.engine.validate;

import java.util.List;
import java.util.function.Function;
import sonde.engine.estimate.CenteredProblem;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.gaussian.Lazy;
import sonde.engine.lowrank.Favorites;
import sonde.engine.problem.EnsembleRows;
import sonde.engine.problem.Evidence;
import sonde.engine.problem.Problem;

/**
 * The first step: from realizations to designs.
 *
 * @param centered is loaded only if the criterion or the metric asks for more than the readings as they lie
 * @param planner gives the designs, as many each time
 */
public record Chooser(
        Problem problem, Lazy<CenteredProblem> centered, Function<Evidence, List<int[]>> planner, Favorites favorites) {
    public Chooser(Problem problem, Lazy<CenteredProblem> centered, Function<Evidence, List<int[]>> planner) {
        this(problem, centered, planner, new Favorites());
    }

    public CenteredProblem data() {
        return centered.get();
    }

    /** How many there are to learn from; 0 for a linear study. */
    public int realizations() {
        return problem.runs().names().size();
    }

    /** The Gaussian of these training realizations. */
    public FactoredGaussian gaussian(int[] rows, GaussianRecipe recipe) {
        return new FactoredGaussian(
                data().fitterForSearch(rows).moments(recipe.estimator(), recipe.ridge()),
                problem.sensors(),
                problem.targets().weights(),
                data().noise(),
                recipe.shrinkage(),
                problem.ensemble() == null ? null : EnsembleRows.of(problem, rows),
                favorites);
    }

    ChosenDesigns choose(int[] rows, GaussianRecipe recipe) {
        Lazy<FactoredGaussian> gaussian = new Lazy<>(() -> gaussian(rows, recipe));
        Evidence evidence = new Evidence(problem, rows, gaussian::get);
        return new ChosenDesigns(recipe, evidence, gaussian, planner.apply(evidence));
    }
}
