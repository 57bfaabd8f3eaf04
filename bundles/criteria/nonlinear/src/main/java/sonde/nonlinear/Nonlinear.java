package sonde.nonlinear;

import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RefiningCriterion;

/** Chooses sensors for an estimate that may be any smooth function of their readings. */
@Component(service = Criterion.class)
@SondePlugin(
        name = "nonlinear",
        description = "Least error of a curved estimate, where that validates better; for many runs")
public final class Nonlinear implements RefiningCriterion {
    /** The time of a score grows with the product of the runs and the trials. */
    private static final int MOST_RUNS = 1000;

    private static final int FEWEST_TRIALS = 500;
    private static final int RUNS_TO_SHORTLIST = 160;

    @Override
    public Objective objective(JointGaussian gaussian, Settings settings) {
        return new CurvedMiss(gaussian, MOST_RUNS, FEWEST_TRIALS);
    }

    @Override
    public int[] refine(int[] linear, JointGaussian gaussian, Constraints constraints, Settings settings) {
        return new Swaps(
                        objective(gaussian, settings),
                        () -> new CurvedMiss(gaussian, RUNS_TO_SHORTLIST, RUNS_TO_SHORTLIST),
                        constraints)
                .sweep(linear);
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }
}
