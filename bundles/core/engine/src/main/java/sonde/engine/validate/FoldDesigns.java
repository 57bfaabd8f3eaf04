package sonde.engine.validate;

import java.util.List;
import sonde.engine.estimate.GaussianRecipe;
import sonde.linalg.Rows;

/**
 * The designs that were chosen without a fold's held-out realizations.
 *
 * @param recipe of the Gaussian that chose them
 * @param errors as first judged, before any tuning: for each design, a row a held-out realization and a column for 0, 1, ... sensors
 */
record FoldDesigns(Fold fold, List<int[]> designs, GaussianRecipe recipe, List<double[][]> errors) {
    FoldDesigns scoringAtMost(int most) {
        int[] places = fold.spread(most);
        return new FoldDesigns(
                fold.scoring(places),
                designs,
                recipe,
                errors.stream().map(rows -> Rows.pick(rows, places)).toList());
    }

    FoldDesigns firstDesign() {
        return new FoldDesigns(fold, designs.subList(0, 1), recipe, errors.subList(0, 1));
    }
}
