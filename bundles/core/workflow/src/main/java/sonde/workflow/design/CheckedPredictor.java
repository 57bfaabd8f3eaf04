package sonde.workflow.design;

import java.util.Arrays;
import java.util.List;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;
import sonde.engine.problem.LinearEstimate;
import sonde.engine.problem.NamedPredictor;
import sonde.study.plugin.Chosen;
import sonde.text.Names;
import sonde.text.Phrases;

/** A plug-in's predictor, whose faults are laid at its door before they can spoil a figure. */
record CheckedPredictor(Chosen<Predictor> chosen) implements Predictor {
    static NamedPredictor of(Chosen<Predictor> chosen) {
        return new NamedPredictor(chosen.name(), new CheckedPredictor(chosen), chosen.settings());
    }

    @Override
    public FittedPredictor fit(TrainingSet training, Settings settings) {
        FittedPredictor fitted = chosen.call(service -> service.fit(training, settings));
        // The engine's own estimate needs no check, and the engine must know it again.
        return fitted instanceof LinearEstimate
                ? fitted
                : readings -> checked(
                        chosen.call(service -> fitted.predict(readings)),
                        readings.length,
                        training.targets()[0].length);
    }

    private double[][] checked(double[][] estimates, int cases, int targets) {
        if (estimates.length != cases
                || Arrays.stream(estimates).anyMatch(row -> row == null || row.length != targets)) {
            throw chosen.fault(
                    "did not give " + Phrases.count(cases, "row") + " of " + Phrases.count(targets, "estimate"));
        }
        for (double[] row : estimates) {
            for (double value : row) {
                if (!Double.isFinite(value)) {
                    throw chosen.fault("gave an estimate of " + value);
                }
            }
        }
        return estimates;
    }

    @Override
    public List<Settings> variants(Settings given) {
        List<Settings> variants = chosen.call(service -> List.copyOf(service.variants(given)));
        if (variants.isEmpty()) {
            throw new InputException("The predictor " + Names.quoted(chosen.name())
                    + " has no settings to try. Give each of its lists at least one value.");
        }
        return variants;
    }

    @Override
    public int complexity() {
        return chosen.call(Predictor::complexity);
    }

    @Override
    public boolean heedsRunWeights() {
        return chosen.call(Predictor::heedsRunWeights);
    }
}
