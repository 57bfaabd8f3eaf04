package sonde.sample;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The keys that only {@code sample} reads. */
@ObjectClassDefinition(name = "Where the runs are done")
public @interface SamplingKeys {

    @AttributeDefinition(
            name = "I/N",
            description = "Run only share I of N, counted from 1, for 'merge' to gather",
            required = false)
    String shard();

    @AttributeDefinition(description = "Write the draws from the prior to parameters.csv, and run no model")
    boolean parametersOnly() default false;

    @AttributeDefinition(
            name = Settings.FOLDER,
            description = "For job scripts: the task that a runner was given",
            required = false)
    String task();
}
