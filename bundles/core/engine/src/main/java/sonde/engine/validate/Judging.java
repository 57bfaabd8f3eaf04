package sonde.engine.validate;

import java.util.List;
import java.util.function.Function;
import sonde.engine.estimate.GaussianRecipe;

/** A metric's part in the validation. Losses come as a row a held-out realization, with a column for 0, 1, ... sensors. */
interface Judging {
    /** How the Gaussian that chooses the sensors is first estimated. */
    GaussianRecipe recipe();

    /** Judges a design while what chose it is still in memory. */
    double[][] losses(Fold fold, ChosenDesigns chosen, int[] design);

    /** The same for all of a fold's designs. Their Gaussian is large, so it is then let go. */
    default FoldDesigns judged(Fold fold, ChosenDesigns chosen) {
        return new FoldDesigns(
                fold,
                chosen.designs(),
                chosen.recipe(),
                chosen.designs().stream()
                        .map(design -> losses(fold, chosen, design))
                        .toList());
    }

    /**
     * Settles what the metric leaves to validation.
     *
     * @param folds may be none
     * @param again chooses and settles anew, where another recipe proves better
     */
    Panel settle(ChosenDesigns whole, List<FoldDesigns> folds, Function<GaussianRecipe, Panel> again);
}
