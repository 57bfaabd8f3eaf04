package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The keys of inference from measurements. */
@ObjectClassDefinition(name = "Estimates")
public @interface InferKeys {
    @AttributeDefinition(
            name = Settings.FILE,
            description = "Measurements: a table of observation, value and any noise, or one with a row for each case",
            required = false)
    String data();

    @AttributeDefinition(description = "Posterior draws to write to draws.csv", min = "0")
    int draws() default 0;

    @AttributeDefinition(
            name = "NAME",
            description = "Sample the model's own posterior in place of the Gaussian approximation",
            required = false)
    String method();
}
