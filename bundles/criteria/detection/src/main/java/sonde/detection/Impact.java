package sonde.detection;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RealizationCriterion.Losses;
import sonde.api.design.RealizationSet;

/** Chooses sensors that limit the harm of an event, where each reading is the harm done by the time that it detects it. */
@Component(service = Criterion.class)
@SondePlugin(name = "impact", description = "Least mean harm done by the time that a sensor detects the event")
@Designate(ocd = Impact.Config.class)
public final class Impact implements RealizationCriterion {
    private static final String UNDETECTED = "undetected";

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                description = "The harm of an event that no sensor detects; needed where cells are empty",
                required = false,
                min = "0")
        double undetected();
    }

    @Override
    public String measure(Settings settings) {
        return "mean impact";
    }

    @Override
    public Losses losses(RealizationSet realizations, Settings settings) {
        // Adding 0 turns -0 into 0, which would else count as an earlier alarm.
        List<Alarms> alarms = Alarms.of(realizations, reading -> harm -> harm + 0.0);
        double[] weights = realizations.weights();
        double[] worst = new double[weights.length];
        for (Alarms own : alarms) {
            for (int i = 0; i < own.times().length; i++) {
                if (own.times()[i] < 0) {
                    throw new InputException(
                            "The criterion 'impact' takes each reading for the harm done, which cannot be negative, but one is "
                                    + own.times()[i]
                                    + ". If that marks an event that the sensor never detects, empty the cell.");
                }
                worst[own.realizations()[i]] = Math.max(worst[own.realizations()[i]], own.times()[i]);
            }
        }
        double greatest = Arrays.stream(worst).max().orElse(0);
        if (settings.has(UNDETECTED)) {
            double undetected = settings.as(Config.class).undetected();
            if (undetected < greatest) {
                throw settings.invalid(
                        UNDETECTED,
                        "is less than the impact " + greatest
                                + " of an event that is detected, so a miss would beat a late detection");
            }
            Arrays.fill(worst, undetected);
        } else if (alarms.stream().anyMatch(own -> own.times().length < weights.length)) {
            throw new InputException(
                    "Some sensors never detect some events, so the criterion 'impact' must know the harm of an event that goes undetected. Give it with --set criterion.undetected=VALUE. The greatest impact of a detected one is "
                            + greatest + ".");
        }
        return new FirstAlarm(alarms, weights, worst);
    }

    @Override
    public boolean heedsRunWeights() {
        return true;
    }

    @Override
    public boolean takesEmptyReadings() {
        return true;
    }
}
