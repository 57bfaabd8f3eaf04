package sonde.engine.problem;

import sonde.api.Settings;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;

/** A metric with the settings that the study gives it. */
public record NamedMetric(Metric metric, Settings settings) {
    /** For given sensors and estimates, which need no plug-in to be judged. */
    public static final NamedMetric SQUARED_ERROR = new NamedMetric(
            new Metric() {
                @Override
                public String name(Settings settings) {
                    return "variance";
                }

                @Override
                public Judge learn(TrainingSet training, Settings settings) {
                    return training.squaredError();
                }
            },
            Settings.EMPTY);

    public String name() {
        return metric.name(settings);
    }

    public String unit() {
        return metric.unit(settings);
    }

    public Metric.Judge learn(TrainingSet training) {
        return metric.learn(training, settings);
    }
}
