package sonde.engine.validate;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A metric with every choice settled, and the folds or the test ensemble that it judges on. */
interface Panel {
    /**
     * Designs drawn at random.
     *
     * @param figures a row a design, whose element k holds with k sensors
     * @param overFigure what their held-out losses show of the whole designs, as a share of the figure; empty unless the figures need that
     */
    record Baseline(List<double[]> figures, Optional<Correction> overFigure) {}

    /** Factors on a trace, which give the worth and the validated error. They are NaN where the trace is right as it is. */
    record Correction(double toWorth, double toValidated) {}

    ChosenDesigns chosen();

    /** Those that score the designs; none where nothing is validated. */
    List<Fold> judges();

    /** Of one of the designs, on the {@link #judges}. */
    Losses heldOut(int design);

    /** Of the first design in the folds, of which there must be some, though a test ensemble may be the judge. */
    Losses inFolds();

    /** The same from folds that learn from fewer realizations, where all is settled anew. */
    Losses relearned(String task, List<FoldDesigns> folds);

    /** What the realizations that it learns from claim of these sensors: element k holds with the first k. */
    double[] claimed(int[] design);

    Baseline baseline(IntFunction<int[]> draw, int count);
}
