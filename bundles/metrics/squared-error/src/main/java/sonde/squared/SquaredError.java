package sonde.squared;

import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;

/** Judges by how far estimates miss the targets. Sonde itself settles how the estimates are made. */
@Component
@SondePlugin(name = "squared-error", description = "The weighted squared error of the targets' estimates")
public final class SquaredError implements Metric {
    @Override
    public String name(Settings settings) {
        return "variance";
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        return training.squaredError();
    }
}
