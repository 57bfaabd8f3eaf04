package sonde.engine.validate;

import java.util.List;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.gaussian.FactoredGaussian;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.Evidence;

/** Designs, and what they were chosen from. */
public record ChosenDesigns(
        GaussianRecipe recipe, Evidence evidence, Lazy<FactoredGaussian> fitted, List<int[]> designs) {
    public FactoredGaussian gaussian() {
        return fitted.get();
    }

    /** Element k is the trace with the first k sensors. */
    public double[] traces(int[] design) {
        return gaussian().condition(design).traces(gaussian().priorTrace());
    }
}
