package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import sonde.api.Settings;

/** The keys that say whose uncertainty counts. */
@ObjectClassDefinition(name = "What is to be learned")
public @interface TargetKeys {
    @AttributeDefinition(
            name = "GLOB",
            description = "The targets: parameters, or observations that are forecasts; all parameters if not given",
            required = false)
    String[] primary();

    @AttributeDefinition(
            name = Settings.FILE,
            description = "Table of parameter, then any of weight, transform, unit, x, y",
            required = false)
    String parameterInfo();

    @AttributeDefinition(
            name = "HOW",
            description =
                    "With 'prior', each target counts in units of its prior standard deviation; with 'area', a grid's cells by their areas",
            options = {@Option(value = "none"), @Option(value = "prior"), @Option(value = "area")})
    String scale() default "none";

    @AttributeDefinition(
            name = "HOW",
            description = "With 'prior', a target with a log prior counts in that logarithm",
            options = {@Option(value = "none"), @Option(value = "prior")})
    String transform() default "none";
}
