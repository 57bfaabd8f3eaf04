package org.example.river;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.ForwardModel;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.api.model.Realization;
import sonde.api.model.Simulator;

/** Outfalls of unknown strength feed a river with a pollutant that decays on its way down. Where should we sample? */
@Component
@SondePlugin(name = "river", description = "A decaying pollutant from outfalls along a river")
@Designate(ocd = River.Config.class)
public final class River implements ForwardModel {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "Where the outfalls are, in km downstream")
        double[] outfalls() default {0.5, 4.5, 9.5, 15.5};

        @AttributeDefinition(description = "Candidate stations, one at each km", min = "1", max = "10000")
        int stations() default 24;

        @AttributeDefinition(description = "Standard deviation of the error of a concentration", min = "0")
        double noise() default 0.05;
    }

    @Override
    public Simulator open(Settings settings) {
        Config config = settings.as(Config.class);
        double[] outfalls = config.outfalls();
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < outfalls.length; i++) {
            parameters.add(new Parameter("log_load_" + (i + 1), 1, new Point(outfalls[i], 0)));
        }
        parameters.add(Parameter.named("log_decay"));
        List<Observation> observations = new ArrayList<>();
        for (int km = 1; km <= config.stations(); km++) {
            String name = "km" + km;
            observations.add(new Observation(name, name, OptionalDouble.of(config.noise()), new Point(km, 0)));
        }
        Settings prior = Settings.EMPTY.with("name", "independent").with("mean", "0").with("sd", "0.3");
        return new Reach(ModelDescription.of(parameters, observations).withDefaultPrior(prior), outfalls);
    }

    /** It keeps no state, so any number of threads may run it at once. */
    private record Reach(ModelDescription description, double[] outfalls) implements Simulator {
        private static final double TYPICAL_DECAY_PER_KM = 0.1;

        @Override
        public double[] run(Realization realization) {
            double[] logs = realization.values();
            double decay = TYPICAL_DECAY_PER_KM * Math.exp(logs[outfalls.length]);
            double[] concentrations = new double[description.observations().size()];
            for (int station = 0; station < concentrations.length; station++) {
                for (int i = 0; i < outfalls.length; i++) {
                    double travelled = station + 1 - outfalls[i];
                    if (travelled >= 0) {
                        concentrations[station] += Math.exp(logs[i] - decay * travelled);
                    }
                }
            }
            return concentrations;
        }
    }
}
