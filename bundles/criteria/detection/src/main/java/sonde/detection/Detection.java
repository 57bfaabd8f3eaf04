package sonde.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RealizationCriterion.Losses;
import sonde.api.design.RealizationSet;

/** Chooses sensors that catch an event, such as a leak, in as many realizations or as early as they can. */
@Component(service = Criterion.class)
@SondePlugin(name = "detection", description = "Fewest realizations missed, or least mean time until one is detected")
@Designate(ocd = Detection.Config.class)
public final class Detection implements RealizationCriterion {
    private static final String MISSED = "missed";
    private static final String TIME = "time";
    private static final String HORIZON = "horizon";

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "A reading that reaches this value detects its realization")
        double threshold();

        @AttributeDefinition(
                description = "The share of realizations that are missed, or the mean time to the first detection",
                options = {@Option(value = MISSED), @Option(value = TIME)})
        String measure() default MISSED;

        @AttributeDefinition(description = "Detect readings at or below the threshold, as for a drop in pressure")
        boolean below() default false;

        @AttributeDefinition(
                description =
                        "The time that a missed realization counts as; if not given, a step after the last reading",
                required = false)
        double horizon();
    }

    @Override
    public String measure(Settings settings) {
        return isTimed(settings) ? "mean time to detection" : "share undetected";
    }

    private static boolean isTimed(Settings settings) {
        boolean timed = settings.as(Config.class).measure().equals(TIME);
        if (!timed && settings.has(HORIZON)) {
            throw settings.invalid(HORIZON, "bears only on the mean time. Set the measure to time, or leave it out");
        }
        return timed;
    }

    @Override
    public Losses losses(RealizationSet realizations, Settings settings) {
        Config config = settings.as(Config.class);
        double threshold = config.threshold();
        boolean below = config.below();
        boolean timed = isTimed(settings);
        List<Alarms> alarms = Alarms.of(realizations, reading -> {
            double time = timed ? realizations.time(reading) : 0;
            return value -> (below ? value <= threshold : value >= threshold) ? time : Double.NaN;
        });
        double[] weights = realizations.weights();
        double[] horizons = new double[weights.length];
        Arrays.fill(horizons, timed ? horizon(realizations, settings) : 1);
        return new FirstAlarm(alarms, weights, horizons);
    }

    private static double horizon(RealizationSet realizations, Settings settings) {
        double[] times = IntStream.range(0, realizations.readingValues().columns())
                .mapToDouble(realizations::time)
                .sorted()
                .distinct()
                .toArray();
        double last = times[times.length - 1];
        if (settings.has(HORIZON)) {
            double given = settings.as(Config.class).horizon();
            if (given < last) {
                throw settings.invalid(
                        HORIZON,
                        "lies before the last reading, at " + last + ", so a miss would beat a late detection");
            }
            return given;
        }
        if (times.length == 1) {
            throw settings.invalid(
                    "measure",
                    "is time, but all readings are taken at once. Give each sensor a series of readings, with the"
                            + " candidates' columns 'sensor' and 'time', or use the measure missed");
        }
        return last + (last - times[times.length - 2]);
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
