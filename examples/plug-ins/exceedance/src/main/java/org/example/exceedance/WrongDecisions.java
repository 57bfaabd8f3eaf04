package org.example.exceedance;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;

/** Judges a design by how often the runs that it learned from vote wrongly on a run that was held back. */
@Component
@SondePlugin(name = WrongDecisions.NAME, description = "The share of wrong answers to: is a target's size above a limit?")
@Designate(ocd = Question.Keys.class)
public final class WrongDecisions implements Metric {
    static final String NAME = "wrong-decisions";

    @Override
    public String name(Settings settings) {
        return "share of wrong decisions";
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        double[][] noise = training.noiseCovariance();
        Vote vote = new Vote(
                training.readings(),
                IntStream.range(0, noise.length).mapToDouble(j -> noise[j][j]).toArray(),
                Question.answers(training.realizations(), settings),
                training.weights());
        return heldBack -> {
            boolean[] truth = Question.answers(heldBack.realizations(), settings);
            double[][] measured = heldBack.noisyReadings();
            return IntStream.range(0, truth.length)
                    .mapToDouble(run -> vote.decide(measured[run], Vote.NOBODY) == truth[run] ? 0 : 1)
                    .toArray();
        };
    }
}
