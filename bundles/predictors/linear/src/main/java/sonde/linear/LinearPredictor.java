package sonde.linear;

import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;

/** The paper's estimate. Its estimator and shrinkage are options of the study, so it has no settings of its own. */
@Component
@SondePlugin(name = "linear", description = "The mean of the Gaussian posterior")
public final class LinearPredictor implements Predictor {
    @Override
    public FittedPredictor fit(TrainingSet training, Settings settings) {
        return training.linear();
    }

    @Override
    public int complexity() {
        return 0;
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }
}
