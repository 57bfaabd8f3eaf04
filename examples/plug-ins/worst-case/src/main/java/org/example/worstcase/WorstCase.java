package org.example.worstcase;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;

/** Chooses the sensors that leave the least certain target as certain as it can be. */
@Component
@SondePlugin(name = "worst-case", description = "The smallest worst-case posterior variance")
@Designate(ocd = WorstCase.Config.class)
public final class WorstCase implements Criterion {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "Count each variance as a share of the target's prior variance")
        boolean relative() default false;
    }

    @Override
    public Objective objective(JointGaussian gaussian, Settings settings) {
        boolean relative = settings.as(Config.class).relative();
        double[] weights = gaussian.weights();
        double[] prior = gaussian.posteriorVariances();
        return sensors -> {
            double[] variances = gaussian.posteriorVariances(sensors);
            double worst = 0;
            for (int i = 0; i < variances.length; i++) {
                if (prior[i] > 0) {
                    worst = Math.max(worst, relative ? variances[i] / prior[i] : weights[i] * variances[i]);
                }
            }
            return worst;
        };
    }
}
