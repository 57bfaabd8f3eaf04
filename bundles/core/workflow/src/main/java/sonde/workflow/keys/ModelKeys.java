package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys that say which model gives the ensemble. */
@ObjectClassDefinition(name = "Running a model")
public @interface ModelKeys {
    @AttributeDefinition(name = "NAME", description = "Forward model; its settings go in [model]", required = false)
    String model();

    @AttributeDefinition(
            name = "NAME",
            description = "Prior, if not the model's own; its settings go in [prior], or in blocks [prior.LABEL]",
            required = false)
    String prior();

    @AttributeDefinition(
            name = "NAME",
            description = "Linear surrogate; its settings go in [surrogate]",
            required = false)
    String surrogate();

    @AttributeDefinition(description = "Realizations to draw from the prior and run", min = "1", max = "100000000")
    int samples() default 1000;

    @AttributeDefinition(name = "GLOB", description = "Parameters to hold at their prior mean", required = false)
    String[] fix();

    @AttributeDefinition(
            name = "NAME",
            description =
                    "Scheduler that runs the model, in place of this machine's threads; its settings go in [runner]",
            required = false)
    String runner();

    @AttributeDefinition(description = "Run again the realizations that are stored as failed")
    boolean retryFailed() default false;
}
